import { isUtf8 } from 'node:buffer';
import { createWriteStream } from 'node:fs';
import { mkdir, readdir, rm, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { crc32 } from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { DEFAULT_LIMITS, flagOf } from '../settings/limits.js';

export interface WarLimits {
  /** Files and folders, including the folders that paths imply. */
  readonly maxEntries: number;
  /** Of all files together, unpacked. */
  readonly maxBytes: number;
}

const WAR_LIMITS: WarLimits = { maxEntries: 100_000, maxBytes: DEFAULT_LIMITS.maxWarSize };

type Yauzl = typeof import('yauzl');

const FILE_TYPE = 0o170000;
/** A file, a folder, and the two ways in which an archiver gives no type. */
const PLAIN_TYPES = [0o100000, 0o040000, 0, FILE_TYPE];
const UNPACK_YOURSELF = 'If you trust it, unpack it yourself and run the folder.';

/** A fault whose message already gives the remedy. */
class Refusal extends Error {}

class Extraction {
  readonly #folders = new Set<string>();
  #files = 0;
  #bytes = 0;

  constructor(
    private readonly yauzl: Yauzl,
    private readonly zip: ZipFile,
    private readonly into: string,
    private readonly limits: WarLimits,
  ) {}

  async run(): Promise<void> {
    this.#checkCount(this.zip.entryCount);
    const folderTimes = new Map<string, Date>();
    for await (const entry of this.zip.eachEntry()) {
      const name = this.#nameOf(entry);
      const segments = name.split('/').filter((segment) => segment !== '' && segment !== '.');
      if (segments.length === 0) continue;
      const path = join(this.into, ...segments);
      if (name.endsWith('/')) {
        await this.#makeFolders(segments);
        folderTimes.set(path, entry.getLastModDate());
      } else {
        await this.#makeFolders(segments.slice(0, -1));
        await this.#writeFile(entry, name, path);
      }
    }
    // Last, as each file that is added touches its folder.
    for (const [path, time] of folderTimes) await utimes(path, time, time);
  }

  #nameOf(entry: Entry): string {
    const { fileNameRaw: raw, generalPurposeBitFlag: flags, extraFields } = entry;
    // Java reads names as UTF-8 whether or not the archive says so.
    const decoded = isUtf8(raw) ? raw.toString() : this.yauzl.getFileNameLowLevel(flags, raw, extraFields, false);
    const name = decoded.replaceAll('\\', '/');
    const shown = `the entry ${JSON.stringify(name)}`;
    if (/^\/.|^[a-z]:|(^|\/)\.\.[ .]*(\/|$)|\0/i.test(name) || (process.platform === 'win32' && name.includes(':'))) {
      throw new Refusal(`${shown} points outside the application. Build the archive again with relative paths.`);
    }
    if (!PLAIN_TYPES.includes((entry.externalFileAttributes >>> 16) & FILE_TYPE)) {
      throw new Refusal(`${shown} is a link or a device. Build the archive again with the file itself.`);
    }
    if (entry.isEncrypted()) throw new Refusal(`${shown} is encrypted. Build the archive again without a password.`);
    return name;
  }

  #checkCount(count: number): void {
    const { maxEntries } = this.limits;
    if (count > maxEntries) throw new Refusal(`it has more than ${maxEntries} files and folders. ${UNPACK_YOURSELF}`);
  }

  #checkSize(bytes: number): void {
    const { maxBytes } = this.limits;
    if (bytes > maxBytes)
      throw new Refusal(`it unpacks to more than ${maxBytes} bytes (${flagOf('maxWarSize')}). ${UNPACK_YOURSELF}`);
  }

  async #makeFolders(segments: string[]): Promise<void> {
    let path = this.into;
    for (const segment of segments) {
      path = join(path, segment);
      if (this.#folders.has(path)) continue;
      this.#checkCount(this.#folders.add(path).size + this.#files);
      await mkdir(path, { recursive: true });
    }
  }

  async #writeFile(entry: Entry, name: string, path: string): Promise<void> {
    this.#checkCount(this.#folders.size + ++this.#files);
    // The declared size only lets an honest archive be refused early. The count below is what binds.
    this.#checkSize(this.#bytes + entry.uncompressedSize);
    let checksum = 0;
    const count = (chunk: Buffer): Buffer => {
      this.#checkSize((this.#bytes += chunk.length));
      checksum = crc32(chunk, checksum);
      return chunk;
    };
    await pipeline(
      await this.zip.openReadStreamPromise(entry),
      async function* (chunks: AsyncIterable<Buffer>) {
        for await (const chunk of chunks) yield count(chunk);
      },
      createWriteStream(path),
    );
    if (checksum !== entry.crc32) throw new Error(`the entry ${JSON.stringify(name)} fails its checksum`);
    const time = entry.getLastModDate();
    await utimes(path, time, time);
  }
}

function explain(error: NodeJS.ErrnoException, file: string): string {
  if (error instanceof Refusal) return error.message;
  if (error.code === 'ENOENT' && error.path === file) return 'it does not exist. Check the path.';
  if (error.path !== file && ['EEXIST', 'EISDIR', 'ENOTDIR'].includes(error.code ?? '') && error.syscall !== 'read') {
    return `"${error.path}" is both a file and a folder in it. Build the archive again with one of the two.`;
  }
  if (error.syscall) return `${error.message}. Check the path, its permissions and the free space.`;
  return `it is damaged or is not a zip archive (${error.message}). Build or copy it again.`;
}

/**
 * Unpacks a `.war` into a folder that is empty or does not exist yet. If it fails, the folder is left empty, and the
 * Error names the file and the remedy.
 */
export async function extractWar(file: string, into: string, limits: Partial<WarLimits> = {}): Promise<void> {
  await mkdir(into, { recursive: true });
  if ((await readdir(into)).length > 0) {
    throw new Error(`Cannot unpack ${file}: ${into} is not empty. Give an empty folder.`);
  }
  const { default: yauzl } = await import('yauzl');
  let zip: ZipFile | undefined;
  try {
    zip = await yauzl.openPromise(file, { autoClose: false, decodeStrings: false, validateEntrySizes: false });
    await new Extraction(yauzl, zip, into, { ...WAR_LIMITS, ...limits }).run();
  } catch (error) {
    for (const name of await readdir(into)) await rm(join(into, name), { recursive: true, force: true });
    throw new Error(`Cannot unpack ${file}: ${explain(error as Error, file)}`, { cause: error });
  } finally {
    zip?.close();
  }
}
