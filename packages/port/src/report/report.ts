import { formatProblem, type Location, type Problem } from '@nodelet/support/problems';
import type { ClassSymbol } from '../model/symbols.js';
import { type Routine, routinesOf } from '../model/tree.js';
import type { PageUnit } from '../pages/unit.js';
import { ignoredAnnotations } from '../resolve/annotations.js';
import { repeatedMembers } from '../resolve/declarations.js';
import { Caused, DOES_NOT_COMPILE, type Topic } from '../resolve/topics.js';
import type { Untranslatable } from '../syntax/node.js';

/** Something that a request can run or need. A string is the name of a class with no source, or of a resource. */
export type Piece = Routine | ClassSymbol | PageUnit | string;

/** One line of the report. */
export interface Finding {
  readonly problem: Problem;
  readonly topic: Topic;
  readonly failure?: Untranslatable;
  /** What it breaks, where its place does not tell. */
  readonly piece?: Piece;
}

const WAITS = 'Calls that block where JavaScript cannot wait';

function topicOfMessage(message: string, advice = ''): Topic {
  if (/\bblocks?\b.*\bwait/s.test(message)) return { title: WAITS, advice };
  if (/not valid Java|Correct the syntax|project compiles|is also declared|is declared twice/.test(message))
    return DOES_NOT_COMPILE;
  if (advice === '') return { title: 'Pages that cannot be read', advice };
  return { title: 'Java that the translator cannot write', advice };
}

/** What could not be translated, and what deserves a look. Each thing is listed once, however often it is met. */
export class Report {
  readonly #all = new Map<string, Finding>();

  add(problem: Problem, topic = topicOfMessage(problem.message), about: Pick<Finding, 'failure' | 'piece'> = {}): void {
    const key = formatProblem(problem);
    if (!this.#all.has(key)) this.#all.set(key, { problem, topic, ...about });
  }

  problem(failure: Untranslatable, piece?: Piece): void {
    const { node, message, advice } = failure;
    const topic = failure instanceof Caused ? failure.topic : topicOfMessage(message, advice);
    this.add({ severity: 'error', ...node.location, message }, topic, { failure, piece });
  }

  note(at: Location, message: string): void {
    this.add({ severity: 'warning', ...at, message });
  }

  failuresOf(symbol: ClassSymbol): void {
    for (const failure of [symbol.source!.failure, ...ignoredAnnotations(symbol)])
      if (failure) this.problem(failure, symbol);
    for (const repeated of repeatedMembers(symbol)) this.problem(repeated, symbol);
    for (const routine of routinesOf(symbol)) if (routine.failure) this.problem(routine.failure, routine);
  }

  findings(severity: Problem['severity']): Finding[] {
    return [...this.#all.values()].filter(({ problem }) => problem.severity === severity);
  }
}
