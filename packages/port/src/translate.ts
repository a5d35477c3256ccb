/** The stages, in order: parse, resolve, analyse, lower, print. */
import { linkFamilies } from './analyse/families.js';
import { replaceIdioms } from './analyse/idioms.js';
import { markLazyClasses } from './analyse/initialization.js';
import { classesIn } from './analyse/inventory.js';
import { keepMeaning } from './analyse/meaning.js';
import { nameMembers } from './analyse/member-names.js';
import { markRoles } from './analyse/roles.js';
import { Waiting } from './analyse/waiting.js';
import type { ClassSymbol } from './model/symbols.js';
import { routinesOf } from './model/tree.js';
import { Pages } from './pages/pages.js';
import { groupOf, readXml } from './pages/settings.js';
import { Tags } from './pages/tags.js';
import type { Site } from './pages/unit.js';
import type { Lowering } from './print/files.js';
import { format } from './print/format.js';
import { pathOf } from './print/module.js';
import { printModules } from './print/modules.js';
import { isPage, isScript } from './project/layout.js';
import { reportLeftovers, reportTomcatFolders } from './report/leftovers.js';
import { Progress } from './project/progress.js';
import type { Model } from './report/model.js';
import type { Report } from './report/report.js';
import { type JavaFile, readJava } from './resolve/sources.js';
import { standIns } from './report/stand-ins.js';
import { displayPath, type Survey } from './project/survey.js';
import { attempt, bindClass } from './resolve/classes.js';
import { Program } from './resolve/scope.js';
import { syntaxError, Untranslatable } from './syntax/node.js';
import { javaParser } from './syntax/parser.js';

const CLASSES = 'WEB-INF/classes/';

export interface Translation {
  /** By path in the application. */
  readonly files: Map<string, string | Uint8Array>;
  readonly classes: number;
  readonly pages: number;
  readonly model: Model;
}

function resolveAll(files: readonly JavaFile[], progress: Progress): ClassSymbol[] {
  const tops = files.flatMap(({ classes }) => classes).filter(({ kind }) => kind !== 'annotation');
  for (const symbol of tops) {
    const failure = attempt(symbol.source!.node, () => bindClass(symbol));
    symbol.source!.failure ??= failure;
    progress.step('resolve', tops.length);
  }
  return tops;
}

export async function translate(
  survey: Survey,
  report: Report,
  onProgress: (done: number, total: number) => void,
): Promise<Translation> {
  const { layout, sources, carried } = survey;
  const shown = (file: string): string => displayPath(layout, file);
  const scripts = [...carried.keys()].filter((path) => path.startsWith(CLASSES) && isScript(path));
  const program = new Program(
    await javaParser(),
    new Set(scripts.map((path) => path.slice(CLASSES.length, path.lastIndexOf('.')).replaceAll('/', '.'))),
  );
  const progress = new Progress(sources.length, [...carried.keys()].filter(isPage).length, onProgress);
  const javaFiles = sources.map((path) => {
    progress.step('parse', sources.length);
    return readJava(path, shown(path), layout.encoding, program, report);
  });
  const tops = resolveAll(javaFiles, progress);

  const webXml = carried.get('WEB-INF/web.xml');
  const descriptor = readXml(webXml, shown(webXml ?? ''));
  const site: Site = {
    files: carried,
    tags: new Tags(carried, program),
    shown,
    groupOf: (path) => groupOf(descriptor, path),
  };
  const pages = new Pages(
    site,
    program,
    report,
    scripts.length === 0 && (sources.length > 0 || layout.webRoot !== layout.project),
  );
  reportLeftovers(survey, report);
  reportTomcatFolders(javaFiles, report);

  const own = tops.flatMap(classesIn);
  const classes = [...own, ...pages.classes];
  classes.flatMap(routinesOf).forEach(replaceIdioms);
  linkFamilies(classes);
  keepMeaning(classes, (node, message) => report.note(node.location, message));
  markRoles(classes, descriptor);
  nameMembers(classes);
  markLazyClasses(classes);
  const waiting = new Waiting(classes, scripts.length > 0 || pages.mayWait);
  pages.beans.reportWaits(own, waiting, report);
  for (const { node, message } of waiting.doubts) report.note(node.location, message);

  const lowering: Lowering = {
    waiting,
    calledByEL: pages.beans.called,
    mayLoadLater: () => false,
    note: (node, message) => report.note(node.location, message),
  };
  const modules = printModules(tops, javaFiles, lowering, progress);
  const files: Translation['files'] = await pages.translate(lowering, () => progress.step('pages', pages.count));
  const byPath = new Map(tops.map((top) => [pathOf(top), top]));
  for (const [path, text] of modules) {
    const unformatted = (error: Error): string => {
      const reason = `The translator wrote something that is not TypeScript (${error.message.split('\n')[0]}).`;
      report.problem(
        new Untranslatable(
          byPath.get(path)!.source!.node,
          reason,
          `Correct ${CLASSES}${path}.ts, and please report this.`,
        ),
      );
      return text;
    };
    files.set(`${CLASSES}${path}.ts`, await format(text).catch(unformatted));
    progress.step('format', modules.size);
  }
  for (const [path, text] of standIns(descriptor, site, program, report))
    files.set(`${CLASSES}${path}.ts`, await format(text));
  own.forEach((symbol) => report.failuresOf(symbol));
  for (const { root } of javaFiles) if (root.error) report.problem(syntaxError(root.error));
  progress.finish();
  return {
    files,
    classes: tops.length,
    pages: pages.count,
    model: { survey, program, javaFiles, classes: own, pages, descriptor },
  };
}
