/** The passes, in order. */
import { linkFamilies } from './analyse/families.js';
import { replaceIdioms } from './analyse/idioms.js';
import { markLazyClasses } from './analyse/initialization.js';
import { keepMeaning } from './analyse/meaning.js';
import { nameMembers } from './analyse/member-names.js';
import { markRoles } from './analyse/roles.js';
import { findWaiting } from './analyse/waiting.js';
import type { Lowering } from './lower/files.js';
import { lowerModules } from './lower/modules.js';
import { routinesOf } from './model/tree.js';
import { Pages } from './pages/pages.js';
import { type Pass, pass, runPasses } from './passes.js';
import type { MappedText } from './print/mapped-text.js';
import { isPage } from './project/layout.js';
import { Progress } from './project/progress.js';
import type { Survey } from './project/survey.js';
import { reportLeftovers, reportTomcatFolders } from './report/leftovers.js';
import type { Model } from './report/model.js';
import type { Report } from './report/report.js';
import {
  parseSources,
  printClasses,
  printStandIns,
  readSite,
  reportFailures,
  resolveClasses,
  scriptsOf,
} from './steps.js';

const PASSES: readonly Pass[] = [
  // From files to resolved trees.
  pass('parse', { gives: ['program', 'javaFiles'] }, parseSources),
  pass('resolve', { reads: ['javaFiles'], gives: ['tops', 'own'] }, resolveClasses),
  pass('read the site', { reads: ['program'], gives: ['descriptor', 'site'] }, readSite),
  pass(
    'resolve pages',
    { reads: ['site', 'program', 'own'], gives: ['pages', 'classes'] },
    ({ survey, site, program, own, report }) => {
      const { layout, sources } = survey;
      const isJavaProject = scriptsOf(survey).length === 0 && (sources.length > 0 || layout.webRoot !== layout.project);
      const pages = new Pages(site, program, report, isJavaProject);
      return { pages, classes: [...own, ...pages.classes] };
    },
  ),
  pass('report leftovers', { reads: ['javaFiles'] }, ({ survey, javaFiles, report }) => {
    reportLeftovers(survey, report);
    reportTomcatFolders(javaFiles, report);
  }),

  // What only the whole program shows.
  pass('replace idioms', { reads: ['classes'], gives: ['idioms'] }, ({ classes }) =>
    classes.flatMap(routinesOf).forEach(replaceIdioms),
  ),
  pass('link overrides', { reads: ['classes'], gives: ['families'] }, ({ classes }) => linkFamilies(classes)),
  pass('keep meaning', { reads: ['classes', 'idioms', 'families'], gives: ['checks'] }, ({ classes, report }) =>
    keepMeaning(classes, (node, message) => report.note(node.location, message)),
  ),
  pass('mark roles', { reads: ['classes', 'descriptor'], gives: ['roles'] }, ({ classes, descriptor }) =>
    markRoles(classes, descriptor),
  ),
  pass('name members', { reads: ['classes', 'families'], gives: ['names'] }, ({ classes }) => nameMembers(classes)),
  pass('defer initializers', { reads: ['classes', 'idioms'], gives: ['laziness'] }, ({ classes }) =>
    markLazyClasses(classes),
  ),
  pass(
    'find waits',
    { reads: ['classes', 'own', 'pages', 'families', 'roles', 'laziness'], gives: ['waiting'] },
    ({ survey, classes, own, pages, report }) => {
      const waiting = findWaiting(classes, scriptsOf(survey).length > 0 || pages.mayWait);
      pages.beans.reportWaits(own, waiting, report);
      for (const { node, message } of waiting.doubts) report.note(node.location, message);
      return { waiting };
    },
  ),

  // From resolved trees to output trees, and from those to text.
  pass(
    'gather findings',
    { reads: ['waiting', 'pages', 'checks', 'names'], gives: ['lowering'] },
    ({ waiting, pages, report }) => {
      const note: Lowering['note'] = (node, message) => report.note(node.location, message);
      return { lowering: { waiting, calledByEL: pages.beans.called, mayLoadLater: () => false, note } };
    },
  ),
  pass(
    'lower classes',
    { reads: ['tops', 'javaFiles', 'lowering'], gives: ['modules'] },
    ({ tops, javaFiles, lowering, progress }) => ({
      modules: lowerModules(tops, javaFiles, lowering, () => progress.step('lower', tops.length)),
    }),
  ),
  pass(
    'lower and print pages',
    { reads: ['pages', 'lowering'], gives: ['pageFiles'] },
    async ({ pages, lowering, progress }) => ({
      pageFiles: await pages.translate(lowering, () => progress.step('pages', pages.count)),
    }),
  ),
  pass('print classes', { reads: ['modules', 'tops'], gives: ['classFiles'] }, printClasses),
  pass('print stand-ins', { reads: ['descriptor', 'site', 'program'], gives: ['standIns'] }, printStandIns),
  pass('report failures', { reads: ['own', 'javaFiles', 'modules'] }, reportFailures),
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
