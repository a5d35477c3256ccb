/** Pieces of TypeScript source. They need be neither tidy nor sparing with brackets: the formatter sees to that. */
import type { Node, Trivia } from '../syntax/node.js';

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

/** What would not show in an editor, or would end the line. */
function escape(text: string): string {
  return text.replace(/[\\\p{C}\p{Zl}\p{Zp}]|(?! )\p{Zs}/gu, (char) => {
    const code = char.codePointAt(0)!.toString(16);
    return ESCAPES[char] ?? (code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, '0')}`);
  });
}

export function quote(text: string): string {
  return `'${escape(text).replaceAll("'", "\\'")}'`;
}

/** As part of a template literal. */
export function templateText(text: string): string {
  return escape(text).replace(/`|\$(?=\{)/g, '\\$&');
}

export function commentedOut(text: string): string {
  return text
    .split(/[\r\n\u2028\u2029]/)
    .map((line) => `// ${line}`.trimEnd())
    .join('\n');
}

/** The Java of a member, without the indentation that it had in its class. */
export function javaSourceOf(node: Node): string {
  const [first, ...rest] = node.text.replaceAll('\t', '    ').split('\n');
  const indent = rest.reduce(
    (least, line) => (line.trim() === '' ? least : Math.min(least, line.length - line.trimStart().length)),
    Infinity,
  );
  return [first, ...rest.map((line) => line.slice(indent))].join('\n');
}

/** JavaScript ends a line at two more characters than Java does. */
const safe = (comment: string): string => comment.replace(/[\u2028\u2029]/g, ' ');

export function comments(lines: readonly string[] = []): string {
  return lines.map((line) => `${safe(line)}\n`).join('');
}

export function withTrivia(trivia: Trivia | null | undefined, text: string): string {
  return `${comments(trivia?.before)}${text}${safe(trivia?.after ?? '')}\n`;
}

export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
