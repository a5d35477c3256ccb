/** JavaScript's own types. A subclass's overrides are never run, as Java's serialization would not run them. */
import { type Constructor, flatPairs, inPairs, type Kind, kind, textKind } from './kind.js';

function base64Of({ buffer, byteOffset, byteLength }: ArrayBufferView): string[] {
  return [Buffer.from(buffer, byteOffset, byteLength).toString('base64')];
}

/** A copy, as a small `Buffer` shares its memory with others. */
function bytesOf(text: string): ArrayBuffer {
  return new Uint8Array(Buffer.from(text, 'base64')).buffer;
}

const VIEWS: (Constructor<ArrayBufferView> & (new (bytes: ArrayBuffer) => ArrayBufferView))[] = [
  ...[Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array],
  ...[Float32Array, Float64Array, BigInt64Array, BigUint64Array, DataView],
];

export const ERROR_CONTENT = {
  internals: ['stack'],
  items: (error: Error): unknown[] => [error.stack],
  fill: (error: Error, [stack]: unknown[]): void => void (error.stack = stack as string),
};

export const SCRIPT_KINDS: Kind[] = [
  kind('Array', Array as Constructor<unknown[]>, {
    internals: ['length'],
    items: (array) => [array.length],
    fill: (array, [length]) => void (array.length = length as number),
  }),
  kind('Map', Map as Constructor<Map<unknown, unknown>>, {
    isMap: true,
    items: (map) => flatPairs(Map.prototype.entries.call(map)),
    fill: (map, items) => inPairs(items, (key, value) => Map.prototype.set.call(map, key, value)),
  }),
  kind('Set', Set as Constructor<Set<unknown>>, {
    items: (set) => [...(Set.prototype.values.call(set) as Iterable<unknown>)],
    fill: (set, items) => items.forEach((item) => Set.prototype.add.call(set, item)),
  }),
  kind('Date', Date, { parts: (date) => [Date.prototype.getTime.call(date)] }),
  kind('RegExp', RegExp, {
    internals: ['lastIndex'],
    parts: ({ source, flags }) => [source, flags],
    items: ({ lastIndex }) => [lastIndex],
    fill: (pattern, [lastIndex]) => void (pattern.lastIndex = lastIndex as number),
  }),
  kind('Number', Number, { parts: (box) => [Number.prototype.valueOf.call(box)] }),
  textKind('URL', URL, (text) => new URL(text)),
  textKind('URLSearchParams', URLSearchParams, (text) => new URLSearchParams(text)),
  kind('ArrayBuffer', ArrayBuffer, { parts: (bytes) => base64Of(new Uint8Array(bytes)), create: bytesOf }),
  kind('Buffer', Buffer as unknown as Constructor<Buffer>, {
    parts: base64Of,
    create: (text: string) => Buffer.from(bytesOf(text)),
  }),
  ...VIEWS.map((View) => kind(View.name, View, { parts: base64Of, create: (text: string) => new View(bytesOf(text)) })),
  ...[Error, TypeError, RangeError, SyntaxError, ReferenceError, URIError].map((type) =>
    kind(type.name, type, ERROR_CONTENT),
  ),
];
