import { decodeText } from '@nodelet/support/text-file';
import type { ServletContext } from '@nodelet/servlet-api';
import { capitalisedWords, ClassImports, IMPORT_STATEMENT, importsIn } from '../compiler/imports.js';
import type { Units } from '../compiler/unit.js';
import { Engine } from './engine.js';
import { resolvePath } from '../sources/files.js';
import { withModules } from './linker.js';
import { pageFiles } from './page-files.js';
import { jstlName } from '../taglib/libraries.js';

/**
 * Loads the classes and modules that an application's pages seem to need, going by a search of their text. A page then
 * compiles without waiting, so a forward or include that nobody awaits is right the first time too. Whatever is missed
 * here is loaded when its page is compiled, and whatever fails is reported then.
 */
export async function prepare(context: ServletContext): Promise<void> {
  try {
    const { units } = Engine.of(context).linker();
    const mentions = search(units, pageFiles(units.files, context.getJspConfigDescriptor()));
    await withModules(units, () => request(units, mentions));
  } catch (error) {
    context.log('The classes that pages use could not be loaded ahead of time.', error);
  }
}

/** Adds the listeners that TLDs declare. It comes before the application's listeners start, and `prepare` after. */
export async function addListeners(context: ServletContext): Promise<void> {
  const { libraries } = Engine.of(context).linker().units;
  for (const path of libraries.tldPaths()) {
    for (const name of libraries.tld(path).tld?.listeners ?? []) {
      try {
        context.addListener(await context.getClassLoader().loadClass(name));
      } catch (error) {
        context.log(`The listener ${name} of ${path.slice(1)} could not be added.`, error);
      }
    }
  }
}

/** What the pages name, taken together, as one may import what another uses. */
class Mentions {
  readonly classes = new Set<string>();
  readonly imports = new Set<string>();
  readonly words = new Set<string>();
  /** What follows a prefix: the names of tags and functions. */
  readonly localNames = new Set<string>();
  readonly statements: [specifier: string, from: string][] = [];
}

function search({ files }: Units, paths: string[]): Mentions {
  const mentions = new Mentions();
  const pending = new Set(paths);
  for (const path of pending) {
    const bytes = files.read(path);
    const text = bytes ? decodeText(bytes).text : '';
    const each = (pattern: RegExp, add: (found: string) => unknown): void => {
      for (const match of text.matchAll(pattern)) add(match.at(-1)!.trim());
    };
    each(/\binclude\s+file\s*=\s*["']([^"']+)/g, (file) => pending.add(resolvePath(file, path) ?? path));
    each(/:useBean\b(?:[^<>]|<[^"'<]*>){0,500}?\b(?:class|beanName)\s*=\s*["']([\w.$#@/-]+)/g, (name) =>
      mentions.classes.add(name),
    );
    each(/\bimport\s*=\s*["']([^"']+)/g, (value) => importsIn(value).forEach((entry) => mentions.imports.add(entry)));
    each(/\w:([\p{L}_][\p{L}\p{N}_.-]*)/gu, (name) => mentions.localNames.add(name));
    for (const script of scriptsIn(text)) {
      for (const [, , specifier] of script.matchAll(IMPORT_STATEMENT)) mentions.statements.push([specifier, path]);
    }
    for (const word of capitalisedWords(text)) mentions.words.add(word);
  }
  return mentions;
}

/** A page may also have `import` statements for the browser, whose modules must not be run here. */
function* scriptsIn(text: string): Generator<string> {
  const starts = /<%--|<%!?|<jsp:(?:declaration|scriptlet)\s*>(?:\s*<!\[CDATA\[)?/g;
  for (let start; (start = starts.exec(text));) {
    const isComment = start[0] === '<%--';
    const end = text.indexOf(isComment ? '--%>' : start[0][1] === '%' ? '%>' : '</jsp:', starts.lastIndex);
    if (end < 0) return;
    if (!isComment) yield text.slice(starts.lastIndex, end);
    starts.lastIndex = end;
  }
}

/** Asks for everything once. What is not loaded yet is noted by `Modules`. */
function request({ files, modules, libraries }: Units, mentions: Mentions): void {
  const attempt = (get: () => unknown): void => {
    try {
      get();
    } catch {
      // The page that needs it reports it, with the line.
    }
  };
  const load = (name: unknown): void => attempt(() => typeof name === 'string' && modules.classNamed(name));
  const used = <T>(members: Record<string, T> = {}): T[] =>
    Object.entries(members).flatMap(([name, member]) => (mentions.localNames.has(name) ? [member] : []));

  const tlds = libraries.tldPaths().flatMap((path) => libraries.tld(path).tld ?? []);

  for (const tld of tlds.filter(({ uri }) => jstlName(uri ?? '') === undefined)) {
    for (const { handler, extraInfo } of used(tld.tags)) [handler, extraInfo].forEach(load);
    for (const { call } of used(tld.functions)) load('className' in call && call.className);
  }
  for (const name of mentions.classes) load(name);
  for (const [specifier, from] of mentions.statements) attempt(() => modules.imported(specifier, from));

  for (const entry of mentions.imports) {
    const imports = new ClassImports([entry], files, modules);
    if (entry.endsWith('*')) for (const word of mentions.words) load(imports.resolve(word));
    else load(imports.holderOf(entry.slice(entry.lastIndexOf('.') + 1)) ?? entry);
  }
}
