import { isUtf8 } from 'node:buffer';
import type { PageOrigins } from '@nodelet/support/source-map';
import { type DecodedText, decodeText, sniffEncoding, UnknownEncodingError } from '@nodelet/support/text-file';
import { JSP_NAMESPACE } from './xml-syntax.js';
import { Source } from './source.js';

export interface DecodedPage {
  readonly source: Source;
  readonly xml: boolean;
  /** The encoding that the file, its byte-order mark or its property group names; null if none does. */
  readonly encoding: string | null;
  /** The encoding that the text was read in. */
  readonly readAs: string;
  /** Set if the bytes do not seem to fit that encoding. */
  readonly doubt: DecodedText['doubt'];
}

export interface PageDefaults {
  /** From a `jsp-property-group`. */
  readonly pageEncoding?: string | null;
  readonly isXml?: boolean | null;
}

/** Finds the syntax and the encoding of a page by the rules of Jakarta Pages, chapter 4, and reads it. */
export function decodePage(
  file: string,
  bytes: Uint8Array,
  defaults: PageDefaults = {},
  origins?: PageOrigins,
): DecodedPage {
  const marked = sniffEncoding(bytes);
  const draft = new Source(file, decodeText(bytes, 'ISO-8859-1').text);
  const xml = defaults.isXml ?? (/\.(jspx|tagx)$/.test(file) || hasJspRoot(draft.text));
  const declared = xml ? prologEncoding(draft.text) : directiveEncoding(draft.text);
  const encoding = (xml ? null : defaults.pageEncoding) ?? declared?.name ?? marked ?? (xml ? 'UTF-8' : null);
  try {
    // A byte-order mark says how the file was really saved, whatever the text in it claims.
    const { text, encoding: readAs, doubt } = decodeText(bytes, () => encoding ?? 'ISO-8859-1');
    return {
      source: new Source(file, text, origins),
      xml,
      encoding,
      readAs,
      doubt: doubt ?? undeclared(bytes, text, encoding),
    };
  } catch (error) {
    if (!(error instanceof UnknownEncodingError)) throw error;
    return draft.fail(declared?.offset ?? 0, `The encoding "${encoding}" is not known. Use a name such as UTF-8.`);
  }
}

function undeclared(bytes: Uint8Array, text: string, encoding: string | null): DecodedText['doubt'] {
  const offset = encoding === null ? text.search(/[\x80-\xff]/) : -1;
  const message =
    'this file looks like UTF-8, but names no encoding and so is read as ISO-8859-1. Add pageEncoding="UTF-8".';
  return offset >= 0 && isUtf8(bytes) ? { offset, message } : null;
}

function hasJspRoot(text: string): boolean {
  const first = /<(?![?!])([\w.-]+:root\s[^<>]*)?/.exec(text.slice(0, 8192));
  return first?.[1]?.includes(JSP_NAMESPACE) ?? false;
}

interface Declared {
  readonly name: string;
  readonly offset: number;
}

function prologEncoding(text: string): Declared | null {
  const name = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']*)/.exec(text)?.[1];
  return name === undefined ? null : { name, offset: 0 };
}

function directiveEncoding(text: string): Declared | null {
  const starts = /<%--|<%@\s*(?:page|tag)\b|<jsp:directive\.(?:page|tag)\b/g;
  const attribute = /\s*(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
  let fromContentType: Declared | null = null;
  for (let start; (start = starts.exec(text));) {
    if (start[0] === '<%--') {
      starts.lastIndex = text.indexOf('--%>', starts.lastIndex);
      if (starts.lastIndex < 0) break;
      continue;
    }
    attribute.lastIndex = starts.lastIndex;
    for (let found; (found = attribute.exec(text)); starts.lastIndex = attribute.lastIndex) {
      const value = found[2] ?? found[3];
      if (found[1] === 'pageEncoding') return { name: value.trim(), offset: start.index };
      const name = found[1] === 'contentType' ? /charset=["']?\s*([^\s;"']+)/.exec(value)?.[1] : undefined;
      if (name) fromContentType ??= { name, offset: start.index };
    }
  }
  return fromContentType;
}
