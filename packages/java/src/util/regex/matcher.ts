import { IllegalArgumentException, IllegalStateException, IndexOutOfBoundsException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import type { AbstractStringBuilder } from '../../core/string-builder.js';
import type { CharSequence } from '../../core/text.js';
import { streams } from '../../core/streams.js';
import type { JFunction } from '../function/index.js';
import type { Stream } from '../stream/streams.js';
import type { Pattern } from './pattern.js';
import type { Translation } from './translate.js';

type Mode = 'find' | 'prefix' | 'whole';

/** A translated pattern, and the expressions that have been made of it. */
export class Program {
  readonly #expressions = new Map<string, RegExp>();

  constructor(readonly translation: Translation) {}

  /** The positions of groups cost time, so they are recorded only `withIndices`. */
  run(mode: Mode, text: string, from: int, withIndices = false): RegExpExecArray | null {
    const key = withIndices ? `${mode}+` : mode;
    let expression = this.#expressions.get(key);
    if (!expression) {
      const { source, flags, isSticky } = this.translation;
      const scan = mode === 'find' && !isSticky ? 'g' : 'y';
      expression = new RegExp(mode === 'whole' ? `(?:${source})$` : source, flags + scan + (withIndices ? 'd' : ''));
      this.#expressions.set(key, expression);
    }
    expression.lastIndex = from;
    return expression.exec(text);
  }
}

/** `Matcher`, and also `MatchResult`. */
export class Matcher {
  readonly #pattern: Pattern;
  readonly #program: Program;
  #input: string;
  /** The part of the input that is searched, and where it starts. */
  #region: string;
  #offset = 0;
  #match: RegExpExecArray | null = null;
  #mode: Mode = 'find';
  #searchFrom = 0;
  #appended = 0;

  constructor(pattern: Pattern, program: Program, input: string) {
    this.#pattern = pattern;
    this.#program = program;
    this.#input = this.#region = input;
  }

  static quoteReplacement(text: string): string {
    return text.replace(/[\\$]/g, '\\$&');
  }

  pattern(): Pattern {
    return this.#pattern;
  }

  reset(input: CharSequence = this.#input): this {
    this.#input = this.#region = input.toString();
    this.#match = null;
    this.#offset = this.#searchFrom = this.#appended = 0;
    return this;
  }

  region(start: int, end: int): this {
    if (start < 0 || start > end || end > this.#input.length) throw new IndexOutOfBoundsException('start');
    this.reset();
    this.#region = this.#input.slice(start, end);
    this.#offset = start;
    return this;
  }

  #run(mode: Mode, from: int): boolean {
    this.#mode = mode;
    const match = (this.#match = this.#program.run(mode, this.#region, from));
    if (match === null) return false;
    const step = match[0].length || (this.#region.codePointAt(match.index)! > 0xffff ? 2 : 1);
    this.#searchFrom = match.index + step;
    return true;
  }

  matches(): boolean {
    return this.#run('whole', 0);
  }

  lookingAt(): boolean {
    return this.#run('prefix', 0);
  }

  find(from?: int): boolean {
    if (from === undefined) return this.#run('find', this.#searchFrom);
    if (from < 0 || from > this.#input.length) throw new IndexOutOfBoundsException('Illegal start index');
    return this.reset().#run('find', from);
  }

  groupCount(): int {
    return this.#program.translation.groups.length - 1;
  }

  #slot(group: int | string, ifUnmatched: string): int {
    if (this.#match === null) throw new IllegalStateException(ifUnmatched);
    const { groups, names } = this.#program.translation;
    const number = typeof group === 'number' ? group : names.get(group);
    if (number === undefined) throw new IllegalArgumentException(`No group with name <${group}>`);
    if (groups[number] === undefined) throw new IndexOutOfBoundsException(`No group ${group}`);
    return groups[number];
  }

  group(group: int | string = 0): string | null {
    const slot = this.#slot(group, 'No match found');
    return this.#match![slot] ?? null;
  }

  #span(group: int | string): [int, int] {
    const slot = this.#slot(group, 'No match available');
    const { index, 0: text } = this.#match!;
    const span =
      slot === 0
        ? [index, index + text.length]
        : this.#program.run(this.#mode, this.#region, index, true)!.indices![slot];
    return span ? [span[0] + this.#offset, span[1] + this.#offset] : [-1, -1];
  }

  start(group: int | string = 0): int {
    return this.#span(group)[0];
  }

  end(group: int | string = 0): int {
    return this.#span(group)[1];
  }

  #expand(replacement: string): string {
    return replacement.replace(
      /\\([^]?)|\$(?:\{([a-zA-Z]\w*)\}|(\d+)|([^]?))/g,
      (_, escaped?: string, name?: string, digits?: string, other?: string) => {
        if (escaped === '') throw new IllegalArgumentException('character to be escaped is missing');
        if (escaped !== undefined) return escaped;
        if (name !== undefined && !this.#program.translation.names.has(name)) {
          throw new IllegalArgumentException(`No group with name {${name}}`);
        }
        if (name !== undefined) return this.group(name) ?? '';
        if (digits === undefined)
          throw new IllegalArgumentException(`Illegal group reference${other ? '' : ': group index is missing'}`);
        let length = 1;
        while (length < digits.length && +digits.slice(0, length + 1) <= this.groupCount()) length++;
        return (this.group(+digits.slice(0, length)) ?? '') + digits.slice(length);
      },
    );
  }

  #throughMatch(replacement: string): string {
    const [start, end] = this.#span(0);
    const text = this.#input.slice(this.#appended, start) + this.#expand(replacement);
    this.#appended = end;
    return text;
  }

  appendReplacement(target: AbstractStringBuilder, replacement: string): this {
    target.append(this.#throughMatch(replacement));
    return this;
  }

  appendTail<T extends AbstractStringBuilder>(target: T): T {
    return target.append(this.#input.slice(this.#appended));
  }

  #replace(replacement: string | JFunction<Matcher, string>, limit: number): string {
    let text = '';
    this.reset();
    for (let count = 0; count < limit && this.find(); count++) {
      text += this.#throughMatch(typeof replacement === 'function' ? replacement(this) : replacement);
    }
    return text + this.#input.slice(this.#appended);
  }

  replaceAll(replacement: string | JFunction<Matcher, string>): string {
    return this.#replace(replacement, Infinity);
  }

  replaceFirst(replacement: string | JFunction<Matcher, string>): string {
    return this.#replace(replacement, 1);
  }

  toMatchResult(): Matcher {
    const copy = new Matcher(this.#pattern, this.#program, this.#input);
    [copy.#region, copy.#offset, copy.#match, copy.#mode] = [this.#region, this.#offset, this.#match, this.#mode];
    return copy;
  }

  results(): Stream<Matcher> {
    const results: Matcher[] = [];
    while (this.find()) results.push(this.toMatchResult());
    return new (streams().Stream)(results);
  }
}
