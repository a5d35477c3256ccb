/** The bytes of a user's text file as a string, however their editor saved it. */
import { isUtf8 } from 'node:buffer';
import { asBuffer, findCharset } from './charset.js';
import type { Location } from './problems.js';

export interface DecodedText {
  /** Without a byte-order mark. Line ends are as they were. */
  readonly text: string;
  /** The character set that was used. */
  readonly encoding: string;
  /** Set if the bytes did not fit the expected character set: the first such place in `text`, and what to tell the user. */
  readonly doubt: { readonly offset: number; readonly message: string } | null;
}

/** Its message is the name of the encoding. */
export class UnknownEncodingError extends Error {}

const MARKS: [bytes: number[], encoding: string][] = [
  [[0xef, 0xbb, 0xbf], 'UTF-8'],
  [[0xff, 0xfe, 0, 0], 'UTF-32LE'],
  [[0, 0, 0xfe, 0xff], 'UTF-32BE'],
  [[0xff, 0xfe], 'UTF-16LE'],
  [[0xfe, 0xff], 'UTF-16BE'],
];

/** The Unicode encoding that the bytes show by a byte-order mark or, for UTF-16, by where their zeros fall. */
export function sniffEncoding(bytes: Uint8Array): string | null {
  const marked = MARKS.find(([mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return marked[1];
  const units = Math.min(bytes.length >> 1, 512);
  let [little, big] = [0, 0];
  for (let unit = 0; unit < units; unit++) {
    if (bytes[2 * unit] !== 0 && bytes[2 * unit + 1] === 0) little++;
    if (bytes[2 * unit] === 0 && bytes[2 * unit + 1] !== 0) big++;
  }
  if (Math.max(little, big) * 4 <= units || Math.min(little, big) * 4 > Math.max(little, big)) return null;
  return little > big ? 'UTF-16LE' : 'UTF-16BE';
}

/** A run of ASCII and of sequences that look like UTF-8, or else one byte, in bytes read as Latin-1. */
const UTF_8_OR_BYTE = /[\0-\x7f]+|[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[^]/g;

/** Keeps what is valid UTF-8, as in a file that two editors have had a turn at, and reads the rest as windows-1252. */
function decodeMixed(bytes: Buffer): DecodedText {
  const windows = findCharset('windows-1252')!.decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const legacy = (char: string): string => windows[char.charCodeAt(0)].replace('\ufffd', char);
  let text = '';
  let offset = -1;
  for (const [piece] of bytes.toString('latin1').matchAll(UTF_8_OR_BYTE)) {
    const sequence = piece < '\x80' || piece.length === 1 ? null : Buffer.from(piece, 'latin1');
    if (piece < '\x80') text += piece;
    else if (sequence && isUtf8(sequence)) text += sequence.toString();
    else {
      if (offset < 0) offset = text.length;
      text += [...piece].map(legacy).join('');
    }
  }
  const message =
    `this byte is not UTF-8, so it and others like it were read as windows-1252 ("${text[offset]}"). ` +
    'Save the file as UTF-8, or declare the encoding that it has.';
  return { text, encoding: 'windows-1252', doubt: { offset, message } };
}

function decodeAs(bytes: Buffer, name: string): DecodedText {
  const charset = findCharset(name);
  if (charset?.name === 'UTF-8' || charset?.name === 'US-ASCII') {
    return isUtf8(bytes) ? { text: bytes.toString(), encoding: 'UTF-8', doubt: null } : decodeMixed(bytes);
  }
  const encoding = charset?.name ?? name;
  const text = charset ? charset.decode(bytes) : decodeWithIcu(bytes, name);
  const offset = text.indexOf('\ufffd');
  const message = `the bytes here are not valid ${encoding}. Retype the character, or declare the file's true encoding.`;
  return { text, encoding, doubt: offset < 0 ? null : { offset, message } };
}

/** For the sets that iconv-lite lacks, such as ISO-2022-JP. */
function decodeWithIcu(bytes: Buffer, name: string): string {
  try {
    return new TextDecoder(name).decode(bytes);
  } catch {
    throw new UnknownEncodingError(name);
  }
}

/**
 * Decodes by the first of: what the bytes show (see `sniffEncoding`), the declared encoding, UTF-8. `declared` is a
 * name, or finds one in the file read as Latin-1.
 *
 * @throws UnknownEncodingError if the declared encoding is unknown
 */
export function decodeText(
  bytes: Uint8Array,
  declared?: string | null | ((latin1: string) => string | null | undefined),
): DecodedText {
  const buffer = asBuffer(bytes);
  let name = sniffEncoding(buffer);
  if (name === null) {
    name = (typeof declared === 'function' ? declared(buffer.toString('latin1')) : declared) ?? 'UTF-8';
    // A declaration that could be read one byte at a time is not in the wide encoding that it names.
    if (typeof declared === 'function' && /^(utf-?(16|32)|ucs-?[24]|unicode|iso-10646)/i.test(name)) name = 'UTF-8';
  }
  const decoded = decodeAs(buffer, name);
  const marks = /^\ufeff*/.exec(decoded.text)![0].length;
  const doubt = decoded.doubt && { ...decoded.doubt, offset: decoded.doubt.offset - marks };
  return { text: decoded.text.slice(marks), encoding: decoded.encoding, doubt };
}

/** Turns offsets in a text into lines and columns. A line ends with LF, CRLF or CR. */
export function locator(file: string, text: string): (offset: number) => Location {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { file, line: low + 1, column: Math.max(0, offset - starts[low]) + 1 };
  };
}
