import {
  type HttpServletRequest,
  SC_BAD_REQUEST,
  SC_REQUEST_ENTITY_TOO_LARGE,
  SC_UNSUPPORTED_MEDIA_TYPE,
} from '@nodelet/servlet-api';
import { Refusal } from './refusal.js';

const MAX_BODY_BYTES = 256 * 1024;

/** What XML has no way to write. */
const UNWRITABLE = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/**
 * A field's text, trimmed and with LF for line ends.
 * @throws Refusal if it is missing, too long, wrongly encoded or holds a control character
 */
export function checkText(name: string, value: string | null, maxLength: number): string {
  const text = value?.trim().replace(/\r\n?/g, '\n') ?? '';
  if (text === '') throw new Refusal(SC_BAD_REQUEST, `${name} is required.`);
  if (text.length > maxLength) {
    throw new Refusal(SC_BAD_REQUEST, `${name} has ${text.length} characters, and may have ${maxLength}.`);
  }
  if (UNWRITABLE.test(text)) throw new Refusal(SC_BAD_REQUEST, `${name} holds a control character. Remove it.`);
  // This is what a decoder leaves of bytes in another encoding. Storing it would lose the character.
  if (text.includes('\ufffd')) throw new Refusal(SC_BAD_REQUEST, `${name} is not valid UTF-8. Send it as UTF-8.`);
  return text;
}

function encodingOf(request: HttpServletRequest, body: Buffer): string {
  const start = body.toString('latin1', 0, 100);
  if (start.startsWith('\xff\xfe')) return 'UTF-16LE';
  if (start.startsWith('\xfe\xff')) return 'UTF-16BE';
  if (start.startsWith('\xef\xbb\xbf')) return 'UTF-8';
  const named =
    /;\s*charset="?([\w-]+)/i.exec(request.getContentType() ?? '') ??
    /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?!utf-16)([\w-]+)/i.exec(start);
  return named?.[1] ?? 'UTF-8';
}

/**
 * The request's body, decoded as its byte-order mark, its `Content-Type` or its XML declaration says.
 * @throws Refusal if it is too large, or not in that encoding
 */
export function readBody(request: HttpServletRequest): string {
  const body = Buffer.from(request.getInputStream().readNBytes(MAX_BODY_BYTES + 1));
  if (body.length > MAX_BODY_BYTES) {
    throw new Refusal(SC_REQUEST_ENTITY_TOO_LARGE, `The body may have at most ${MAX_BODY_BYTES} bytes.`);
  }
  const encoding = encodingOf(request, body);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(body);
  } catch (error) {
    throw error instanceof RangeError
      ? new Refusal(SC_UNSUPPORTED_MEDIA_TYPE, `The encoding ${encoding} is not known. Send UTF-8.`)
      : new Refusal(SC_BAD_REQUEST, `The body is not valid ${encoding}. Name its charset in Content-Type.`);
  }
}

/** Looks up fields in the query and the form. A container reads a form only from a POST, so this reads that of a PUT. */
export function formOf(request: HttpServletRequest): (name: string) => string | null {
  const isForm = /^application\/x-www-form-urlencoded/i.test(request.getContentType() ?? '');
  const body = new URLSearchParams(isForm && request.getMethod() === 'PUT' ? readBody(request) : '');
  return (name) => request.getParameter(name) ?? body.get(name);
}
