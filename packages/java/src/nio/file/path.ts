import { realpathSync } from 'node:fs';
import * as path from 'node:path';
import { compareStrings, hashCode, nonNull } from '../../core/values.js';
import { File, tidy } from '../../io/file.js';
import { setJavaPackage } from '../../core/class.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import type { URI } from '../../net/uri.js';
import { Cursor, type JIterator } from '../../util/collections/iterator.js';
import { attempt, InvalidPathException } from './exceptions.js';

/** `Path`, and also `Paths`. */
export class Path implements Iterable<Path> {
  readonly #text: string;

  private constructor(text: string) {
    if (text.includes('\0')) throw new InvalidPathException(`Nul character not allowed: ${text}`);
    this.#text = tidy(text);
  }

  static of(first: string | URI, ...more: string[]): Path {
    return new Path(
      [typeof first === 'string' ? first : first.getPath(), ...more].map(nonNull).filter(Boolean).join(path.sep),
    );
  }

  static get(first: string | URI, ...more: string[]): Path {
    return Path.of(first, ...more);
  }

  #root(): string {
    return path.parse(this.#text).root;
  }

  #names(): string[] {
    return this.#text !== '' && this.#text === this.#root()
      ? []
      : this.#text.slice(this.#root().length).split(path.sep);
  }

  isAbsolute(): boolean {
    return path.isAbsolute(this.#text);
  }

  getRoot(): Path | null {
    return this.#root() ? new Path(this.#root()) : null;
  }

  getFileName(): Path | null {
    return this.getNameCount() === 0 ? null : this.getName(this.getNameCount() - 1);
  }

  getParent(): Path | null {
    return this.toFile().getParentFile()?.toPath() ?? null;
  }

  getNameCount(): int {
    return this.#names().length;
  }

  getName(index: int): Path {
    return this.subpath(index, index + 1);
  }

  subpath(from: int, to: int): Path {
    if (from < 0 || from >= to || to > this.getNameCount()) throw new IllegalArgumentException();
    return new Path(this.#names().slice(from, to).join(path.sep));
  }

  /** By whole names: `/data-old` does not start with `/data`. */
  startsWith(other: Path | string): boolean {
    const [prefix, names] = [new Path(other.toString()), this.#names()];
    return prefix.#root() === this.#root() && prefix.#names().every((name, i) => name === names[i]);
  }

  endsWith(other: Path | string): boolean {
    const [suffix, names] = [new Path(other.toString()), this.#names()];
    return suffix.isAbsolute()
      ? this.equals(suffix)
      : suffix.#names().every((name, i, all) => name === names[names.length - all.length + i]);
  }

  resolve(other: Path | string): Path {
    return path.isAbsolute(other.toString()) ? new Path(other.toString()) : Path.of(this.#text, other.toString());
  }

  resolveSibling(other: Path | string): Path {
    return (this.getParent() ?? new Path('')).resolve(other);
  }

  relativize(other: Path): Path {
    if (this.isAbsolute() !== other.isAbsolute())
      throw new IllegalArgumentException("'other' is different type of Path");
    return new Path(path.relative(this.#text, other.#text));
  }

  normalize(): Path {
    return new Path(path.normalize(this.#text).replace(/^\.[\\/]?$/, ''));
  }

  toAbsolutePath(): Path {
    return new Path(this.toFile().getAbsolutePath());
  }

  toRealPath(): Path {
    return new Path(attempt(() => realpathSync.native(this.#text || '.')));
  }

  toFile(): File {
    return new File(this.#text);
  }

  toUri(): URI {
    return this.toFile().toURI();
  }

  [Symbol.iterator](): Iterator<Path> {
    return this.#names()
      .map((name) => new Path(name))
      .values();
  }

  iterator(): JIterator<Path> {
    return new Cursor(this);
  }

  compareTo(other: Path): int {
    return compareStrings(this.#text, other.#text);
  }

  equals(other: unknown): boolean {
    return other instanceof Path && other.#text === this.#text;
  }

  hashCode(): int {
    return hashCode(this.#text);
  }

  toString(): string {
    return this.#text;
  }
}
setJavaPackage('java.nio.file', { Path });
