import { createRequire } from 'node:module';
import { StringDecoder } from 'node:string_decoder';
import type Iconv from 'iconv-lite';

/** Turns bytes into text piece by piece; a character may span pieces. */
export interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

/** Turns text into bytes piece by piece. A character that the set cannot hold becomes one `?`. */
export interface Encoder {
  write(text: string): Buffer;
}

export interface Charset {
  /** The name that Java prefers, such as `ISO-8859-1` for `latin1`. */
  readonly name: string;
  decode(bytes: Uint8Array): string;
  encode(text: string): Buffer;
  newDecoder(): Decoder;
  newEncoder(): Encoder;
}

/** A view of the same memory. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function charset(name: string, newDecoder: () => Decoder, newEncoder: () => Encoder): Charset {
  return {
    name,
    newDecoder,
    newEncoder,
    encode: (text) => newEncoder().write(text),
    decode(bytes) {
      const decoder = newDecoder();
      return decoder.write(asBuffer(bytes)) + (decoder.end() ?? '');
    },
  };
}

function nodeCharset(name: string, encoding: 'utf8' | 'latin1', write: Encoder['write']): Charset {
  const base = charset(
    name,
    () => new StringDecoder(encoding),
    () => ({ write }),
  );
  return { ...base, decode: (bytes) => asBuffer(bytes).toString(encoding) };
}

export const UTF_8 = nodeCharset('UTF-8', 'utf8', (text) => Buffer.from(text));
export const ISO_8859_1 = nodeCharset('ISO-8859-1', 'latin1', (text) =>
  Buffer.from(text.replace(/[\u0100-\u{10ffff}]/gu, '?'), 'latin1'),
);

// Its tables are large, and most applications never leave UTF-8.
const iconv = (): typeof Iconv => createRequire(import.meta.url)('iconv-lite') as typeof Iconv;

function iconvCharset(name: string, key: string): Charset {
  const isUnicode = /^(utf|gb18030|cesu)/.test(key);
  // Java writes plain UTF-16 big-endian behind a byte-order mark, and reads it so when there is no mark.
  const marked = key === 'utf16';
  const decoding = { stripBOM: marked, defaultEncoding: 'utf16be' as const };
  return charset(
    name,
    () => iconv().getDecoder(key, decoding),
    () => {
      const encoder = iconv().getEncoder(marked ? 'utf16be' : key, { addBOM: marked });
      return { write: (text) => encoder.write(isUnicode ? text : text.replace(/[\u{10000}-\u{10ffff}]/gu, '?')) };
    },
  );
}

/** Java's spellings, less case and punctuation, and the name that each stands for. */
const JAVA_NAMES: [RegExp, string][] = [
  [/^(utf8|unicode11utf8)$/, 'UTF-8'],
  [/^((iso)?88591(1987)?|latin1|l1|(ibm|cp)819|isoir100|csisolatin1)$/, 'ISO-8859-1'],
  [/^(?:iso)?8859(\d+)(?:fdis)?$/, 'ISO-8859-$1'],
  [/^((us)?ascii7?|iso646us|646)$/, 'US-ASCII'],
  [/^(utf16|unicode|unicodebig)$/, 'UTF-16'],
  [/^(utf16be|unicodebigunmarked|xutf16be)$/, 'UTF-16BE'],
  [/^(utf16le|unicodelittleunmarked|xutf16le)$/, 'UTF-16LE'],
  [/^utf32$/, 'UTF-32BE'],
  [/^x?(?:cp|windows|ms)(125\d|874|949|950)$/, 'windows-$1'],
  [/^(sjis|shiftjis|xsjis|mskanji)$/, 'Shift_JIS'],
  [/^(ms932|windows31j|windows932)$/, 'windows-31j'],
  [/^(x?eucjp|eucjis)$/, 'EUC-JP'],
  [/^(euckr|ksc5601(1987)?)$/, 'EUC-KR'],
  [/^(x?euccn|gb2312)$/, 'GB2312'],
  [/^(gbk|cp936|ms936|windows936)$/, 'GBK'],
  [/^koi8r?$/, 'KOI8-R'],
  [/^x?mac(roman|cyrillic|greek|turkish)$/, 'mac$1'],
];
/** iconv-lite takes these, but they are no character sets. */
const NOT_CHARSETS = /^(base64|hex|binary|utf7.*|unicode11utf7|internal|\d+)$/;

const squeeze = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** Keyed by squeezed name, so that what clients send cannot grow it past the number of known names. */
const known = new Map([UTF_8, ISO_8859_1].map((set) => [squeeze(set.name), set]));

function lookUp(key: string, written: string): Charset | null {
  const alias = JAVA_NAMES.find(([pattern]) => pattern.test(key));
  const name = alias ? key.replace(...alias) : written;
  const target = squeeze(name);
  const existing = known.get(target);
  if (existing) return existing;
  return NOT_CHARSETS.test(target) || !iconv().encodingExists(target) ? null : iconvCharset(name, target);
}

/** The character set of an IANA or Java name (`UTF8`, `Cp1252`, `8859_1`, `SJIS`), or null. */
export function findCharset(name: string): Charset | null {
  if (name === 'UTF-8' || name === 'utf-8') return UTF_8;
  if (!/^[\w.:+-]{1,40}$/.test(name)) return null;
  const key = squeeze(name);
  const found = known.get(key) ?? lookUp(key, name);
  if (found) known.set(key, found);
  return found;
}
