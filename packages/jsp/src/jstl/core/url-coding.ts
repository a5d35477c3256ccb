import { findCharset, ISO_8859_1 } from '@nodelet/support/charset';

/** `application/x-www-form-urlencoded`. `unsafe` matches runs of the characters that need an escape. */
function encode(text: string, encoding: string | null, unsafe: RegExp): string {
  return text
    .replace(unsafe, (run) => {
      const bytes = (findCharset(encoding ?? '') ?? ISO_8859_1).encode(run);
      return bytes.toString('hex').toUpperCase().replace(/../g, '%$&');
    })
    .replaceAll(' ', '+');
}

/** As `URLEncoder` does it, for `c:param`. */
export function encodeParameter(name: string, value: string, encoding: string | null): string {
  const unsafe = /[^\w.* -]+/g;
  return `${encode(name, encoding, unsafe)}=${encode(value, encoding, unsafe)}`;
}

/** Adds the `jsp:param`s of an include or a forward to its path. */
export function withParameters(path: string, encoding: string | null, parameters: [string, string][]): string {
  const unsafe = /[^\w.*!~'() -]+/g;
  const query = parameters.map((pair) => pair.map((text) => encode(text, encoding, unsafe)).join('='));
  return `${path}${path.includes('?') ? '&' : '?'}${query.join('&')}`;
}
