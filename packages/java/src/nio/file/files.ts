import { isUtf8 } from 'node:buffer';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { InputStream, OutputStream } from '../../io/byte-streams.js';
import { FileInputStream, FileOutputStream } from '../../io/file-streams.js';
import { orElse, temporaryName } from '../../io/file.js';
import { BufferedWriter } from '../../io/filters.js';
import { BufferedReader, InputStreamReader } from '../../io/readers.js';
import { OutputStreamWriter } from '../../io/writers.js';
import { Enum } from '../../core/enum.js';
import type { int, long } from '../../core/primitives.js';
import { JString } from '../../lang/string.js';
import type { CharSequence } from '../../core/text.js';
import { ArrayList } from '../../util/collections/array-list.js';
import type { List } from '../../util/collections/list.js';
import { Stream } from '../../util/stream/streams.js';
import { Charset, MalformedInputException, StandardCharsets } from '../charset/index.js';
import { attempt, FileAlreadyExistsException } from './exceptions.js';
import { Path } from './path.js';
import { mediaTypeOf } from '../../net/media-types.js';
import { FileTime } from './attribute/index.js';
import { DirectoryStream, globPattern } from './directory-stream.js';

export class StandardOpenOption extends Enum {
  static readonly READ = new StandardOpenOption('READ');
  static readonly WRITE = new StandardOpenOption('WRITE');
  static readonly APPEND = new StandardOpenOption('APPEND');
  static readonly TRUNCATE_EXISTING = new StandardOpenOption('TRUNCATE_EXISTING');
  static readonly CREATE = new StandardOpenOption('CREATE');
  static readonly CREATE_NEW = new StandardOpenOption('CREATE_NEW');
}

export class StandardCopyOption extends Enum {
  static readonly REPLACE_EXISTING = new StandardCopyOption('REPLACE_EXISTING');
  static readonly COPY_ATTRIBUTES = new StandardCopyOption('COPY_ATTRIBUTES');
  static readonly ATOMIC_MOVE = new StandardCopyOption('ATOMIC_MOVE');
}

const { O_APPEND, O_CREAT, O_EXCL, O_TRUNC, O_WRONLY } = fs.constants;
/** By ordinal of `StandardOpenOption`. */
const OPEN_FLAGS = [0, 0, O_APPEND, O_TRUNC, O_CREAT, O_CREAT | O_EXCL];

const nameOf = (path: Path): string => path.toString() || '.';
const fileOf = (path: Path): ReturnType<Path['toFile']> => Path.of(nameOf(path)).toFile();
const isLinkOrFile = (path: Path): boolean => orElse(false, () => Boolean(fs.lstatSync(nameOf(path))));

/** The arguments that may start with a character set, apart. */
function split(rest: unknown[]): [Charset, StandardOpenOption[]] {
  return rest[0] instanceof Charset
    ? [rest[0], rest.slice(1) as StandardOpenOption[]]
    : [StandardCharsets.UTF_8, rest as StandardOpenOption[]];
}

function using<S extends { close(): void }, T>(stream: S, action: (stream: S) => T): T {
  try {
    return action(stream);
  } finally {
    stream.close();
  }
}

function makeWay(target: Path, options: StandardCopyOption[]): void {
  if (!isLinkOrFile(target)) return;
  if (!options.includes(StandardCopyOption.REPLACE_EXISTING)) throw new FileAlreadyExistsException(target.toString());
  Files.delete(target);
}

/** Every method is synchronous, as in Java. */
export abstract class Files {
  static exists(path: Path): boolean {
    return fileOf(path).exists();
  }

  static notExists(path: Path): boolean {
    return !Files.exists(path);
  }

  static isDirectory(path: Path): boolean {
    return fileOf(path).isDirectory();
  }

  static isRegularFile(path: Path): boolean {
    return fileOf(path).isFile();
  }

  static isReadable(path: Path): boolean {
    return fileOf(path).canRead();
  }

  static isWritable(path: Path): boolean {
    return fileOf(path).canWrite();
  }

  static isSameFile(a: Path, b: Path): boolean {
    return a.equals(b) || a.toRealPath().equals(b.toRealPath());
  }

