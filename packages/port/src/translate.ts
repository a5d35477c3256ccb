/** The passes, in order. */
import { type Pass, pass, runPasses } from './passes.js';
import type { MappedText } from './print/mapped-text.js';
import { isPage } from './project/layout.js';
import { Progress } from './project/progress.js';
import type { Survey } from './project/survey.js';
import type { Model } from './report/model.js';
import type { Report } from './report/report.js';
import * as steps from './steps.js';

/** Each with what it reads, and then what it gives. passes.ts says what those are. */
const PASSES: readonly Pass[] = [
  // From files to resolved trees.
  pass(steps.parseSources, [], ['program', 'javaFiles']),
  pass(steps.resolveClasses, ['javaFiles'], ['tops', 'own']),
  pass(steps.readSite, ['program'], ['descriptor', 'site']),
  pass(steps.resolvePages, ['site', 'program', 'own'], ['pages', 'classes']),
  pass(steps.reportWhatIsLeftOut, ['javaFiles'], []),

  // What only the whole program shows.
  pass(steps.findIdioms, ['classes'], ['idioms']),
  pass(steps.findOverrides, ['classes'], ['families']),
  pass(steps.findUses, ['classes'], ['usage']),
  pass(steps.addChecks, ['classes', 'idioms', 'families'], ['checks']),
  pass(steps.findComponents, ['classes', 'descriptor'], ['roles']),
  pass(steps.chooseNames, ['classes', 'families'], ['names', 'overloads']),
  pass(steps.findLazyClasses, ['classes', 'idioms'], ['laziness']),
  pass(steps.findWaits, ['classes', 'own', 'pages', 'families', 'checks', 'laziness'], ['waiting']),
  pass(steps.findErrors, ['classes', 'families', 'roles', 'laziness'], ['errors']),

  // From resolved trees to output trees, and from those to text.
  pass(
    steps.gatherFindings,
    ['usage', 'checks', 'roles', 'overloads', 'laziness', 'waiting', 'errors', 'pages', 'site', 'names'],
    ['lowering'],
  ),
  pass(steps.lowerClasses, ['tops', 'javaFiles', 'lowering'], ['modules']),
  pass(steps.lowerAndPrintPages, ['pages', 'lowering'], ['pageFiles']),
  pass(steps.printClasses, ['modules', 'tops'], ['classFiles']),
  pass(steps.printStandIns, ['descriptor', 'site', 'program'], ['standIns']),
  pass(steps.reportFailures, ['own', 'javaFiles', 'modules'], []),
];

export interface Translation {
  /** By path in the application. */
  readonly files: Map<string, string | Uint8Array>;
  /** Those that come from Java, as text that knows where each part comes from. */
  readonly mapped: ReadonlyMap<string, MappedText>;
  readonly classes: number;
  readonly pages: number;
  readonly model: Model;
}

export async function translate(
  survey: Survey,
  report: Report,
  onProgress: (done: number, total: number) => void,
): Promise<Translation> {
  const progress = new Progress(survey.sources.length, [...survey.carried.keys()].filter(isPage).length, onProgress);
  const products = await runPasses(PASSES, { survey, report, progress });
  const { program, javaFiles, tops, own, pages, descriptor, classFiles, pageFiles, standIns } = products;
  progress.finish();
  return {
    files: new Map<string, string | Uint8Array>([
      ...[...pageFiles].map(([path, { bytes }]) => [path, bytes] as const),
      ...[...classFiles].map(([path, { text }]) => [path, text] as const),
      ...standIns,
    ]),
    mapped: new Map([...classFiles, ...[...pageFiles].map(([path, { text }]) => [path, text] as const)]),
    classes: tops.length,
    pages: pages.count,
    model: { survey, program, javaFiles, classes: own, pages, descriptor },
  };
}
