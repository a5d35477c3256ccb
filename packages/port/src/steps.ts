/** What each pass does, by calling on the stages. */
import { readFileSync } from 'node:fs';
import { Errors } from './analyse/errors.js';
import { linkFamilies } from './analyse/families.js';
import { replaceIdioms } from './analyse/idioms.js';
import { classesIn } from './analyse/inventory.js';
import { findLaziness } from './analyse/laziness.js';
import { keepMeaning } from './analyse/meaning.js';
import { nameMembers } from './analyse/member-names.js';
import { findRoles } from './analyse/roles.js';
import { findUsage } from './analyse/usage.js';
import { findWaiting } from './analyse/waiting.js';
import type { Findings } from './lower/context.js';
import type { Lowering } from './lower/files.js';
import { pathOf } from './lower/module.js';
import { lowerModules } from './lower/modules.js';
import { routinesOf } from './model/tree.js';
import { Pages } from './pages/pages.js';
import { groupOf, readXml } from './pages/settings.js';
import { Tags } from './pages/tags.js';
import type { Job, Products } from './passes.js';
import { format } from './print/format.js';
import type { MappedText } from './print/mapped-text.js';
import { Misprint, print } from './print/printer.js';
import { guessEncoding, isLegacy } from './project/guess-encoding.js';
import { isScript } from './project/layout.js';
import { displayPath, type Survey } from './project/survey.js';
import { reportLeftovers, reportTomcatFolders } from './report/leftovers.js';
import { standIns } from './report/stand-ins.js';
import { attempt, bindClass } from './resolve/classes.js';
import { Program } from './resolve/scope.js';
import { readJava } from './resolve/sources.js';
import { syntaxError, Untranslatable } from './syntax/node.js';
import { javaParser } from './syntax/parser.js';

type Reading<Keys extends keyof Products> = Job & Pick<Products, Keys>;
type Giving<Keys extends keyof Products> = Pick<Products, Keys>;

const CLASSES = 'WEB-INF/classes/';

/** The names of the classes that the application has in TypeScript or JavaScript already. */
function scriptsOf({ carried }: Survey): string[] {
  return [...carried.keys()]
    .filter((path) => path.startsWith(CLASSES) && isScript(path))
    .map((path) => path.slice(CLASSES.length, path.lastIndexOf('.')).replaceAll('/', '.'));
}

export async function parseSources({ survey, report, progress }: Job): Promise<Giving<'program' | 'javaFiles'>> {
  const { layout, sources } = survey;
  const program = new Program(await javaParser(), new Set(scriptsOf(survey)));
  const files = sources.map((path) => ({ shown: displayPath(layout, path), bytes: readFileSync(path) }));
  const guess = layout.encoding === null ? guessEncoding(files.map(({ bytes }) => bytes)) : null;
  if (guess !== null)
    report.note(
      { file: files.find(({ bytes }) => isLegacy(bytes))!.shown, line: 1, column: 1 },
      `The build names no encoding, so this and the other sources that are not UTF-8 were read as ${guess}, ` +
        'which their text suggests. If that is wrong, save them as UTF-8, or declare the encoding that they have.',
    );
  const javaFiles = files.map(({ shown, bytes }) => {
    progress.step('parse', sources.length);
    return readJava(bytes, shown, guess !== null && isLegacy(bytes) ? guess : layout.encoding, program, report);
  });
  return { program, javaFiles };
}

export function resolveClasses({ javaFiles, progress }: Reading<'javaFiles'>): Giving<'tops' | 'own'> {
  const tops = javaFiles.flatMap(({ classes }) => classes).filter(({ kind }) => kind !== 'annotation');
  for (const symbol of tops) {
    const failure = attempt(symbol.source!.node, () => bindClass(symbol));
    symbol.source!.failure ??= failure;
    progress.step('resolve', tops.length);
  }
  return { tops, own: tops.flatMap(classesIn) };
}

export function readSite({ survey: { layout, carried }, program }: Reading<'program'>): Giving<'descriptor' | 'site'> {
  const shown = (file: string): string => displayPath(layout, file);
  const webXml = carried.get('WEB-INF/web.xml');
  const descriptor = readXml(webXml, shown(webXml ?? ''));
  const tags = new Tags(carried, program);
  return { descriptor, site: { files: carried, tags, shown, groupOf: (path) => groupOf(descriptor, path) } };
}

export function resolvePages({
  survey,
  site,
  program,
  own,
  report,
}: Reading<'site' | 'program' | 'own'>): Giving<'pages' | 'classes'> {
  const { layout, sources } = survey;
  const isJavaProject = scriptsOf(survey).length === 0 && (sources.length > 0 || layout.webRoot !== layout.project);
  const pages = new Pages(site, program, report, isJavaProject);
  return { pages, classes: [...own, ...pages.classes] };
}

