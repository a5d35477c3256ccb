/** Turns what failed into what an owner can act on: causes, each with the URLs that it breaks. */
import type { Problem } from '@nodelet/support/problems';
import { type Routine, routinesOf } from '../model/tree.js';
import type { PageUnit } from '../pages/unit.js';
import { DOES_NOT_COMPILE, JDK_GAP, NO_SOURCE } from '../resolve/topics.js';
import { findDeadCode } from './dead-code.js';
import { type EntryPoint, entryPointsOf } from './entry-points.js';
import type { Model } from './model.js';
import { Needs } from './needs.js';
import { type Probed, probe } from './probe.js';
import type { Finding, Piece, Report } from './report.js';
import { Uses } from './uses.js';

/** One thing to mend or to do without, such as a library. */
export interface Cause {
  title: string;
  advice: string;
  /** The URL patterns and pages that may run into it, as far as calls and forwards can be followed. */
  urls: string[];
  /** Whether a listener may run into it, or a servlet that has no URL. */
  atStart: boolean;
  /** Whether it is a framework that Nodelet does not run, and so is a single entry of the report's `problems`. */
  isFramework: boolean;
  /** Each place that it stops. */
  problems: Problem[];
}

export interface Assessment {
  /** What could not be translated, by file and line. */
  problems: Problem[];
  /** The same by cause, the one that breaks most first. */
  causes: Cause[];
  /** What deserves a look, and what could not be translated in code that nothing reaches. */
  notes: Problem[];
}

const inOrder = (a: Problem, b: Problem): number =>
  a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) (groups.get(keyOf(item)) ?? groups.set(keyOf(item), []).get(keyOf(item))!).push(item);
  return [...groups.values()];
}

/** Gives the pages that a file is, or is a part of. */
function pagesByFile({ pages }: Model): (file: string) => PageUnit[] {
  const units = new Map<string, PageUnit[]>();
  for (const unit of pages.units)
    for (const source of unit.files.keys()) {
      const { file } = source.locate(0);
      units.set(file, [...(units.get(file) ?? []), unit]);
    }
  return (file) => units.get(file) ?? [];
}

/** A library is one thing to mend, however much of it a member uses. These topics hold many things. */
const keyOf = ({ topic, failure }: Pick<Finding, 'topic' | 'failure'>): string =>
  [DOES_NOT_COMPILE, NO_SOURCE, JDK_GAP].includes(topic) ? (failure?.reason ?? '') : topic.title;

/** Reports the causes that lie behind the first in each member and page. */
function probeFailures(model: Model, report: Report, pagesOf: (file: string) => PageUnit[]): Map<Routine, Probed> {
  const probed = new Map<Routine, Probed>();
  const known = new Map<Piece, Set<string>>();
  for (const finding of report.findings('error')) {
    const units = pagesOf(finding.problem.file);
    for (const piece of units.length > 0 ? units : [finding.piece ?? ''])
      known.set(piece, (known.get(piece) ?? new Set<string>()).add(keyOf(finding)));
  }
  for (const [piece, keys] of known) {
    if (typeof piece === 'string' || 'members' in piece) continue;
    const page = 'top' in piece ? model.pages.classOf(piece) : null;
    // A member that fails only for where it waits has been resolved to its end.
    const routines = 'top' in piece ? (page ? routinesOf(page) : []) : piece.body.length === 0 ? [piece] : [];
    for (const routine of routines) {
      probed.set(routine, probe(routine));
      for (const failure of probed.get(routine)!.failures) {
        const key = keyOf({ topic: failure.topic, failure });
        if (!keys.has(key) && keys.add(key)) report.problem(failure, piece);
      }
    }
  }
  return probed;
}

/** A pattern such as `/*` costs as much as all the URLs under it. */
function costOf({ urls }: Cause, entryPoints: readonly EntryPoint[]): number {
  const wide = urls.filter((url) => url.includes('*')).map((url) => url.split('*'));
  const isCovered = (url: string): boolean => wide.some(([start, end]) => url.startsWith(start) && url.endsWith(end));
  return new Set([...urls, ...entryPoints.flatMap((each) => each.urls).filter(isCovered)]).size;
}

function asOneProblem({ title, advice, problems }: Cause): Problem {
  const others =
    problems.length > 1 ? `, and in ${problems.length - 1} other place${problems.length > 2 ? 's' : ''}` : '';
  return { ...problems[0], message: `${title} is used here${others}. ${advice}` };
}

/** One for each cause in a file is enough to know of. */
function notesOn(dead: readonly Finding[]): Problem[] {
  const groups = groupBy(dead, ({ problem, topic }) => (topic.jars ? topic.title : `${problem.file} ${topic.title}`));
  return groups.map(([{ problem, failure }]) => ({
    ...problem,
    severity: 'warning',
    message: `Nothing reaches this code, which is not translated. ${failure?.reason ?? problem.message}`,
  }));
}

export function assess(model: Model, report: Report): Assessment {
  const pagesOf = pagesByFile(model);
  const probed = probeFailures(model, report, pagesOf);
  const needs = new Needs(model, report);
  needs.reportPages();
  let traced: Uses | undefined;
  const uses = (): Uses => {
    if (traced) return traced;
    traced = new Uses(model, needs.resources, probed);
    for (const [unit, name] of needs.handlers) traced.add(unit, name);
    return traced;
  };
  needs.reportResources((name) => uses().usersOf([name]).size > 1);

  const errors = report.findings('error').sort((a, b) => inOrder(a.problem, b.problem));
  const entryPoints = entryPointsOf(model);
  // With no way in at all, it is a library or a program, and any of it may be used.
  const isDead = errors.length > 0 && entryPoints.length > 0 ? findDeadCode(model) : () => false;
  const classesIn = (file: string): Piece[] =>
    model.classes.filter(({ source }) => source!.node.location.file === file);
  const live = errors.filter(({ problem }) => !isDead(problem));
  const causes = groupBy(live, ({ topic }) => topic.title).map((findings): Cause => {
    const { title, advice, jars } = findings[0].topic;
    const users = uses().usersOf(
      findings.flatMap(({ piece, problem }) => [
        ...pagesOf(problem.file),
        ...(piece ? [piece] : classesIn(problem.file)),
      ]),
    );
    const broken = entryPoints.filter(({ target }) => users.has(target));
    return {
      title,
      advice: findings.every(({ topic }) => topic.advice === advice) ? advice : '',
      urls: [...new Set(broken.flatMap(({ urls }) => urls))].sort(),
      atStart: broken.some(({ urls }) => urls.length === 0),
      isFramework: jars !== undefined,
      problems: findings.map(({ problem }) => problem),
    };
  });
  const costs = new Map(causes.map((cause) => [cause, costOf(cause, entryPoints) + Number(cause.atStart)]));
  causes.sort((a, b) => costs.get(b)! - costs.get(a)! || b.problems.length - a.problems.length);

  const frameworks = live.flatMap(({ topic }) => (topic.jars ? topic : []));
  const isOfFramework = ({ file }: Problem): boolean =>
    file.endsWith('.jar') && frameworks.some(({ jars }) => jars!.test(file.slice(file.lastIndexOf('/') + 1)));
  const notes = [
    ...report.findings('warning').flatMap(({ problem }) => (isOfFramework(problem) ? [] : problem)),
    ...notesOn(errors.filter(({ problem, topic }) => isDead(problem) && !frameworks.includes(topic))),
  ];
  const problems = causes.flatMap((cause) => (cause.isFramework ? asOneProblem(cause) : cause.problems));
  return { problems: problems.sort(inOrder), causes, notes: notes.sort(inOrder) };
}
