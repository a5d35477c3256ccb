import { findCharset, ISO_8859_1 } from '@nodelet/java/internal/charset';
import { JSP_NAMESPACE } from './xml-syntax.js';
import { Source } from './source.js';

export interface DecodedPage {
  readonly source: Source;
  readonly xml: boolean;
  /** The encoding that the file, its byte-order mark or its property group names; null if none does. */
  readonly encoding: string | null;
  /** The encoding that the text was read in. */
  readonly readAs: string;
}

export interface PageDefaults {
  /** From a `jsp-property-group`. */
  readonly pageEncoding?: string | null;
  readonly isXml?: boolean | null;
}

const MARKS: [encoding: string, bytes: number[]][] = [
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-16BE', [0xfe, 0xff]],
  ['UTF-16LE', [0xff, 0xfe]],
];

/** UTF-16 with no mark shows in the zero halves of the ASCII that every page begins with. */
function unmarkedWide(bytes: Uint8Array): string | undefined {
  const zeros = [...bytes.subarray(0, 4)].map((byte) => Number(byte === 0)).join('');
  return { '1010': 'UTF-16BE', '0101': 'UTF-16LE' }[zeros];
}

/** Finds the syntax and the encoding of a page by the rules of Jakarta Pages, chapter 4, and reads it. */
export function decodePage(file: string, bytes: Uint8Array, defaults: PageDefaults = {}): DecodedPage {
  const [marked, mark] = MARKS.find(([, start]) => start.every((byte, i) => bytes[i] === byte)) ?? [
    unmarkedWide(bytes),
    [],
  ];
  const content = bytes.subarray(mark.length);
  const draft = new Source(file, (marked ? findCharset(marked)! : ISO_8859_1).decode(content));
  const xml = defaults.isXml ?? (/\.(jspx|tagx)$/.test(file) || hasJspRoot(draft.text));
  const declared = xml ? prologEncoding(draft.text) : directiveEncoding(draft.text);
  const encoding = (xml ? null : defaults.pageEncoding) ?? declared?.name ?? marked ?? (xml ? 'UTF-8' : null);
  const charset =
    findCharset(encoding ?? 'ISO-8859-1') ??
    draft.fail(
      declared?.offset ?? 0,
      `The encoding "${encoding}" is not known. Use a name such as UTF-8 or ISO-8859-1.`,
    );
  // A mark says how the file was really saved, whatever the text in it claims.
  if (marked) return { source: draft, xml, encoding, readAs: marked };
  return { source: new Source(file, charset.decode(content)), xml, encoding, readAs: charset.name };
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
      const name = found[1] === 'contentType' ? /charset=["']?\s*([^\s;"']+)/i.exec(value)?.[1] : undefined;
      if (name) fromContentType ??= { name, offset: start.index };
    }
  }
  return fromContentType;
}
