/** Turns a Java regular expression into a JavaScript one, for the `u` flag. */
import type { int } from '../../core/primitives.js';
import { lowerUnit, upperUnit } from '../../core/text.js';
import {
  type CharacterSet,
  complement,
  escapeCode,
  expressionOf,
  FLAGS,
  intersection,
  namedSet,
  PatternSyntaxException,
  union,
} from './syntax.js';

export interface Translation {
  readonly source: string;
  readonly flags: string;
  /** For each of Java's groups, from 0, the number of its JavaScript group. */
  readonly groups: readonly int[];
  readonly names: ReadonlyMap<string, int>;
  /** The pattern starts with `\G`. */
  readonly isSticky: boolean;
}

const CONTROLS: Record<string, int | undefined> = { t: 9, n: 10, r: 13, f: 12, a: 7, e: 27 };
const WORD = '[\\p{L}\\p{Nd}\\p{Mn}_]';
const BOUNDARY = `(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD})`;
const [START, END] = ['(?<![^])', '(?![^])'];
const NOT_INSIDE_CRLF = '(?!(?<=\\r)\\n)';

class Translator {
  readonly #original: string;
  readonly #text: string;
  readonly #names = new Map<string, int>();
  #flags: int;
  #at = 0;
  #groups = 0;
  #atomics = 0;
  #needsIgnoreCase = false;

