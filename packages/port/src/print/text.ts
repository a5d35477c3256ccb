/** How text stands in TypeScript source. */
import type { Node } from '../syntax/node.js';

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

/** What would not show in an editor, or would end the line. */
function escape(text: string): string {
  return text.replace(/[\\\p{C}\p{Zl}\p{Zp}]|(?! )\p{Zs}/gu, (char, offset: number) => {
    if (char === '\0' && text.length === offset + 1) return '\\0';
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

export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
