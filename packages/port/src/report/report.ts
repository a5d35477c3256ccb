import { formatProblem, type Location, type Problem } from '@nodelet/support/problems';
import type { ClassSymbol } from '../model/symbols.js';
import { routinesOf } from '../model/tree.js';
import { ignoredAnnotations } from '../resolve/annotations.js';
import type { Untranslatable } from '../syntax/node.js';

const inOrder = (a: Problem, b: Problem): number =>
  a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;

/** What could not be translated, and what deserves a look. Each thing is listed once, however often it is met. */
export class Report {
  readonly #all = new Map<string, Problem>();

  add(problem: Problem): void {
    this.#all.set(formatProblem(problem), problem);
  }

  problem({ node, message }: Untranslatable): void {
    this.add({ severity: 'error', ...node.location, message });
  }

  note(at: Location, message: string): void {
    this.add({ severity: 'warning', ...at, message });
  }

  failuresOf(symbol: ClassSymbol): void {
    const failures = [
      symbol.source!.failure,
      ...ignoredAnnotations(symbol),
      ...routinesOf(symbol).map(({ failure }) => failure),
    ];
    for (const failure of failures) if (failure) this.problem(failure);
  }

  list(severity: Problem['severity']): Problem[] {
    return [...this.#all.values()].filter((problem) => problem.severity === severity).sort(inOrder);
  }

  toString(): string {
    const section = (title: string, problems: Problem[]): string[] =>
      problems.length > 0 ? [`${title}\n\n${problems.map(formatProblem).join('\n')}\n`] : [];
    const sections = [
      ...section('Not translated:', this.list('error')),
      ...section('Translated, but worth a look:', this.list('warning')),
    ];
    return sections.join('\n') || 'Everything was translated.\n';
  }
}