  constructor(pattern: string, flags: int) {
    const quote = (text: string): string =>
      text.replace(/[^a-z]/giu, (one) => `\\x{${one.codePointAt(0)!.toString(16)}}`);
    this.#original = pattern;
    this.#flags = flags;
    this.#text =
      flags & FLAGS.literal
        ? quote(pattern)
        : pattern.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (all, quoted?: string) =>
            quoted === undefined ? all : quote(quoted),
          );
  }

  translate(): Translation {
    const isSticky = this.#take(/\\G/y) !== null;
    const labelled = this.#alternatives();
    if (this.#at < this.#text.length) this.#fail("Unmatched closing ')'", this.#at - 1);
    // Groups carry labels until all are known, because an atomic group adds one that Java does not count.
    const labels = ['g0'];
    const source = labelled
      .replace(/\(\?<([ga]\d+)>/g, (_, label: string) => (labels.push(label), '('))
      .replace(/\\k<(\w+)>/g, (_, label: string) =>
        labels.includes(label) ? `(?:\\${labels.indexOf(label)})` : '(?:(?!))',
      );
    const groups = Array.from({ length: this.#groups + 1 }, (_, i) => labels.indexOf(`g${i}`));
    return { source, flags: this.#needsIgnoreCase ? 'iu' : 'u', groups, names: this.#names, isSticky };
  }

  #fail(description: string, index = this.#at - 1): never {
    throw new PatternSyntaxException(description, this.#original, index);
  }

  #take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.#at;
    const match = sticky.exec(this.#text);
    if (match) this.#at = sticky.lastIndex;
    return match;
  }

  #peek(): string | undefined {
    if (this.#flags & FLAGS.x) this.#take(/(?:[ \t-\r]|#.*)*/y);
    return this.#text[this.#at];
  }

  #next(): string {
    return this.#take(/[^]/uy)?.[0] ?? this.#fail('Unescaped trailing backslash', this.#at);
  }

  #alternatives(): string {
    let source = '';
    for (let next; (next = this.#peek()) !== undefined && next !== ')';)
      source += next === '|' ? this.#next() : this.#quantified(this.#atom());
    return source;
  }

  #atomic(source: string): string {
    const label = `a${this.#atomics++}`;
    return `(?:(?=(?<${label}>${source}))\\k<${label}>)`;
  }

  #quantified(atom: string): string {
    const next = atom === '' ? undefined : this.#peek();
    const [, quantifier, least, most, mode] = (next && this.#take(/([*+?]|\{(\d+)(?:,(\d*))?\})([+?]?)/y)) || [];
    if (!quantifier) return atom;
    if (most && +most < +least) this.#fail('Illegal repetition range');
    const repeated = atom + quantifier;
    // Java applies a second count to nothing.
    this.#take(/(?:\{\d+(?:,\d*)?\})*/y);
    return mode === '+' ? this.#atomic(repeated) : repeated + mode;
  }

  #lineEnd(): string {
    return this.#flags & FLAGS.d ? '\\n' : '\\n\\r\\x85\\u2028\\u2029';
  }

  #inputEnd(): string {
    return this.#flags & FLAGS.d
      ? `(?:(?=\\n?${END}))`
      : `(?:${NOT_INSIDE_CRLF}(?=(?:\\r\\n|[${this.#lineEnd()}])?${END}))`;
  }

  /** Something that a quantifier can follow, or nothing for a change of flags. */
  #atom(): string {
    const character = this.#next();
    const isMultiline = this.#flags & FLAGS.m;
    const wholeBreaks = this.#flags & FLAGS.d ? '' : NOT_INSIDE_CRLF;
    switch (character) {
      case '(':
        return this.#group();
      case '[':
        return expressionOf(this.#class());
      case '\\':
        return this.#escapedAtom();
      case '.':
        return this.#flags & FLAGS.s ? '[^]' : `[^${this.#lineEnd()}]`;
      case '^':
        return isMultiline ? `(?:(?<![^${this.#lineEnd()}])${wholeBreaks}(?=[^]))` : '(?:^)';
      case '$':
        return isMultiline ? `(?:(?![^${this.#lineEnd()}])${wholeBreaks})` : this.#inputEnd();
      case '{':
        return this.#fail('Illegal repetition', this.#at);
      case '*':
      case '+':
      case '?':
        return this.#fail(`Dangling meta character '${character}'`);
      default:
        return this.#literal(character.codePointAt(0)!);
    }
  }

  #literal(code: int): string {
    return this.#flags & FLAGS.i ? expressionOf(this.#range(code, code)) : escapeCode(code);
  }

  #group(): string {
    const outerFlags = this.#flags;
    const [, kind, name, on, off = '', end] =
      this.#take(/\?(?:([=!>]|<[=!])|<([a-zA-Z][a-zA-Z\d]*)>|([dimsuxU]*)(?:-([dimsuxU]*))?([:)]))/y) ?? [];
    for (const flag of on ?? '') this.#flags |= FLAGS[flag as 'i'];
    for (const flag of off) this.#flags &= ~FLAGS[flag as 'i'];
    if (end === ')') return '';
    if (!kind && !name && !end && this.#text[this.#at] === '?') this.#fail('Unknown inline modifier', this.#at + 1);
    const number = kind || end ? 0 : ++this.#groups;
    if (name && this.#names.has(name)) this.#fail(`Named capturing group <${name}> is already defined`);
    if (name) this.#names.set(name, number);
    const body = this.#alternatives();
    if (!this.#take(/\)/y)) this.#fail('Unclosed group', this.#original.length);
    this.#flags = outerFlags;
    if (kind) return kind === '>' ? this.#atomic(body) : `(?:(?${kind}${body}))`;
    return number ? `(?<g${number}>${body})` : `(?:${body})`;
  }

  #escapedAtom(): string {
    const [anchor] = this.#take(/[bBAZzR]/y) ?? [];
    if (anchor === 'Z') return this.#inputEnd();
    if (anchor)
      return `(?:${{ b: BOUNDARY, B: `(?!${BOUNDARY})`, A: START, z: END, R: '\\r\\n|[\\n-\\r\\x85\\u2028\\u2029]' }[anchor]})`;
    const reference = this.#take(/([1-9])|k<(\w+)>/y);
    if (!reference) {
      const item = this.#escape();
      return typeof item === 'number' ? this.#literal(item) : expressionOf(item);
    }
    const [, digit, name] = reference;
    let number = name
      ? (this.#names.get(name) ?? this.#fail(`named capturing group <${name}> does not exist`))
      : +digit;
    while (digit && /\d/.test(this.#text[this.#at] ?? '') && number * 10 + +this.#text[this.#at] <= this.#groups)
      number = number * 10 + +this.#next();
    if (this.#flags & FLAGS.i) this.#needsIgnoreCase = true;
    return `\\k<g${number}>`;
  }

  /** What follows a backslash, inside a class or outside: a code point or a set. */
  #escape(): int | CharacterSet {
    const pair = this.#take(/u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/y);
    if (pair) return String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16)).codePointAt(0)!;
    const [hex] = this.#take(/x[\da-fA-F]{2}|u[\da-fA-F]{4}|x\{0*(?:10|[\da-fA-F])?[\da-fA-F]{1,4}\}/y) ?? [];
    if (hex) return parseInt(hex.replace(/^.\{?/, ''), 16);
    const [octal] = this.#take(/0(?:[0-3][0-7]{2}|[0-7]{1,2})/y) ?? [];
    if (octal) return parseInt(octal, 8);
    const letter = this.#next();
    if (letter === 'c') return this.#next().codePointAt(0)! ^ 64;
    if (!/[dswhvp]/i.test(letter)) {
      return (
        CONTROLS[letter] ??
        (/[a-z\d]/i.test(letter) ? this.#fail('Illegal/unsupported escape sequence') : letter.codePointAt(0)!)
      );
    }
    const name = /p/i.test(letter) ? (this.#take(/\{([^}]*)\}/y)?.[1] ?? this.#next()) : letter.toLowerCase();
    const set = namedSet(name, this.#flags) ?? this.#fail(`Unknown character property name {${name}}`);
    return letter < 'a' ? complement(set) : set;
  }

  #class(): CharacterSet {
    const isNegated = this.#take(/\^/y);
    const operands: CharacterSet[][] = [[]];
    for (let isFirst = true; ; isFirst = false) {
      if (this.#peek() === undefined) this.#fail('Unclosed character class', this.#original.length - 1);
      if (!isFirst && this.#take(/\]/y)) break;
      if (this.#take(/&&/y)) operands.push([]);
      else operands[operands.length - 1].push(this.#take(/\[/y) ? this.#class() : this.#member());
    }
    const [first = { inside: '' }, ...rest] = operands.filter((members) => members.length > 0).map(union);
    const set = rest.reduce(intersection, first);
    return isNegated ? complement(set) : set;
  }

  #member(): CharacterSet {
    const read = (): int | CharacterSet => (this.#take(/\\/y) ? this.#escape() : this.#next().codePointAt(0)!);
    const low = read();
    if (typeof low !== 'number') return low;
    const high = this.#take(/-(?=[^[\]])/y) ? read() : low;
    return typeof high === 'number' && high >= low ? this.#range(low, high) : this.#fail('Illegal character range');
  }

  /** Java ignores case for ASCII alone unless asked, and for a part of a pattern, so both cases are spelled out. */
  #range(low: int, high: int): CharacterSet {
    let inside = low === high ? escapeCode(low) : `${escapeCode(low)}-${escapeCode(high)}`;
    const lastCased = !(this.#flags & FLAGS.i) ? -1 : this.#flags & (FLAGS.u | FLAGS.U) ? 0x1e943 : 127;
    for (let code = low; code <= Math.min(high, lastCased); code++) {
      const character = String.fromCodePoint(code);
      for (const other of [upperUnit(character), lowerUnit(character)].map((one) => one.codePointAt(0)!)) {
        if (other < low || other > high) inside += escapeCode(other);
      }
    }
    return { inside };
  }
}

/** @throws PatternSyntaxException */
export function translate(pattern: string, flags: int): Translation {
  return new Translator(pattern, flags).translate();
}
