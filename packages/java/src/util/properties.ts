import { ISO_8859_1 } from '@nodelet/support/charset';
import { log } from '../core/log-sink.js';
import { decodeText, locator } from '@nodelet/support/text-file';
import { InputStream, type OutputStream, writeChunk } from '../io/byte-streams.js';
import type { Reader } from '../io/readers.js';
import { type PrintWriter, StringWriter, Writer } from '../io/writers.js';
import { setJavaPackage } from '../core/class.js';
import { IllegalArgumentException } from '../core/exceptions.js';
import type { int } from '../core/primitives.js';
import { stringOf } from '../core/values.js';
import { ConcurrentHashMap } from './concurrent/concurrent-hash-map.js';
import { JDate } from './dates/date.js';
import type { Enumeration } from './collections/enumeration.js';
import { Hashtable } from './collections/hash-map.js';
import { HashSet } from './collections/hash-set.js';
import type { JSet } from './collections/set.js';
import type { PrintStream } from '../io/print-stream.js';

const ESCAPES: Record<string, string | undefined> = { t: '\t', n: '\n', r: '\r', f: '\f' };

/**
 * By its byte-order mark, else as UTF-8, with any byte that is not UTF-8 read as windows-1252. That is logged unless the
 * file is plain ISO-8859-1, which Java reads in the same way.
 */
export function decodeProperties(bytes: Uint8Array, file = 'a properties file'): string {
  const { text, doubt } = decodeText(bytes);
  if (doubt && text !== ISO_8859_1.decode(bytes)) {
    const { line, column } = locator(file, text)(doubt.offset);
    const message = doubt.message.replace(/, or declare .*/, '.');
    log('warn', 'java.util.Properties', `${file}:${line}:${column}: ${message}`);
  }
  return text;
}

function endsInEscape(line: string): boolean {
  let start = line.length;
  while (line[start - 1] === '\\') start--;
  return (line.length - start) % 2 === 1;
}

/** The keys and values of a `.properties` file. `file` is for the message about a malformed escape. */
export function* parseProperties(text: string, file?: string): Generator<[string, string]> {
  const lines = text
    .replace(/^\ufeff/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.replace(/^[ \t\f]+/, ''));
  for (let at = 0; at < lines.length; at++) {
    if (/^([#!]|$)/.test(lines[at])) continue;
    const place = `${file ? `${file}:` : 'line '}${at + 1}`;
    let line = '';
    while (endsInEscape(lines[at] ?? '')) line += lines[at++].slice(0, -1);
    line += lines[at] ?? '';
    const unescape = (part: string): string =>
      part.replace(/\\(?:u([\da-fA-F]{4})|([^]))/g, (_, hex?: string, other = '') => {
        if (other === 'u')
          throw new IllegalArgumentException(`Malformed \\uxxxx encoding. (${place}: write a backslash as \\\\)`);
        return hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[other as string] ?? (other as string));
      });
    let keyEnd = 0;
    while (keyEnd < line.length && !'=: \t\f'.includes(line[keyEnd])) keyEnd += line[keyEnd] === '\\' ? 2 : 1;
    if (line !== '')
      yield [unescape(line.slice(0, keyEnd)), unescape(line.slice(keyEnd).replace(/^[ \t\f]*[=:]?[ \t\f]*/, ''))];
  }
}

const unicodeEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;

function escape(text: string, spaces: RegExp): string {
  const named = (unit: string): string => Object.keys(ESCAPES).find((letter) => ESCAPES[letter] === unit) ?? unit;
  return text.replace(/[\\=:#!\t\n\r\f]/g, (unit) => `\\${named(unit)}`).replace(spaces, '\\ ');
}

/** Java's extends `Hashtable`, but stores and orders its entries as a `ConcurrentHashMap`. */
export class Properties extends ConcurrentHashMap<unknown, unknown> {
  protected defaults: Properties | null;

  constructor(defaults: Properties | int | null = null) {
    super();
    this.defaults = typeof defaults === 'number' ? null : defaults;
  }

  getProperty(key: string, fallback: string | null = null): string | null {
    const value = this.get(key);
    return typeof value === 'string' ? value : (this.defaults?.getProperty(key) ?? fallback);
  }

  setProperty(key: string, value: string): unknown {
    return this.put(key, value);
  }

  /** Unlike Java's, this reads a stream that is UTF-8 as UTF-8. */
  load(source: InputStream | Reader): void {
    const text = new StringWriter();
    if (source instanceof InputStream) text.write(decodeProperties(source.readAllBytes()));
    else source.transferTo(text);
    for (const [key, value] of parseProperties(text.toString())) this.put(key, value);
  }

  store(target: OutputStream | Writer, comments: string | null): void {
    const header =
      comments === null
        ? []
        : [
            `#${comments.replace(/(?:\r\n?|\n)([#!]?)/g, (_, mark: string) => `\n${mark || '#'}`).replace(/[\u0100-\uffff]/g, unicodeEscape)}`,
          ];
    const entries = Array.from(
      this,
      ([key, value]) => `${escape(stringOf(key), / /g)}=${escape(stringOf(value), /^ /)}`,
    );
    const body = target instanceof Writer ? entries : entries.map((line) => line.replace(/[^ -~]/g, unicodeEscape));
    const text = [...header, `#${new JDate().toString()}`, ...body, ''].join('\n');
    if (target instanceof Writer) target.write(text);
    else writeChunk(target, ISO_8859_1.encode(text));
    target.flush();
  }

  #allKeys(): unknown[] {
    return [...(this.defaults ? this.defaults.#allKeys() : []), ...this.keySet()];
  }

  stringPropertyNames(): JSet<string> {
    const names = new HashSet<string>();
    for (const key of this.#allKeys()) if (typeof key === 'string' && this.getProperty(key) !== null) names.add(key);
    return names;
  }

  propertyNames(): Enumeration<unknown> {
    const names = new Hashtable<unknown, boolean>();
    for (const key of this.#allKeys()) names.put(key, true);
    return names.keys();
  }

  override clone(): unknown {
    const copy = new Properties(this.defaults);
    copy.putAll(this);
    return copy;
  }

  list(out: PrintStream | PrintWriter): void {
    out.println('-- listing properties --');
    for (const key of this.propertyNames() as Enumeration<string>) {
      const value = this.getProperty(key)!;
      out.println(`${key}=${value.length > 40 ? `${value.slice(0, 37)}...` : value}`);
    }
  }
}
setJavaPackage('java.util', { Properties });