  static size(path: Path): long {
    return attempt(() => fs.statSync(nameOf(path)).size);
  }

  static getLastModifiedTime(path: Path): FileTime {
    Files.size(path);
    return FileTime.fromMillis(fileOf(path).lastModified());
  }

  static setLastModifiedTime(path: Path, time: FileTime): Path {
    return attempt(() => (fs.utimesSync(nameOf(path), new Date(), new Date(time.toMillis())), path));
  }

  static isHidden(path: Path): boolean {
    return fileOf(path).isHidden();
  }

  static isSymbolicLink(path: Path): boolean {
    return orElse(false, () => fs.lstatSync(nameOf(path)).isSymbolicLink());
  }

  static readAllBytes(path: Path): Uint8Array {
    return attempt(() => fs.readFileSync(nameOf(path)));
  }

  static readString(path: Path, charset: Charset = StandardCharsets.UTF_8): string {
    const bytes = Files.readAllBytes(path);
    if (charset === StandardCharsets.UTF_8 && !isUtf8(bytes)) throw new MalformedInputException('Input length = 1');
    return JString.create(bytes, charset);
  }

  static lines(path: Path, charset?: Charset): Stream<string> {
    return JString.lines(Files.readString(path, charset));
  }

  static readAllLines(path: Path, charset?: Charset): List<string> {
    return new ArrayList(Files.lines(path, charset));
  }

  static newInputStream(path: Path, ..._options: StandardOpenOption[]): InputStream {
    attempt(() => fs.accessSync(nameOf(path), fs.constants.R_OK));
    return new FileInputStream(nameOf(path));
  }

  static newOutputStream(path: Path, ...options: StandardOpenOption[]): OutputStream {
    const flags = options.reduce(
      (all, option) => all | OPEN_FLAGS[option.ordinal()],
      options.length > 0 ? O_WRONLY : O_WRONLY | O_CREAT | O_TRUNC,
    );
    return new FileOutputStream({ descriptor: attempt(() => fs.openSync(nameOf(path), flags)) });
  }

