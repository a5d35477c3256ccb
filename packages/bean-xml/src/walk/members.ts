import { elementsOf, mapEntries } from '@nodelet/java/internal/collections';
import { parseType } from '../strategy/java-types.js';

/** An entry of a map. */
export class Entry {
  constructor(
    readonly key: unknown,
    readonly value: unknown,
    readonly types: readonly string[],
  ) {}
}

export function* entriesOf(map: object, type: string | null = null): Generator<Entry> {
  const types = parseType(type)?.members ?? [];
  for (const entry of mapEntries(map as Map<unknown, unknown>))
    yield new Entry(entry.getKey(), entry.getValue(), types);
}

/** The items of a collection, and their type if it is known. */
export function itemsOf(collection: object, type: string | null): { items: Iterable<unknown>; type: string | null } {
  if (collection instanceof Uint8Array) {
    // Java's bytes are signed.
    return { items: new Int8Array(collection.buffer, collection.byteOffset, collection.length), type: 'byte' };
  }
  const implied = collection instanceof Float64Array ? 'double' : collection instanceof Float32Array ? 'float' : null;
  const items = Symbol.iterator in collection ? (collection as Iterable<unknown>) : (elementsOf(collection) ?? []);
  return { items, type: parseType(type)?.members[0] ?? implied };
}
