/** Finds the pages that have Java in them, and writes them and their fragments anew. */
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { attributeOf, isAction, isScript, PageError, walk } from '@nodelet/jsp/internal/parser';
import { classesIn } from '../analyse/inventory.js';
import type { Lowering } from '../lower/files.js';
import type { ClassSymbol } from '../model/symbols.js';
import type { MappedText } from '../print/mapped-text.js';
import { isPage } from '../project/layout.js';
import { javaPages, pageLanguage, type Parts } from '../project/page-language.js';
import type { Report } from '../report/report.js';
import { asFailure } from '../resolve/classes.js';
import type { Program } from '../resolve/scope.js';
import { Untranslatable } from '../syntax/node.js';
import { BeanUses } from './beans.js';
import { encodePage, Rewrite } from './rewrite.js';
import { stubsOf } from '../resolve/page-stubs.js';
import { bindPage, translatePage } from './translate.js';
import { PageClass, type PageFile, PageUnit, type Site } from './unit.js';

interface Page {
  readonly unit: PageUnit;
  readonly java: PageClass;
  readonly bound: ClassSymbol | Untranslatable;
  /** Whether it is a part of others, and so need not make sense by itself. */
  readonly isFragment: boolean;
}

export interface WrittenPage {
  readonly text: MappedText;
  /** In the encoding that the file had. */
  readonly bytes: Uint8Array;
}

const written = (file: PageFile, text: MappedText): WrittenPage => ({ text, bytes: encodePage(file, text.text) });

const hasScripts = ({ nodes }: { nodes: PageUnit['nodes'] }): boolean => [...walk(nodes)].some(isScript);

