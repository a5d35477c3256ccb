/** Which pages are Java. Every start runs this, so it loads no parser. */
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';

const COMMENT = /<%--[^]*?(--%>|$)/g;
const SCRIPT = /<%(?!@)[=!]?([^]*?)(?:%>|$)|<jsp:(?:scriptlet|expression|declaration)\b[^>]*>([^]*?)(?:<\/jsp:|$)/g;
const DIRECTIVE = /<(?:%@\s*|jsp:directive\.)(?:page|tag)\b[^>]*/g;
const INCLUDE = /<(?:%@\s*|jsp:directive\.)include\s+file\s*=\s*["']([^"']*)/g;
const STRING_OR_COMMENT = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
const NOT_JAVA = /\b(?:const|let|function|await|typeof|import)\s+[\w{[(]|=>|[=!]==|`|\?\?|\?\.\w|\bas\s+\w/;

/** `typescript` if it says so. Else `none` without code, `not java` with code that only TypeScript has, or `java`. */
export type Language = 'typescript' | 'none' | 'not java' | 'java';

export function pageLanguage(page: string): Language {
  // Zeros are dropped so that UTF-16 reads as ASCII.
  const text = page.replaceAll('\0', '').replace(COMMENT, '');
  if (/\blanguage\s*=\s*["']\s*(type|java)script/i.test((text.match(DIRECTIVE) ?? []).join(' '))) return 'typescript';
  const code = Array.from(text.matchAll(SCRIPT), ([, plain, xml]) => (plain ?? xml).replace(STRING_OR_COMMENT, '""'));
  return code.length === 0 ? 'none' : code.some((piece) => NOT_JAVA.test(piece)) ? 'not java' : 'java';
}

/** A page with what it includes: the language of each file, by its path, the page's own first. */
export type Parts = ReadonlyMap<string, Language>;

/**
 * The one rule, by which `run` decides to port and `port` what to translate. A page is TypeScript if it says so, and so
 * is what it includes; any other is Java. Outside a Java project, one that cannot be Java is left as it is, for the page
 * compiler to tell its author what to add.
 */
export function javaPages<Page>(pages: ReadonlyMap<Page, Parts>, isJavaProject: boolean): Page[] {
  const has = (parts: Parts, language: Language): boolean => [...parts.values()].includes(language);
  const isLeft = (parts: Parts): boolean => has(parts, 'typescript') || (!isJavaProject && has(parts, 'not java'));
  const left = new Set([...pages.values()].filter(isLeft).flatMap((parts) => [...parts.keys()].slice(1)));
  return [...pages].flatMap(([page, parts]) => {
    const [own] = parts.keys();
    return !isLeft(parts) && !left.has(own) && (has(parts, 'java') || has(parts, 'not java')) ? [page] : [];
  });
}

/** The Java pages among the files of an application that has no Java classes, and what they include. */
export function filesOfJavaPages(root: string, paths: readonly string[]): string[] {
  const read = new Map<string, { language: Language; includes: string[] } | null>();
  const fileAt = (path: string): { language: Language; includes: string[] } | null => {
    if (read.has(path)) return read.get(path)!;
    let text: string;
    try {
      text = readFileSync(join(root, path), 'latin1').replaceAll('\0', '');
    } catch {
      return read.set(path, null).get(path)!;
    }
    const names = Array.from(text.replace(COMMENT, '').matchAll(INCLUDE), ([, name]) => name.trim());
    const includes = names.map((name) => posix.resolve('/', posix.dirname(path), name).slice(1));
    return read.set(path, { language: pageLanguage(text), includes }).get(path)!;
  };
  const pages = new Map<string, Parts>();
  for (const page of paths) {
    const all = new Set([page]);
    for (const path of all) for (const each of fileAt(path)?.includes ?? []) all.add(each);
    pages.set(page, new Map([...all].map((path) => [path, fileAt(path)?.language ?? 'none'])));
  }
  return [...new Set(javaPages(pages, false).flatMap((page) => [...pages.get(page)!.keys()]))];
}
