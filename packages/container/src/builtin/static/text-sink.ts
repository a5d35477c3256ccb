import { getCharset } from '@nodelet/java/internal/charset';
import type { Charset, Decoder } from '@nodelet/support/charset';
import { PrintWriter, type ServletOutputStream } from '@nodelet/servlet-api';
import type { Sink } from './transfer.js';

/** UTF-32LE comes before UTF-16LE, whose mark begins its own. */
const MARKS: [hex: string, encoding: string][] = [
  ['efbbbf', 'UTF-8'],
  ['fffe0000', 'UTF-32LE'],
  ['0000feff', 'UTF-32BE'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
];

export interface TextRules {
  /** What a file with no byte-order mark is written in. */
  readonly fileEncoding: Charset;
  /** The init parameter `useBomIfPresent`: drop a mark and believe it, only drop it, or leave it. */
  readonly mark: string;
}

export function isText(type: string | null): boolean {
  return type === null || /^text\/|(xml|javascript|json)\s*(;|$)/i.test(type);
}

/** Fits a file into a response that has a character set or content of its own. */
export class TextSink implements Sink {
  readonly #out: PrintWriter | ServletOutputStream;
  readonly #rules: TextRules;
  readonly #target: Charset | null;
  #started = false;
  #decoder: Decoder | null = null;
  #encode: ((text: string) => Buffer) | null = null;

  /** Bytes for a stream are converted to `target`, if there is one. */
  constructor(out: PrintWriter | ServletOutputStream, rules: TextRules, target: Charset | null) {
    this.#out = out;
    this.#rules = rules;
    this.#target = target;
  }

  write(bytes: Buffer): void {
    const content = this.#started ? bytes : this.#start(bytes);
    if (this.#decoder === null) (this.#out as ServletOutputStream).write(content);
    else this.#print(this.#decoder.write(content));
  }

  drain(): Promise<void> {
    return this.#out.drain();
  }

  end(): void {
    this.#print(this.#decoder?.end() ?? '');
  }

  #start(bytes: Buffer): Buffer {
    this.#started = true;
    const head = this.#rules.mark === 'pass-through' ? '' : bytes.toString('hex', 0, 4);
    const [mark, marked] = MARKS.find(([hex]) => head.startsWith(hex)) ?? ['', null];
    const source = marked !== null && this.#rules.mark === 'true' ? getCharset(marked) : this.#rules.fileEncoding;
    if (this.#out instanceof PrintWriter) {
      this.#decoder = source.newDecoder();
    } else if (this.#target !== null && this.#target.name !== source.name) {
      const encoder = this.#target.newEncoder();
      this.#decoder = source.newDecoder();
      this.#encode = (text) => encoder.write(text);
    }
    return bytes.subarray(mark.length / 2);
  }

  #print(text: string): void {
    if (text === '') return;
    if (this.#encode === null) (this.#out as PrintWriter).write(text);
    else (this.#out as ServletOutputStream).write(this.#encode(text));
  }
}
