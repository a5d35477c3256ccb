import { type Charset, findCharset } from '@nodelet/support/charset';
import { UnsupportedEncodingException } from './exceptions.js';

/** @throws UnsupportedEncodingException */
export function getCharset(name: string): Charset {
  const found = findCharset(name);
  if (found === null) throw new UnsupportedEncodingException(name);
  return found;
}
