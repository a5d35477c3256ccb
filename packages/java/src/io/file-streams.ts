import { closeSync, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import { setJavaPackage } from '../core/class.js';
import { FileNotFoundException, IOException } from '../core/exceptions.js';
import type { int } from '../core/primitives.js';
import type { Charset } from '../nio/charset/index.js';
import { byteRange, InputStream, OutputStream } from './byte-streams.js';
import { type File, orElse, reasonOf } from './file.js';
import { InputStreamReader } from './readers.js';
import { OutputStreamWriter } from './writers.js';

/** Java closes a file that nobody refers to any more, and code that forgets `close()` relies on it. */
const forgotten = new FinalizationRegistry<number>((descriptor) => orElse(undefined, () => closeSync(descriptor)));

/** A file that has been opened already. */
interface Opened {
  readonly descriptor: number;
}

export class OpenFile {
  #descriptor: number | null;

  constructor(file: string | File | Opened, flags: string | number) {
    const isOpen = typeof file === 'object' && 'descriptor' in file;
    const name = isOpen ? '' : file.toString();
    try {
      this.#descriptor = isOpen ? file.descriptor : openSync(name, flags);
    } catch (error) {
      throw new FileNotFoundException(name.includes('\0') ? 'Invalid file path' : `${name} (${reasonOf(error)})`);
    }
    forgotten.register(this, this.#descriptor, this);
    if (!fstatSync(this.#descriptor).isDirectory()) return;
    this.close();
    throw new FileNotFoundException(`${name} (Is a directory)`);
  }

  use<T>(action: (descriptor: number) => T): T {
    if (this.#descriptor === null) throw new IOException('Stream Closed');
    try {
      return action(this.#descriptor);
    } catch (error) {
      throw new IOException(reasonOf(error));
    }
  }

  close(): void {
    if (this.#descriptor === null) return;
    forgotten.unregister(this);
    try {
      this.use(closeSync);
    } finally {
      this.#descriptor = null;
    }
  }
}

export class FileInputStream extends InputStream {
  readonly #file: OpenFile;
  #position = 0;

  /** @throws FileNotFoundException */
  constructor(file: string | File) {
    super();
    this.#file = new OpenFile(file, 'r');
  }

  read(target?: Uint8Array, offset?: int, length?: int): int {
    const space = target ? byteRange(target, offset, length) : new Uint8Array(1);
    const count = this.#file.use((descriptor) => readSync(descriptor, space));
    this.#position += count;
    return count === 0 && space.length > 0 ? -1 : target ? count : space[0];
  }

  override available(): int {
    return Math.max(
      0,
      Math.min(this.#file.use((descriptor) => fstatSync(descriptor).size) - this.#position, 2 ** 31 - 1),
    );
  }

  override close(): void {
    this.#file.close();
  }
}

export class FileOutputStream extends OutputStream {
  readonly #file: OpenFile;

  /** @throws FileNotFoundException */
  constructor(file: string | File | Opened, append = false) {
    super();
    this.#file = new OpenFile(file, append ? 'a' : 'w');
  }

  write(data: int | Uint8Array, offset?: int, length?: int): void {
    const bytes = typeof data === 'number' ? Uint8Array.of(data) : byteRange(data, offset, length);
    for (let at = 0; at < bytes.length;) at += this.#file.use((descriptor) => writeSync(descriptor, bytes, at));
  }

  override close(): void {
    this.#file.close();
  }
}

export class FileReader extends InputStreamReader {
  constructor(file: string | File, charset?: Charset) {
    super(new FileInputStream(file), charset);
  }
}

export class FileWriter extends OutputStreamWriter {
  constructor(file: string | File, append?: boolean);
  constructor(file: string | File, charset: Charset, append?: boolean);
  constructor(file: string | File, second?: boolean | Charset, append?: boolean) {
    super(new FileOutputStream(file, second === true || append), typeof second === 'boolean' ? undefined : second);
  }
}
setJavaPackage('java.io', { FileInputStream, FileOutputStream, FileReader, FileWriter });
