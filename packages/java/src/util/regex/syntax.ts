import { setJavaPackage } from '../../core/class.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import { WHITESPACE } from '../../core/text.js';

export class PatternSyntaxException extends IllegalArgumentException {
  readonly #parts: readonly [string, string, int];

  constructor(description: string, pattern: string, index: int) {
    const pointer = index >= 0 && index < pattern.length ? `\n${' '.repeat(index)}^` : '';
    super(`${description}${index >= 0 ? ` near index ${index}` : ''}\n${pattern}${pointer}`);
    this.#parts = [description, pattern, index];
  }

  getDescription(): string {
    return this.#parts[0];
  }

  getPattern(): string {
    return this.#parts[1];
  }

  getIndex(): int {
    return this.#parts[2];
  }
}
setJavaPackage('java.util.regex', { PatternSyntaxException });

/** The bit of each inline flag, and of `Pattern.LITERAL`. */
export const FLAGS = { d: 1, i: 2, x: 4, m: 8, literal: 16, s: 32, u: 64, U: 256 };

/** Characters that match one at a time: the inside of a `[…]` where one can say it, or else an expression. */
export type CharacterSet = { readonly inside: string } | { readonly expression: string };

export function expressionOf(set: CharacterSet): string {
  return 'inside' in set ? `[${set.inside}]` : set.expression;
}

export function complement(set: CharacterSet): CharacterSet {
  return { expression: 'inside' in set ? `[^${set.inside}]` : `(?:(?!${set.expression})[^])` };
}

export function union(sets: CharacterSet[]): CharacterSet {
  if (sets.every((set) => 'inside' in set)) return { inside: sets.map((set) => set.inside).join('') };
  // Behind a look-ahead, members that overlap give a quantifier nothing to backtrack into.
  return { expression: `(?:(?=${sets.map(expressionOf).join('|')})[^])` };
}

export function intersection(a: CharacterSet, b: CharacterSet): CharacterSet {
  return { expression: `(?:(?=${expressionOf(a)})${expressionOf(b)})` };
}

export function escapeCode(code: int): string {
  const character = String.fromCodePoint(code);
  return /[a-z]/i.test(character) ? character : `\\u{${code.toString(16)}}`;
}

/** Each class as ASCII has it, and as `UNICODE_CHARACTER_CLASS` does. */
const CLASSES = new Map<string, [string, string?]>(
  Object.entries({
    d: ['0-9', '\\p{Nd}'],
    s: [' \\t-\\r', '\\p{White_Space}'],
    w: ['\\w', '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}'],
    h: ['\\t\\p{Zs}\\u180e'],
    v: ['\\n-\\r\\x85\\u2028\\u2029'],
    Lower: ['a-z', '\\p{Lowercase}'],
    Upper: ['A-Z', '\\p{Uppercase}'],
    ASCII: ['\\x00-\\x7f'],
    Alpha: ['a-zA-Z', '\\p{Alphabetic}'],
    Digit: ['0-9', '\\p{Nd}'],
    Alnum: ['a-zA-Z0-9', '\\p{Alphabetic}\\p{Nd}'],
    Punct: ['!-\\/:-@\\[-`\\{-~', '\\p{P}'],
    Graph: ['!-~', '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}'],
    Print: [' -~', '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}\\p{Co}\\p{Zs}'],
    Blank: [' \\t', '\\t\\p{Zs}'],
    Cntrl: ['\\x00-\\x1f\\x7f', '\\p{Cc}'],
    XDigit: ['0-9a-fA-F', '\\p{Nd}\\p{Hex_Digit}'],
    Space: [' \\t-\\r', '\\p{White_Space}'],
    Punctuation: ['\\p{P}'],
    Control: ['\\p{Cc}'],
    WhiteSpace: ['\\p{White_Space}'],
    javaLowerCase: ['\\p{Lowercase}'],
    javaUpperCase: ['\\p{Uppercase}'],
    javaWhitespace: [WHITESPACE],
    javaSpaceChar: ['\\p{Z}'],
    javaDigit: ['\\p{Nd}'],
    javaLetter: ['\\p{L}'],
    javaLetterOrDigit: ['\\p{L}\\p{Nd}'],
    javaAlphabetic: ['\\p{Alphabetic}'],
    javaJavaIdentifierStart: ['\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}'],
    javaJavaIdentifierPart: ['\\p{L}\\p{Nl}\\p{Nd}\\p{Sc}\\p{Pc}\\p{Mn}\\p{Mc}\\p{Cf}'],
  }) as [string, [string, string?]][],
);

/** JavaScript knows no Unicode blocks. These are the ones that validation patterns name. */
const BLOCKS = new Map(
  Object.entries({
    basiclatin: '\\x00-\\x7f',
    latin1supplement: '\\x80-\\xff',
    latinextendeda: '\\u0100-\\u017f',
    latinextendedb: '\\u0180-\\u024f',
    combiningdiacriticalmarks: '\\u0300-\\u036f',
    greek: '\\u0370-\\u03ff',
    cyrillic: '\\u0400-\\u04ff',
    hebrew: '\\u0590-\\u05ff',
    arabic: '\\u0600-\\u06ff',
    devanagari: '\\u0900-\\u097f',
    thai: '\\u0e00-\\u0e7f',
    hiragana: '\\u3040-\\u309f',
    katakana: '\\u30a0-\\u30ff',
    cjkunifiedideographs: '\\u4e00-\\u9fff',
    hangulsyllables: '\\uac00-\\ud7af',
  }),
);

function isProperty(name: string): boolean {
  try {
    return /^[\w=]+$/.test(name) && Boolean(new RegExp(`\\p{${name}}`, 'u'));
  } catch {
    return false;
  }
}

/** The class of `\d` or `\p{name}`, or null if there is none of that name. */
export function namedSet(name: string, flags: int): CharacterSet | null {
  if (flags & FLAGS.i && /^(Lower|Upper)$/.test(name)) return namedSet('Alpha', flags);
  if (flags & FLAGS.i && /^L[lut]$/.test(name)) return { inside: '\\p{LC}' };
  const [, prefix, bare] = /^(Is|In|\w+=|)(.*)$/s.exec(name)!;
  const known = CLASSES.get(bare);
  if (known && prefix !== 'In') return { inside: ((flags & FLAGS.U || prefix) && known[1]) || known[0] };
  if (/^(In|blk=|block=)$/.test(prefix)) {
    const inside = BLOCKS.get(bare.toLowerCase().replace(/[ _-]/g, ''));
    return inside === undefined ? null : { inside };
  }
  const titled = bare.toLowerCase().replace(/(^|_)./g, (start) => start.toUpperCase());
  const found = (prefix ? [bare, titled, `Script=${titled}`] : [`gc=${bare}`]).find(isProperty);
  return found === undefined ? null : { inside: `\\p{${found}}` };
}