export function reportWhatIsLeftOut({ survey, javaFiles, report }: Reading<'javaFiles'>): void {
  reportLeftovers(survey, report);
  reportTomcatFolders(javaFiles, report);
}

export const findIdioms = ({ classes }: Reading<'classes'>): void => classes.flatMap(routinesOf).forEach(replaceIdioms);
export const findOverrides = ({ classes }: Reading<'classes'>): void => linkFamilies(classes);
export const findUses = ({ classes }: Reading<'classes'>): Giving<'usage'> => ({ usage: findUsage(classes) });

export function addChecks({ classes, report }: Reading<'classes'>): Giving<'checks'> {
  return { checks: keepMeaning(classes, (node, message) => report.note(node.location, message)) };
}

export function findComponents({ classes, descriptor }: Reading<'classes' | 'descriptor'>): Giving<'roles'> {
  return { roles: findRoles(classes, descriptor) };
}

export function chooseNames({ classes }: Reading<'classes'>): Giving<'overloads'> {
  return { overloads: nameMembers(classes) };
}

export function findLazyClasses({ classes }: Reading<'classes'>): Giving<'laziness'> {
  return { laziness: findLaziness(classes) };
}

export function findErrors({ classes, laziness, roles }: Reading<'classes' | 'laziness' | 'roles'>): Giving<'errors'> {
  return { errors: new Errors(classes, laziness, roles) };
}

export function findWaits({
  survey,
  classes,
  own,
  pages,
  laziness,
  report,
}: Reading<'classes' | 'own' | 'pages' | 'laziness'>): Giving<'waiting'> {
  const waiting = findWaiting(classes, laziness, scriptsOf(survey).length > 0 || pages.mayWait);
  pages.beans.reportWaits(own, waiting, report);
  for (const { node, message } of waiting.doubts) report.note(node.location, message);
  return { waiting };
}

export function gatherFindings(given: Reading<keyof Findings | 'pages' | 'site'>): Giving<'lowering'> {
  const { usage, checks, roles, overloads, laziness, waiting, errors, pages, site, report } = given;
  const findings: Findings = { usage, checks, roles, overloads, laziness, waiting, errors };
  const note: Lowering['note'] = (node, message) => report.note(node.location, message);
  const ofEL = { calledByEL: pages.beans.called, functionsOfEL: site.tags.functions };
  return { lowering: { ...findings, ...ofEL, mayLoadLater: () => false, note } };
}

export function lowerClasses({
  tops,
  javaFiles,
  lowering,
  progress,
}: Reading<'tops' | 'javaFiles' | 'lowering'>): Giving<'modules'> {
  return { modules: lowerModules(tops, javaFiles, lowering, () => progress.step('lower', tops.length)) };
}

export async function lowerAndPrintPages({
  pages,
  lowering,
  progress,
}: Reading<'pages' | 'lowering'>): Promise<Giving<'pageFiles'>> {
  return { pageFiles: await pages.translate(lowering, () => progress.step('pages', pages.count)) };
}

export async function printClasses({
  modules,
  tops,
  report,
  progress,
}: Reading<'modules' | 'tops'>): Promise<Giving<'classFiles'>> {
  const classFiles = new Map<string, MappedText>();
  for (const [path, statements] of modules) {
    const file = `${CLASSES}${path}.ts`;
    try {
      classFiles.set(file, await print(statements));
    } catch (error) {
      if (!(error instanceof Misprint)) throw error;
      const { node } = tops.find((top) => pathOf(top) === path)!.source!;
      const reason = `The translator wrote something that is not TypeScript (${error.message.split('\n')[0]}).`;
      report.problem(new Untranslatable(node, reason, `Correct ${file}, and please report this.`));
      classFiles.set(file, error.rough);
    }
    progress.step('format', modules.size);
  }
  return { classFiles };
}

export async function printStandIns({
  descriptor,
  site,
  program,
  report,
}: Reading<'descriptor' | 'site' | 'program'>): Promise<Giving<'standIns'>> {
  const files = new Map<string, string>();
  for (const [path, text] of standIns(descriptor, site, program, report))
    files.set(`${CLASSES}${path}.ts`, await format(text));
  return { standIns: files };
}

/** After lowering, which may find more that it cannot translate. */
export function reportFailures({ own, javaFiles, report }: Reading<'own' | 'javaFiles'>): void {
  own.forEach((symbol) => report.failuresOf(symbol));
  for (const { root } of javaFiles) if (root.error) report.problem(syntaxError(root.error));
}
