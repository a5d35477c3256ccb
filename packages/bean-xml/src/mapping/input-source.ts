import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { FileNotFoundException, InputStream, Reader } from '@nodelet/java';

export type MappingSource = string | URL | Uint8Array | InputStream | Reader;

function readText(reader: Reader): string {
  let text = '';
  for (let unit = reader.read(); unit >= 0; unit = reader.read()) text += String.fromCharCode(unit);
  return text;
}

/** A mapping file: its path or `file:` URL, its bytes, or a stream or reader of it. */
export class InputSource {
  readonly #source: MappingSource;
  #content: Uint8Array | string | null = null;

  constructor(source: MappingSource) {
    const isUrl = source instanceof URL || (typeof source === 'string' && source.startsWith('file:'));
    this.#source = isUrl ? fileURLToPath(source) : source;
  }

  /** The path, if the source is a file. */
  getSystemId(): string | null {
    return typeof this.#source === 'string' ? this.#source : null;
  }

  /** @throws FileNotFoundException */
  getContent(): Uint8Array | string {
    return (this.#content ??= this.#read());
  }

  #read(): Uint8Array | string {
    const source = this.#source;
    if (source instanceof Uint8Array) return source;
    if (source instanceof InputStream) return source.readAllBytes();
    if (source instanceof Reader) return readText(source);
    try {
      return readFileSync(source);
    } catch (error) {
      throw new FileNotFoundException(`The mapping file ${String(source)} cannot be read. Check its path.`, error);
    }
  }
}
