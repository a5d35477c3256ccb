import type { Location, Problem } from '../problems.js';
import { decodeText, locator } from '../text-file.js';
import { XmlError } from './tree.js';

/** Text to parse: a document, or what an entity stands for. */
export interface Source {
  readonly file: string;
  readonly text: string;
  locate(offset: number): Location;
}

const DECLARATION = /^\s*<\?xml\s[^<>]*\?>/;

function declaredEncoding(latin1: string): string | undefined {
  return /\sencoding\s*=\s*["']\s*([^"'\s]+)/.exec(DECLARATION.exec(latin1)?.[0] ?? '')?.[1];
}

/**
 * Decodes a file. Its XML declaration has then done its work and is blanked out, so that white space before it does no
 * harm and positions stay true.
 */
export function openSource(
  input: Uint8Array | string,
  { file, encoding, maxBytes }: { file: string; encoding?: string | null; maxBytes: number },
  warnings: Problem[],
): Source {
  const start = { file, line: 1, column: 1 };
  if (input.length > maxBytes) throw new XmlError(start, `the XML is larger than ${maxBytes} bytes. Make it smaller.`);
  let decoded;
  try {
    decoded =
      typeof input === 'string'
        ? { text: input.replace(/^\ufeff/, ''), doubt: null }
        : decodeText(input, encoding ?? declaredEncoding);
  } catch (error) {
    throw new XmlError(start, `the encoding "${(error as Error).message}" is unknown. Save and declare it as UTF-8.`);
  }
  const text = decoded.text
    .replace(DECLARATION, (declaration) => declaration.replace(/[^\r\n]/g, ' '))
    // DOS editors end a file with Ctrl-Z.
    // eslint-disable-next-line no-control-regex
    .replace(/\x1a\s{0,2}$/, '');
  const locate = locator(file, text);
  const { doubt } = decoded;
  if (doubt) warnings.push({ severity: 'warning', message: doubt.message, ...locate(doubt.offset) });
  return { file, text, locate };
}
