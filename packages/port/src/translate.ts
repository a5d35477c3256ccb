/** The stages, in order: parse, resolve, analyse, lower, print. */
import { components, tangledClasses } from './analyse/cycles.js';
import { linkFamilies } from './analyse/families.js';
import { replaceIdioms } from './analyse/idioms.js';
import { markLazyClasses } from './analyse/initialization.js';
import { classesIn } from './analyse/inventory.js';
import { nameMembers } from './analyse/member-names.js';
import { Waiting } from './analyse/waiting.js';
import type { ClassSymbol } from './model/symbols.js';
import { routinesOf } from './model/tree.js';
import { Pages } from './pages/pages.js';
import { groupOf, readXml } from './pages/settings.js';
import { Tags } from './pages/tags.js';
import type { Site } from './pages/unit.js';
import { type Lowering, type Printed, printModule } from './print/files.js';
import { format } from './print/format.js';
import { pathOf } from './print/module.js';
import { isPage, isScript } from './project/layout.js';
import { reportLeftovers } from './project/leftovers.js';
import type { Report } from './project/report.js';
import { type JavaFile, readJava } from './project/sources.js';
import { standIns } from './project/stand-ins.js';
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
}

/** Leaves out a class whose very outline cannot be read. */
function resolveAll(files: readonly JavaFile[], report: Report): ClassSymbol[] {
  return files
    .flatMap(({ classes }) => classes)
    .filter((symbol) => {
      const failure = symbol.kind === 'annotation' ? undefined : attempt(symbol.source!.node, () => bindClass(symbol));
      if (failure) report.problem(failure);
      return !failure && symbol.kind !== 'annotation';
    });
}

function printAll(
  tops: readonly ClassSymbol[],
  files: readonly JavaFile[],
  lowering: Lowering,
  report: Report,
): Map<string, string> {
  const headers = new Map(files.flatMap((file) => file.classes.slice(0, 1).map((symbol) => [symbol, file] as const)));
  const printed = new Map<ClassSymbol, Printed>();
  const print = (group: ClassSymbol[], mayLoadLater: Lowering['mayLoadLater']): void => {
    const failure = attempt(group[0].source!.node, () =>
      printed.set(group[0], printModule(group, { ...lowering, mayLoadLater }, headers)),
    );
    if (failure) report.problem(failure);
    else for (const other of group.slice(1)) printed.delete(other);
  };
  // Only printing tells what each module imports. Those that turn out to be troubled by a cycle are printed again.
  const usedInLoading = new Map<ClassSymbol, ClassSymbol[]>(tops.map((top) => [top, []]));
  for (const [top, used] of usedInLoading) {
    print([top], (other) => {
      used.push(other);
      return false;
    });
  }
  const component = components(new Map([...printed].map(([top, { dependencies }]) => [top, dependencies])));
  const inCycleWith = (top: ClassSymbol) => (other: ClassSymbol) => component.get(other) === component.get(top);
  for (const top of tops) if (usedInLoading.get(top)!.some(inCycleWith(top))) print([top], inCycleWith(top));
  for (const group of tangledClasses(component)) print(group, inCycleWith(group[0]));
  return new Map([...printed.values()].flatMap((each) => [...each.files]));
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
  const javaFiles = sources.map((path) => readJava(path, shown(path), layout.encoding, program, report));
  const tops = resolveAll(javaFiles, report);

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

  const own = tops.flatMap(classesIn);
  const classes = [...own, ...pages.classes];
  classes.flatMap(routinesOf).forEach(replaceIdioms);
  linkFamilies(classes);
  nameMembers(classes);
  markLazyClasses(classes);
  const waiting = new Waiting(classes, scripts.length > 0 || [...carried.keys()].some(isPage));
  for (const { node, message } of waiting.doubts) report.note(node.location, message);

  const lowering: Lowering = {
    waiting,
    calledByEL: pages.calledByEL,
    mayLoadLater: () => false,
    note: (node, message) => report.note(node.location, message),
  };
  const modules = printAll(tops, javaFiles, lowering, report);
  let done = 0;
  const advance = (): void => onProgress(++done, modules.size + pages.count);
  const files: Translation['files'] = await pages.translate(lowering, advance);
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
    advance();
  }
  for (const [path, text] of standIns(descriptor, program, report))
    files.set(`${CLASSES}${path}.ts`, await format(text));
  own.forEach((symbol) => report.failuresOf(symbol));
  for (const { root } of javaFiles) if (root.error) report.problem(syntaxError(root.error));
  return { files, classes: tops.length, pages: pages.count };
}
