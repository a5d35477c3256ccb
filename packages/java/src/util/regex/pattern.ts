import { nonNull } from '../../core/values.js';
import { setJavaPackage } from '../../core/class.js';
import type { int } from '../../core/primitives.js';
import type { CharSequence } from '../../core/text.js';
import { streams } from '../../core/streams.js';
import type { Predicate } from '../function/index.js';
import type { Stream } from '../stream/streams.js';
import { Matcher, Program } from './matcher.js';
import { FLAGS } from './syntax.js';
import { translate } from './translate.js';

/** `String`'s methods compile at every call, so recent patterns are kept. */
const recent = new Map<string, Pattern>();
const KEPT = 500;

export class Pattern {
  static readonly UNIX_LINES: int = FLAGS.d;
  static readonly CASE_INSENSITIVE: int = FLAGS.i;
  static readonly COMMENTS: int = FLAGS.x;
  static readonly MULTILINE: int = FLAGS.m;
  static readonly LITERAL: int = FLAGS.literal;
  static readonly DOTALL: int = FLAGS.s;
  static readonly UNICODE_CASE: int = FLAGS.u;
  static readonly UNICODE_CHARACTER_CLASS: int = FLAGS.U;

  readonly #source: string;
  readonly #flags: int;
  readonly #program: Program;

  private constructor(source: string, flags: int) {
    this.#source = source;
    this.#flags = flags;
    this.#program = new Program(translate(source, flags));
  }

  /** @throws PatternSyntaxException */
  static compile(regex: string, flags: int = 0): Pattern {
    let pattern = recent.get(nonNull(regex));
    if (pattern && pattern.#flags === flags) return pattern;
    if (recent.size >= KEPT) recent.clear();
    recent.set(regex, (pattern = new Pattern(regex, flags)));
    return pattern;
  }

  static matches(regex: string, input: CharSequence): boolean {
    return Pattern.compile(regex).matcher(input).matches();
  }

  static quote(text: string): string {
    return `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
  }

  matcher(input: CharSequence): Matcher {
    return new Matcher(this, this.#program, input.toString());
  }

  split(input: CharSequence, limit: int = 0): string[] {
    const text = input.toString();
    const pieces: string[] = [];
    let from = 0;
    for (const matcher = this.matcher(text); pieces.length !== limit - 1 && matcher.find();) {
      if (matcher.end() === 0) continue;
      pieces.push(text.slice(from, matcher.start()));
      from = matcher.end();
    }
    if (from === 0) return [text];
    pieces.push(text.slice(from));
    while (limit === 0 && pieces.at(-1) === '') pieces.pop();
    return pieces;
  }

  splitAsStream(input: CharSequence): Stream<string> {
    return new (streams().Stream)(this.split(input));
  }

  asPredicate(): Predicate<string> {
    return (text) => this.matcher(text).find();
  }

  asMatchPredicate(): Predicate<string> {
    return (text) => this.matcher(text).matches();
  }

  pattern(): string {
    return this.#source;
  }

  flags(): int {
    return this.#flags;
  }

  toString(): string {
    return this.#source;
  }
}
setJavaPackage('java.util.regex', { Matcher, Pattern });