  static newBufferedReader(path: Path, charset?: Charset): BufferedReader {
    return new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset));
  }

  static newBufferedWriter(path: Path, ...options: StandardOpenOption[]): BufferedWriter;
  static newBufferedWriter(path: Path, charset: Charset, ...options: StandardOpenOption[]): BufferedWriter;
  static newBufferedWriter(path: Path, ...rest: unknown[]): BufferedWriter {
    const [charset, options] = split(rest);
    return new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(path, ...options), charset));
  }

  static write(path: Path, content: Uint8Array | Iterable<CharSequence>, ...options: StandardOpenOption[]): Path;
  static write(path: Path, lines: Iterable<CharSequence>, charset: Charset, ...options: StandardOpenOption[]): Path;
  static write(path: Path, content: Uint8Array | Iterable<CharSequence>, ...rest: unknown[]): Path {
    const [charset, options] = split(rest);
    const bytes =
      content instanceof Uint8Array
        ? content
        : JString.getBytes(Array.from(content, (line) => `${line.toString()}\n`).join(''), charset);
    using(Files.newOutputStream(path, ...options), (out) => out.write(bytes));
    return path;
  }

  static writeString(path: Path, text: CharSequence, ...options: StandardOpenOption[]): Path;
  static writeString(path: Path, text: CharSequence, charset: Charset, ...options: StandardOpenOption[]): Path;
  static writeString(path: Path, text: CharSequence, ...rest: unknown[]): Path {
    const [charset, options] = split(rest);
    return Files.write(path, JString.getBytes(text.toString(), charset), ...options);
  }

  static copy(source: Path, target: Path, ...options: StandardCopyOption[]): Path;
  static copy(source: InputStream, target: Path, ...options: StandardCopyOption[]): long;
  static copy(source: Path, target: OutputStream): long;
  static copy(source: Path | InputStream, target: Path | OutputStream, ...options: StandardCopyOption[]): Path | long {
    if (target instanceof OutputStream)
      return using(Files.newInputStream(source as Path), (stream) => stream.transferTo(target));
    if (source instanceof InputStream) {
      makeWay(target, options);
      return using(Files.newOutputStream(target, StandardOpenOption.CREATE_NEW), (out) => source.transferTo(out));
    }
    const { atime, mtime } = attempt(() => fs.statSync(nameOf(source)));
    if (Files.exists(target) && Files.isSameFile(source, target)) return target;
    makeWay(target, options);
    if (Files.isDirectory(source)) Files.createDirectory(target);
    else attempt(() => fs.copyFileSync(nameOf(source), nameOf(target)));
    if (options.includes(StandardCopyOption.COPY_ATTRIBUTES))
      attempt(() => fs.utimesSync(nameOf(target), atime, mtime));
    return target;
  }

  static move(source: Path, target: Path, ...options: StandardCopyOption[]): Path {
    Files.size(source);
    if (Files.exists(target) && Files.isSameFile(source, target)) return target;
    if (options.includes(StandardCopyOption.ATOMIC_MOVE))
      return attempt(() => (fs.renameSync(nameOf(source), nameOf(target)), target));
    makeWay(target, options);
    // A rename cannot cross file systems, as from the temporary folder it often must.
    if (!fileOf(source).renameTo(fileOf(target))) {
      Files.copy(source, target, StandardCopyOption.COPY_ATTRIBUTES);
      Files.delete(source);
    }
    return target;
  }

  static delete(path: Path): void {
    attempt(() => (fs.lstatSync(nameOf(path)).isDirectory() ? fs.rmdirSync : fs.unlinkSync)(nameOf(path)));
  }

  static deleteIfExists(path: Path): boolean {
    const existed = isLinkOrFile(path);
    if (existed) Files.delete(path);
    return existed;
  }

  static createFile(path: Path): Path {
    return Files.write(path, [], StandardOpenOption.CREATE_NEW);
  }

  static createDirectory(path: Path): Path {
    return attempt(() => (fs.mkdirSync(nameOf(path)), path));
  }

  static createDirectories(path: Path): Path {
    return attempt(() => (fs.mkdirSync(nameOf(path), { recursive: true }), path));
  }

  static createTempFile(prefix: string | null, suffix: string | null): Path;
  static createTempFile(folder: Path, prefix: string | null, suffix: string | null): Path;
  static createTempFile(...parts: (Path | string | null)[]): Path {
    const folder = parts.length === 3 ? (parts.shift() as Path) : Path.of(tmpdir());
    const path = folder.resolve(
      temporaryName((parts[0] as string | null) ?? '', (parts[1] as string | null) ?? '.tmp'),
    );
    attempt(() => fs.closeSync(fs.openSync(nameOf(path), 'wx', 0o600)));
    return path;
  }

  static createTempDirectory(prefix: string | null): Path;
  static createTempDirectory(folder: Path, prefix: string | null): Path;
  static createTempDirectory(...parts: (Path | string | null)[]): Path {
    const folder = parts.length === 2 ? (parts.shift() as Path) : Path.of(tmpdir());
    const path = folder.resolve(temporaryName((parts[0] as string | null) ?? '', ''));
    return attempt(() => (fs.mkdirSync(nameOf(path), 0o700), path));
  }

  static list(folder: Path): Stream<Path> {
    return new Stream(attempt(() => fs.readdirSync(nameOf(folder))).map((name) => folder.resolve(name)));
  }

  static newDirectoryStream(folder: Path, glob = '*'): DirectoryStream<Path> {
    const pattern = globPattern(glob);
    return new DirectoryStream(Files.list(folder).filter((path) => pattern.test(fileOf(path).getName())));
  }

  /** It does not follow links. */
  static walk(start: Path, depth: int = Infinity): Stream<Path> {
    const descends = attempt(() => fs.lstatSync(nameOf(start))).isDirectory() && depth > 0;
    return descends
      ? Stream.concat(
          Stream.of(start),
          Files.list(start).flatMap((path) => Files.walk(path, depth - 1)),
        )
      : Stream.of(start);
  }

  static probeContentType(path: Path): string | null {
    return mediaTypeOf(path.toString());
  }
}
