import type { Attribute, ELNode, TextNode } from './nodes.js';
import type { Source } from './source.js';
import { endOfEL, type ParseState, UNCLOSED_EL } from './state.js';

const NAME = /[\p{L}_:][\p{L}\p{N}_:.-]*/uy;
const SPACE = /[\0- ]*/y;
const ESCAPE = /\\[\\"']|&apos;|&quot;|<\\%|%\\>/g;
const ESCAPE_HERE = new RegExp(ESCAPE.source, 'y');
const MEANINGS: Record<string, string> = { '&apos;': "'", '&quot;': '"', '<\\%': '<%', '%\\>': '%>' };

const meaningOf = (escape: string): string => MEANINGS[escape] ?? escape[1];
const unquote = (text: string): string => text.replace(ESCAPE, meaningOf);

/** What a sticky pattern matches at `offset`, or nothing. */
export function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

export function skipSpace(text: string, offset: number): number {
  return offset + matchAt(SPACE, text, offset).length;
}

/**
 * Reads the attributes of a directive or tag in standard syntax, and the space after them.
 * `state` is null for a directive, whose values are only text.
 */
export function readAttributes(
  source: Source,
  offset: number,
  state: ParseState | null,
): { attributes: Attribute[]; end: number } {
  const { text } = source;
  const attributes: Attribute[] = [];
  for (let start = skipSpace(text, offset); ;) {
    const name = matchAt(NAME, text, start);
    if (name === '') return { attributes, end: start };
    const equals = skipSpace(text, start + name.length);
    if (text[equals] !== '=') source.fail(start, `The attribute "${name}" has no value. Write ${name}="…".`);
    const open = skipSpace(text, equals + 1);
    if (text[open] !== '"' && text[open] !== "'") source.fail(open, `Put the value of "${name}" in quotes.`);
    const valueStart = open + 1;
    const isScript = state !== null && text.startsWith('<%=', valueStart);
    const valueEnd = isScript ? text.indexOf(`%>${text[open]}`, valueStart + 3) + 2 : closingQuote(text, open);
    if (valueEnd < valueStart) {
      const rule = isScript ? ' A value that begins with "<%=" must end with "%>".' : '';
      source.fail(open, `The value of "${name}" is not closed.${rule}`);
    }
    const value = unquote(text.slice(valueStart, valueEnd));
    const span = { source, start: valueStart, end: valueEnd };
    const code = { code: value.slice(3, -2), codeStart: valueStart + 3, codeEnd: valueEnd - 2 };
    let parts: Attribute['parts'];
    if (isScript) parts = [{ ...span, ...code, kind: 'expression', quoting: 'attribute' }];
    else if (state) parts = splitValue(source, valueStart, valueEnd, state);
    else parts = value === '' ? [] : [{ ...span, kind: 'text', text: value }];
    attributes.push({ source, start, end: valueEnd + 1, name, value, valueStart, valueEnd, parts });
    start = skipSpace(text, valueEnd + 1);
  }
}

function closingQuote(text: string, open: number): number {
  for (let i = open + 1; i < text.length; i++) {
    if (text[i] === '\\') i++;
    else if (text[i] === text[open]) return i;
  }
  return -1;
}

/** Quoting is undone inside expressions too, as Tomcat does by default. */
function splitValue(source: Source, start: number, end: number, state: ParseState): (TextNode | ELNode)[] {
  const { text } = source;
  const offsets: number[] = [];
  const escaped = new Set<number>();
  let value = '';
  for (let i = start; i < end;) {
    let escape = matchAt(ESCAPE_HERE, text, i);
    if (text[i] === '\\' && state.startsEL(`${text[i + 1]}{`, 0)) escape = text.slice(i, i + 2);
    if (escape !== '') escaped.add(value.length);
    const piece = escape === '' ? text[i] : meaningOf(escape);
    for (let count = piece.length; count > 0; count--) offsets.push(i);
    value += piece;
    i += escape.length || 1;
  }
  offsets.push(end);

  const parts: (TextNode | ELNode)[] = [];
  let from = 0;
  const addText = (to: number): void => {
    if (to > from)
      parts.push({ kind: 'text', source, start: offsets[from], end: offsets[to], text: value.slice(from, to) });
  };
  for (let i = 0; i < value.length; i++) {
    if (escaped.has(i) || !state.startsEL(value, i)) continue;
    addText(i);
    from = endOfEL(value, i);
    if (from < 0)
      source.fail(offsets[i], `${UNCLOSED_EL} Inside it, use the other kind of quote than the attribute's.`);
    parts.push({ kind: 'el', source, start: offsets[i], end: offsets[from], expression: value.slice(i, from) });
    i = from - 1;
  }
  addText(value.length);
  return parts;
}