function usesImports({ nodes }: PageUnit): boolean {
  return [...walk(nodes)].some((node) => {
    if (node.kind === 'el') return /(?<![\w.'"])[A-Z]\w*(\s*[.(]|\s*\})/.test(node.expression);
    return (
      isAction(node, 'useBean') &&
      node.attributes.some(({ name, value }) => (name === 'class' || name === 'type') && !value.includes('.'))
    );
  });
}

/** Whether it waits for something other than Java: a URL, a class with a computed name, or its own TypeScript. */
function waitsByItself({ nodes }: PageUnit): boolean {
  return [...walk(nodes)].some((node) => {
    if (isScript(node)) return /\bawait\b/.test(node.code);
    if (node.kind === 'tag') return node.name === 'import';
    return (
      isAction(node, 'useBean') &&
      node.attributes.some(({ name, parts }) => name === 'beanName' && parts.some(({ kind }) => kind !== 'text'))
    );
  });
}

export class Pages {
  readonly mayWait: boolean;
  readonly beans: BeanUses;
  /** Every page, fragment and tag file that could be read, in whatever language. */
  readonly units: readonly PageUnit[];
  readonly #pages: Page[];
  readonly #keepsImports: boolean;
  /** For each file, the texts that its includers need: the first goes under the file's own name. */
  readonly #versions = new Map<string, string[]>();
  readonly #written = new Map<string, WrittenPage>();

  /** @param isJavaProject whether a page that names no language is Java, whatever its code looks like */
  constructor(
    site: Site,
    program: Program,
    private readonly report: Report,
    isJavaProject: boolean,
  ) {
    const unreadable = new Map<string, PageError>();
    const units = [...site.files.keys()]
      .filter((path) => isPage(path) && !/^WEB-INF\/classes\/|(^|\/)node_modules\//.test(path))
      .flatMap((path) => {
        try {
          return [new PageUnit(path, site)];
        } catch (error) {
          if (!(error instanceof PageError)) throw error;
          unreadable.set(path, error);
          return [];
        }
      });
    const included = new Set(
      units.flatMap(({ files, top }) => [...files.values()].filter((file) => file !== top).map(({ path }) => path)),
    );
    for (const [path, error] of unreadable) {
      // Without scripts there is nothing in it to translate, and the container will say what is wrong with it.
      const hasCode = pageLanguage(readFileSync(site.files.get(path)!, 'latin1')) !== 'none';
      if (!included.has(path)) report.add({ ...error.problem, severity: hasCode ? 'error' : 'warning' });
    }
    const partsOf = ({ files }: PageUnit): Parts =>
      new Map([...files.values()].map(({ path, source }) => [path, pageLanguage(source.text)]));
    const inJava = javaPages(new Map(units.map((unit) => [unit, partsOf(unit)])), isJavaProject);
    this.units = units;
    this.beans = new BeanUses(units);
    this.mayWait = units.some(waitsByItself);
    this.#keepsImports = units.some(usesImports);
    this.#pages = inJava.filter(hasScripts).map((unit) => {
      const java = new PageClass(unit, site.tags);
      return {
        unit,
        java,
        bound: bindPage(unit, java, program),
        isFragment: included.has(unit.top.path) || /f$/i.test(unit.top.path),
      };
    });
  }

  get count(): number {
    return this.#pages.length;
  }

  get classes(): ClassSymbol[] {
    return this.#pages.flatMap(({ bound }) => (bound instanceof Untranslatable ? [] : classesIn(bound)));
  }

  /** The class that a page's Java adds up to, if it has one. */
  classOf(unit: PageUnit): ClassSymbol | null {
    const bound = this.#pages.find((page) => page.unit === unit)?.bound;
    return !bound || bound instanceof Untranslatable ? null : bound;
  }

  /** The new contents of files, by their paths in the application. */
  async translate(lowering: Lowering, onPage: () => void): Promise<Map<string, WrittenPage>> {
    const done: { page: Page; rewrite: Rewrite; failure: Untranslatable | null; isWhole: boolean }[] = [];
    for (const page of this.#pages) {
      const { unit, java, bound, isFragment } = page;
      const code =
        bound instanceof Untranslatable
          ? bound
          : await translatePage(bound, java, lowering).catch((error) => asFailure(error, bound.source!.node));
      const rewrite = new Rewrite(unit, this.#keepsImports);
      const failure = code instanceof Untranslatable ? code : null;
      if (failure && !isFragment) this.report.problem(failure);
      const stubs = bound instanceof Untranslatable ? [] : stubsOf(bound).failures;
      // A fragment may lack only what the page around it declares, and is reported as a part of that page.
      if (!isFragment) this.#reportStubs(stubs);
      if (!failure && !(bound instanceof Untranslatable))
        classesIn(bound).forEach((symbol) => this.report.failuresOf(symbol));
      done.push({
        page,
        failure,
        isWhole: !failure && stubs.length === 0,
        rewrite: code instanceof Untranslatable ? await rewrite.stubbed(code) : rewrite.translated(java, code),
      });
      onPage();
    }
    // A file that can be requested has the first claim to its name; one that is only a fragment has the last.
    const claim = ({ page, isWhole }: (typeof done)[number]): number =>
      page.isFragment ? (!isWhole || /f$/i.test(page.unit.top.path) ? 2 : 0) : 1;
    for (const { page, rewrite, failure } of done.sort(
      (a, b) => claim(a) - claim(b) || a.page.unit.files.size - b.page.unit.files.size,
    )) {
      const { top, files } = page.unit;
      if (this.#versions.has(top.path)) continue;
      if (!failure) for (const file of [...files.values()].reverse()) if (file !== top) this.#include(file, rewrite);
      this.#versions.set(top.path, [rewrite.textOf(top, false).text]);
      this.#written.set(top.path, written(top, rewrite.textOf(top, true)));
    }
    return this.#written;
  }

  /** One cause, such as JDBC, fails many statements, so it is reported at its first place in a page. */
  #reportStubs(failures: readonly Untranslatable[]): void {
    const isOfOneCause = (a: Untranslatable, b: Untranslatable): boolean =>
      a.reason === b.reason || (a.advice === b.advice && a.advice.includes('not supported'));
    for (const failure of failures)
      if (failures.find((first) => isOfOneCause(first, failure)) === failure) this.report.problem(failure);
  }

  /** A fragment means what the page around it makes it mean, so two pages may each need a copy of their own. */
  #include(file: PageFile, rewrite: Rewrite): void {
    const mapped = rewrite.textOf(file, false);
    const { text } = mapped;
    const versions = this.#versions.get(file.path) ?? [];
    this.#versions.set(file.path, versions);
    const isNew = !versions.includes(text);
    if (isNew && versions.length > 0 && !file.includedAt) return;
    const index = isNew ? versions.push(text) - 1 : versions.indexOf(text);
    const numbered = (path: string): string =>
      index === 0
        ? path
        : `${path.slice(0, path.length - posix.extname(path).length)}.port${index + 1}${posix.extname(path)}`;
    if (isNew && (index > 0 || text !== file.source.text))
      this.#written.set(numbered(file.path), written(file, mapped));
    const directive =
      index > 0 &&
      rewrite.unit
        .directives('include')
        .find((node) => node.source === file.includedAt?.source && node.start === file.includedAt.start);
    const name = directive && attributeOf(directive, 'file');
    if (name) rewrite.edit(name.source, name.valueStart, name.valueEnd, numbered(name.value.trim()));
  }
}
