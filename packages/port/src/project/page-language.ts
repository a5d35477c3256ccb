/** Tells Java from TypeScript in a page by its look. Every start runs this, so it loads no parser. */

const COMMENT = /<%--[^]*?(--%>|$)/g;
const SCRIPT = /<%(?!@)[=!]?([^]*?)(?:%>|$)|<jsp:(?:scriptlet|expression|declaration)\b[^>]*>([^]*?)(?:<\/jsp:|$)/g;
const DIRECTIVE = /<(?:%@\s*|jsp:directive\.)(?:page|tag)\b[^>]*/g;
const STRING_OR_COMMENT = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

const SCRIPT_ONLY = /\b(?:const|let|function|await|typeof|import)\s+[\w{[(]|=>|[=!]==|`|\?\?|\?\.\w|\bas\s+\w/;
const JAVA_ONLY = [
  // A declaration: `int i =`, `List<Item> items;`, `for (Item item :`, `catch (Exception e)`.
  /(?:^|[\s;({])(?:int|long|double|float|boolean|char|byte|short|(?:[a-z]\w{0,40}\.){0,9}[A-Z]\w*(?:<[\w\s,.<>?]{0,99}>)?)(?:\[\])*\s+(?!instanceof\b)[a-zA-Z_]\w*\s*[=;:,()[]/,
  // A cast, but not the bracket of an `if` or a call.
  /(?<!\w\s{0,9})\((?:int|long|double|float|char|(?:[a-z]\w*\.)*[A-Z]\w*(?:<[\w\s,.<>?]{0,99}>)?(?:\[\])*)\)\s*\w/,
  /\b(?:javax?|jakarta)\.[a-z]+\.[A-Za-z]/,
  /\bSystem\.\w|\b(?:Integer|Double|Long)\.(?:parse|valueOf|toString)|\bString\.(?:valueOf|format)\(/,
  /\.(?:equalsIgnoreCase\(|length\(\))|""\.equals\(|\.equals\(""\)/,
];

/**
 * `java` or `script` where the page says so or its code shows it, `either` for code that could be both, and `none`
 * for a page without code.
 */
export function pageLanguage(page: string): 'java' | 'script' | 'either' | 'none' {
  const text = page.replace(COMMENT, '');
  const directives = (text.match(DIRECTIVE) ?? []).join(' ');
  if (/\blanguage\s*=\s*["'](type|java)script/i.test(directives)) return 'script';
  const code = Array.from(text.matchAll(SCRIPT), ([, plain, xml]) => (plain ?? xml).replace(STRING_OR_COMMENT, '""'));
  if (code.length === 0) return 'none';
  if (code.some((piece) => SCRIPT_ONLY.test(piece))) return 'script';
  if (/\blanguage\s*=\s*["']java["']|\bimport\s*=\s*["'][^"']*\b(javax?|jakarta)\./.test(directives)) return 'java';
  return code.some((piece) => JAVA_ONLY.some((pattern) => pattern.test(piece))) ? 'java' : 'either';
}
