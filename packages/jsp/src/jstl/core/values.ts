import { Reader, StringReader, StringWriter } from '@nodelet/java';
import { isMap, mapPut } from '@nodelet/java/internal/collections';
import { stringOf } from '@nodelet/java/internal/values';
import { JspTagException } from '../../api/exceptions.js';
import { setPropertyInTurn } from '../../el/runtime.js';
import { isPlainObject } from '../../el/types.js';

const SPECIAL = /[&<>"']/;
/** By character code. */
const ENTITIES = Array.from(
  { length: 63 },
  (_, code) =>
    ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&#034;', "'": '&#039;' })[String.fromCharCode(code)] ?? '',
);

export function escapeXml(text: string): string {
  if (!SPECIAL.test(text)) return text;
  let escaped = '';
  let from = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= ENTITIES.length || ENTITIES[code] === '') continue;
    escaped += text.slice(from, i) + ENTITIES[code];
    from = i + 1;
  }
  return escaped + text.slice(from);
}

/** What `c:out` writes for a value. */
export function outText(value: unknown, escape: boolean): string {
  if (value == null) return '';
  if (typeof value === 'number') return stringOf(value);
  const text = typeof value === 'string' ? value : value instanceof Reader ? readAll(value) : stringOf(value);
  return escape ? escapeXml(text) : text;
}

function readAll(reader: Reader): string {
  const writer = new StringWriter();
  reader.transferTo(writer);
  return writer.toString();
}

export function readerOf(text: string): Reader {
  return new StringReader(text);
}

/** Java's `trim`, which takes control characters and leaves no-break spaces. */
export function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}

/** `c:set` with a `target`. Null takes a key out of a map. */
export function setTarget(target: unknown, property: string, value: unknown): unknown {
  if (target === null || typeof target !== 'object') {
    throw new JspTagException(
      `The target of c:set is ${target === null ? 'null' : 'not a bean or a map'}. Write target="\${name}".`,
    );
  }
  if (isPlainObject(target) && value == null) delete target[property];
  else if (!isMap(target)) return setPropertyInTurn(target, property, value);
  else if (value != null) mapPut(target, property, value);
  else if (target instanceof Map) target.delete(property);
  else (target as unknown as { remove(key: string): void }).remove(property);
}
