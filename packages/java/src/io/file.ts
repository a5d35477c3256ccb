import { randomInt } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { compareStrings, hashCode, nonNull } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import { IllegalArgumentException, IOException } from '../core/exceptions.js';
import type { char, int, long } from '../core/primitives.js';
import { lazy } from '../core/lazy.js';
import type { URI } from '../net/uri.js';
import type { Path } from '../nio/file/path.js';

const paths = lazy<typeof import('../nio/file/path.js')>('nio/file/path.js');
const uris = lazy<typeof import('../net/uri.js')>('net/uri.js');

/** @method accept */
export type FilenameFilter = (folder: File, name: string) => boolean;
/** @method accept */
export type FileFilter = (file: File) => boolean;

/** Java's words for what the system refused, such as `No such file or directory`. */
export function reasonOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  const reason = code === 'EISDIR' ? 'is a directory' : (/^E\w+: ([^,]+)/.exec(message)?.[1] ?? message);
  return reason[0].toUpperCase() + reason.slice(1);
}

/** What `action` returns, or `fallback` if the file system refuses it. */
export function orElse<T>(fallback: T, action: () => T): T {
  try {
    return action();
  } catch {
    return fallback;
  }
}

const succeeds = (action: () => unknown): boolean => orElse(false, () => (action(), true));

