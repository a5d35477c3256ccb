/** JavaScript's collections behind Java's interfaces, so that one set of methods serves both. Changes reach the original. */
import { IndexOutOfBoundsException } from '@nodelet/java';
import { setJavaName } from '@nodelet/java/internal/lang';
import { ArrayList, type Collection, type JIterator, JMap, JSet, LinkedHashMap, List } from '@nodelet/java/util';
import { toText } from './coercion.js';
import { PropertyNotWritableException } from './exceptions.js';
import { isOpenMember } from './guard.js';
import { isPlainObject, type Members } from './types.js';

class ArrayView extends List<unknown> {
  readonly #array: unknown[];

  constructor(array: unknown[]) {
    super();
    this.#array = array;
  }

  size(): number {
    return this.#array.length;
  }

  get(index: number): unknown {
    if (index >= 0 && index < this.#array.length) return this.#array[index] ?? null;
    throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${this.#array.length}`);
  }

  override set(index: number, element: unknown): unknown {
    const previous = this.get(index);
    this.#array[index] = element;
    return previous;
  }

  override removeAt(index: number): unknown {
    const removed = this.get(index);
    this.#array.splice(index, 1);
    return removed;
  }

  protected override insert(index: number, element: unknown): void {
    this.#array.splice(index, 0, element);
  }
}

class SetView extends JSet<unknown> {
  readonly #set: Set<unknown>;

  constructor(set: Set<unknown>) {
    super();
    this.#set = set;
  }

  size(): number {
    return this.#set.size;
  }

  iterator(): JIterator<unknown> {
    const snapshot = new ArrayList(this.#set).iterator();
    let last: unknown;
    return {
      hasNext: () => snapshot.hasNext(),
      next: () => (last = snapshot.next()),
      remove: () => void this.#set.delete(last),
    };
  }

  override contains(value: unknown): boolean {
    return this.#set.has(value) || (typeof value === 'object' && super.contains(value));
  }

  override add(element: unknown): boolean {
    if (this.contains(element)) return false;
    this.#set.add(element);
    return true;
  }
}

/** The part of a JavaScript `Map` that a view needs. */
export interface Store {
  keys(): Iterable<unknown>;
  has(key: unknown): boolean;
  get(key: unknown): unknown;
  set(key: unknown, value: unknown): unknown;
  delete(key: unknown): unknown;
}

export class MapView extends JMap<unknown, unknown> {
  readonly #store: Store;

  constructor(store: Store) {
    super();
    this.#store = store;
  }

  entrySet(): JSet<JMap.Entry<unknown, unknown>> {
    const snapshot = new LinkedHashMap<unknown, unknown>();
    for (const key of this.#store.keys()) snapshot.put(key, this.get(key));
    return snapshot.entrySet();
  }

  override size(): number {
    return this.#store instanceof Map ? this.#store.size : super.size();
  }

  override get(key: unknown): unknown {
    return this.#store.get(key) ?? null;
  }

  override containsKey(key: unknown): boolean {
    return this.#store.has(key);
  }

  override put(key: unknown, value: unknown): unknown {
    const previous = this.get(key);
    this.#store.set(key, value);
    return previous;
  }

  override clear(): void {
    for (const key of [...this.#store.keys()]) this.#store.delete(key);
  }

  protected override find(key: unknown): JMap.Entry<unknown, unknown> | undefined {
    return this.containsKey(key) ? new JMap.SimpleEntry(key, this.get(key)) : undefined;
  }

  protected override delete(entry: JMap.Entry<unknown, unknown>): void {
    this.#store.delete(entry.getKey());
  }
}
setJavaName(MapView, 'java.util.AbstractMap');

/** The data of an object literal: not its methods, nor what it inherits. */
export function storeOf(object: Members): Store {
  const has = (name: string): boolean =>
    Object.prototype.propertyIsEnumerable.call(object, name) &&
    isOpenMember(name) &&
    typeof object[name] !== 'function';
  return {
    keys: () => Object.keys(object).filter(has),
    has: (key) => has(toText(key)),
    get(key) {
      const name = toText(key);
      return has(name) ? object[name] : null;
    },
    set(key, value) {
      const name = toText(key);
      if (!isOpenMember(name) || typeof value === 'function' || (Object.hasOwn(object, name) && !has(name))) {
        throw new PropertyNotWritableException(`The property "${name}" of an object cannot be set to that value.`);
      }
      object[name] = value;
    },
    delete: (key) => delete object[toText(key)],
  };
}

/** A JavaScript collection as a Java one, and anything else as it is. */
export function asJava<T>(value: T): T | Collection<unknown> | JMap<unknown, unknown> {
  if (Array.isArray(value)) return new ArrayView(value);
  if (value instanceof Set) return new SetView(value);
  if (value instanceof Map) return new MapView(value);
  return isPlainObject(value) ? new MapView(storeOf(value)) : value;
}
