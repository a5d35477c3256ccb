import { ELSyntaxError } from './ast.js';

export interface Token {
  readonly kind: 'word' | 'integer' | 'decimal' | 'string' | 'symbol' | 'end';
  /** As written; for a string, its value. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const SPACE = /[ \t\r\n]*/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const WORD_START = /[\p{L}\p{Nl}\p{Sc}\p{Pc}]/uy;
const WORD_END = /[^\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}]|$/gu;
const SYMBOL = /->|\+=|[=!<>]=|&&|\|\||[-+*/%<>=!?:;,.()[\]{}]/y;

const HINTS: Record<string, string> = {
  '&': 'Write "&&" or "and".',
  '|': 'Write "||" or "or".',
  '\u00a0': 'It is a no-break space: type a plain one.',
  '\\': 'A backslash belongs only inside a string.',
  ...Object.fromEntries([...'`‘’“”'].map((quote) => [quote, `Quote strings with ' or ".`])),
};

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

function readString(text: string, start: number): Token {
  let value = '';
  let from = start + 1;
  for (let at = from; at < text.length; at++) {
    if (text[at] === text[start]) return { kind: 'string', text: value + text.slice(from, at), start, end: at + 1 };
    if (text[at] !== '\\' || at + 1 === text.length) continue;
    if (!`\\'"`.includes(text[at + 1])) {
      throw new ELSyntaxError(`A string can escape only \\, ' and ". For a backslash, write "\\\\".`, at);
    }
    value += text.slice(from, at);
    from = ++at;
  }
  throw new ELSyntaxError(`This string is never closed. End it with ${text[start]}.`, start);
}

/** The first token at or after `from`. */
export function readToken(text: string, from: number): Token {
  const start = from + (matchAt(SPACE, text, from) ?? '').length;
  const token = (kind: Token['kind'], found: string): Token => ({
    kind,
    text: found,
    start,
    end: start + found.length,
  });
  if (start >= text.length) return token('end', '');
  if (text[start] === '"' || text[start] === "'") return readString(text, start);
  const number = matchAt(NUMBER, text, start);
  if (number) return token(/[.eE]/.test(number) ? 'decimal' : 'integer', number);
  const symbol = matchAt(SYMBOL, text, start);
  if (symbol) return token('symbol', symbol);
  if (matchAt(WORD_START, text, start)) {
    WORD_END.lastIndex = start;
    return token('word', text.slice(start, WORD_END.exec(text)!.index));
  }
  const character = String.fromCodePoint(text.codePointAt(start)!);
  const hint = HINTS[character] ?? 'Remove it, or put it in a string.';
  throw new ELSyntaxError(`The character ${JSON.stringify(character)} has no meaning in an expression. ${hint}`, start);
}