/** With single separators and none at the end. `.` and `..` stay, as in Java. */
export function tidy(name: string): string {
  const single = path.sep === '/' ? name.replace(/\/+/g, '/') : name.replace(/(?<!^)[\\/]+|\//g, '\\');
  return single.endsWith(path.sep) && single !== path.parse(single).root ? single.slice(0, -1) : single;
}

export function temporaryName(prefix: string, suffix: string): string {
  const name = `${prefix}${randomInt(2 ** 47)}${suffix}`;
  if (path.basename(name) !== name) throw new IllegalArgumentException('Invalid prefix or suffix');
  return name;
}

export class File {
  static readonly separator: string = path.sep;
  static readonly separatorChar: char = path.sep;
  static readonly pathSeparator: string = path.delimiter;
  static readonly pathSeparatorChar: char = path.delimiter;

  readonly #path: string;

  constructor(name: string | URI);
  constructor(parent: string | File | null, child: string);
  constructor(first: string | File | URI | null, child?: string) {
    const own = (source: string | File | URI): string => (typeof source === 'string' ? source : source.getPath()!);
    this.#path = tidy(
      child === undefined
        ? own(nonNull(first))
        : first === null
          ? nonNull(child)
          : own(first) + path.sep + nonNull(child),
    );
  }

  static createTempFile(prefix: string, suffix: string | null, folder?: File | null): File {
    if (prefix.length < 3)
      throw new IllegalArgumentException(`Prefix string "${prefix}" too short: length must be at least 3`);
    const file = new File(folder ?? tmpdir(), temporaryName(prefix, suffix ?? '.tmp'));
    return file.createNewFile() ? file : File.createTempFile(prefix, suffix, folder);
  }

  getPath(): string {
    return this.#path;
  }

  getName(): string {
    return path.basename(this.#path);
  }

  getParent(): string | null {
    return this.#path.includes(path.sep) && this.getName() !== '' ? path.dirname(this.#path) : null;
  }

  getParentFile(): File | null {
    return this.getParent() === null ? null : new File(this.getParent()!);
  }

  isAbsolute(): boolean {
    return path.isAbsolute(this.#path);
  }

  getAbsolutePath(): string {
    return this.isAbsolute() ? this.#path : tidy(process.cwd() + path.sep + this.#path);
  }

  getAbsoluteFile(): File {
    return new File(this.getAbsolutePath());
  }

  /** Follows links as far as the path exists, so that it can be checked against a folder before a file is made. */
  getCanonicalPath(): string {
    if (this.#path.includes('\0')) throw new IOException('Invalid file path');
    const absolute = this.getAbsoluteFile();
    return (
      orElse(null, () => fs.realpathSync.native(absolute.#path)) ??
      path.join(absolute.getParentFile()?.getCanonicalPath() ?? absolute.#path, absolute.getName())
    );
  }

  getCanonicalFile(): File {
    return new File(this.getCanonicalPath());
  }

  #stats(): fs.Stats | undefined {
    return orElse(undefined, () => fs.statSync(this.#path, { throwIfNoEntry: false }));
  }

  exists(): boolean {
    return this.#stats() !== undefined;
  }

  isFile(): boolean {
    return this.#stats()?.isFile() ?? false;
  }

  isDirectory(): boolean {
    return this.#stats()?.isDirectory() ?? false;
  }

  isHidden(): boolean {
    return this.getName().startsWith('.');
  }

  length(): long {
    return this.#stats()?.size ?? 0;
  }

  lastModified(): long {
    return Math.floor((this.#stats()?.mtimeMs ?? 0) + 0.001);
  }

  setLastModified(millis: long): boolean {
    return succeeds(() => fs.utimesSync(this.#path, new Date(), new Date(millis)));
  }

  canRead(): boolean {
    return succeeds(() => fs.accessSync(this.#path, fs.constants.R_OK));
  }

  canWrite(): boolean {
    return succeeds(() => fs.accessSync(this.#path, fs.constants.W_OK));
  }

  canExecute(): boolean {
    return succeeds(() => fs.accessSync(this.#path, fs.constants.X_OK));
  }

  #permit(bit: int, isAllowed: boolean, ownerOnly: boolean): boolean {
    const bits = bit * (ownerOnly ? 0o100 : 0o111);
    return succeeds(() => {
      const { mode } = fs.statSync(this.#path);
      fs.chmodSync(this.#path, isAllowed ? mode | bits : mode & ~bits);
    });
  }

  setReadable(isAllowed: boolean, ownerOnly = true): boolean {
    return this.#permit(4, isAllowed, ownerOnly);
  }

  setWritable(isAllowed: boolean, ownerOnly = true): boolean {
    return this.#permit(2, isAllowed, ownerOnly);
  }

  setExecutable(isAllowed: boolean, ownerOnly = true): boolean {
    return this.#permit(1, isAllowed, ownerOnly);
  }

  setReadOnly(): boolean {
    return this.setWritable(false, false);
  }

  #space(count: 'blocks' | 'bfree' | 'bavail'): long {
    const stats = orElse(null, () => fs.statfsSync(this.#path));
    return stats ? stats[count] * stats.bsize : 0;
  }

  getTotalSpace(): long {
    return this.#space('blocks');
  }

  getFreeSpace(): long {
    return this.#space('bfree');
  }

  getUsableSpace(): long {
    return this.#space('bavail');
  }

  createNewFile(): boolean {
    try {
      fs.closeSync(fs.openSync(this.#path, 'wx'));
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
      throw new IOException(reasonOf(error));
    }
  }

  mkdir(): boolean {
    return succeeds(() => fs.mkdirSync(this.#path));
  }

  mkdirs(): boolean {
    return !this.exists() && succeeds(() => fs.mkdirSync(this.#path, { recursive: true }));
  }

  delete(): boolean {
    return succeeds(() => fs.unlinkSync(this.#path)) || succeeds(() => fs.rmdirSync(this.#path));
  }

  deleteOnExit(): void {
    if (doomed.push(this) === 1) process.once('exit', () => doomed.reverse().forEach((file) => file.delete()));
  }

  renameTo(target: File): boolean {
    return succeeds(() => fs.renameSync(this.#path, target.getPath()));
  }

  list(filter?: FilenameFilter | null): string[] | null {
    return orElse(null, () => fs.readdirSync(this.#path))?.filter((name) => filter?.(this, name) ?? true) ?? null;
  }

  listFiles(filter: FilenameFilter): File[] | null;
  listFiles(filter?: FileFilter | null): File[] | null;
  listFiles(filter?: FileFilter | FilenameFilter | null): File[] | null {
    const accepts = (file: File): boolean =>
      !filter || (filter.length === 2 ? filter(this, file.getName()) : (filter as FileFilter)(file));
    return (
      this.list()
        ?.map((name) => new File(this, name))
        .filter(accepts) ?? null
    );
  }

  toPath(): Path {
    return paths().Path.of(this.#path);
  }

  toURI(): URI {
    const name = this.getAbsolutePath().replaceAll(path.sep, '/').replace(/^\/?/, '/');
    return new (uris().URI)('file', null, this.isDirectory() ? name.replace(/\/?$/, '/') : name, null);
  }

  compareTo(other: File): int {
    return compareStrings(this.#path, other.#path);
  }

  equals(other: unknown): boolean {
    return other instanceof File && other.#path === this.#path;
  }

  hashCode(): int {
    return hashCode(this.#path) ^ 1234321;
  }

  toString(): string {
    return this.#path;
  }
}
setJavaPackage('java.io', { File });

const doomed: File[] = [];
