/** The functions of Jakarta Tags, section 15. EL has turned null into '' before a String parameter is passed. */
import { elementsOf, isCollection, isMap, sizeOf } from '@nodelet/java/internal/collections';
import { JString } from '@nodelet/java/lang';
import { JspTagException } from '../api/exceptions.js';
import { ELException } from '../el/exceptions.js';
import { isPlainObject, typeName } from '../el/types.js';
import type { FunctionInfo } from '../taglib/library.js';

const XML_ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&#034;', "'": '&#039;' };

export function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => XML_ESCAPES[character]);
}

function length(value: unknown): number {
  if (value === null) return 0;
  if (typeof value === 'string' || value instanceof Uint8Array) return value.length;
  if (isCollection(value) || isMap(value)) return sizeOf(value);
  const elements = elementsOf(value) ?? (isPlainObject(value) ? Object.keys(value) : null);
  if (elements) return [...elements].length;
  const message = `fn:length needs a string or a collection, not a ${typeName(value)}.`;
  throw new ELException(message, new JspTagException(message));
}

/** Each character of `delimiters` separates, and empty pieces are dropped. */
function split(text: string, delimiters: string): string[] {
  if (text === '') return [''];
  const separators = new Set(delimiters);
  const pieces = [''];
  for (const character of text) {
    if (separators.has(character)) pieces.push('');
    else pieces[pieces.length - 1] += character;
  }
  return pieces.filter((piece) => piece !== '');
}

function substring(text: string, begin: number, end: number): string {
  return text.slice(Math.max(begin, 0), end < 0 ? text.length : end);
}

function substringAfter(text: string, mark: string): string {
  const at = text.indexOf(mark);
  return at < 0 ? '' : text.slice(at + mark.length);
}

function define(returnType: string, parameters: string, call: (...args: never[]) => unknown): FunctionInfo {
  return { returnType, parameterTypes: parameters.split(' '), call };
}

function onPair(returnType: string, call: (text: string, other: string) => unknown): FunctionInfo {
  return define(returnType, 'String String', call);
}

export const FUNCTIONS: Readonly<Record<string, FunctionInfo>> = {
  contains: onPair('boolean', (text, part) => text.includes(part)),
  containsIgnoreCase: onPair('boolean', (text, part) => text.toUpperCase().includes(part.toUpperCase())),
  endsWith: onPair('boolean', (text, suffix) => text.endsWith(suffix)),
  escapeXml: define('String', 'String', escapeXml),
  indexOf: onPair('int', (text, part) => text.indexOf(part)),
  join: define('String', 'String[] String', (pieces: string[] | null, glue: string) => pieces?.join(glue) ?? ''),
  length: define('int', 'Object', length),
  replace: define('String', 'String String String', (text: string, before: string, after: string) =>
    before === '' ? text : text.split(before).join(after),
  ),
  split: onPair('String[]', split),
  startsWith: onPair('boolean', (text, prefix) => text.startsWith(prefix)),
  substring: define('String', 'String int int', substring),
  substringAfter: onPair('String', substringAfter),
  substringBefore: onPair('String', (text, mark) => text.slice(0, Math.max(text.indexOf(mark), 0))),
  toLowerCase: define('String', 'String', (text: string) => text.toLowerCase()),
  toUpperCase: define('String', 'String', (text: string) => text.toUpperCase()),
  trim: define('String', 'String', (text: string) => JString.trim(text)),
};
