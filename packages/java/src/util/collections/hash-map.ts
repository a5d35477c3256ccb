import { copyThrough } from '../../core/subclass-copy.js';
import type { Class } from '../../core/any-class.js';
import { equals, hashCode, isWhole, nonNull } from '../../core/values.js';
import { setJavaPackage } from '../../core/class.js';
import type { Enum } from '../../core/enum.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import type { float, int } from '../../core/primitives.js';
import { enumeration, type Enumeration } from './enumeration.js';
import { Cursor, type JIterator } from './iterator.js';
import { EntrySet, JMap } from './map.js';
import { type Entry, SimpleEntry } from './map-entry.js';
import type { JSet } from './set.js';
import { Double } from '../../core/double.js';

export class Node<K, V> extends SimpleEntry<K, V> {
  /** The place in its bucket, in Java's table: lower comes first. */
  rank = 0;
  isRemoved = false;
  #hash: int | undefined;

  get hash(): int {
    return (this.#hash ??= hashCode(this.getKey()));
  }
}

/** A key that equals only itself stands for itself in a JavaScript `Map`. */
function identityOf(key: unknown): unknown {
  return key instanceof Double && !isWhole(Number(key)) ? Number(key) : (key ?? null);
}

export function powerOfTwoFrom(size: number): int {
  return size <= 1 ? 1 : 2 ** (32 - Math.clz32(Math.min(size, 2 ** 30) - 1));
}

/**
 * Entries live in a JavaScript `Map`, so look-ups are native and colliding strings cost nothing. Java's table is only
 * modelled (its capacity, and each entry's rank in its bucket), to work out the order when somebody iterates.
 */
export abstract class HashedMap<K, V> extends JMap<K, V> {
  readonly #nodes = new Map<unknown, Node<K, V>>();
  #byHash: Map<int, Node<K, V>[]> | undefined;
  #order: Node<K, V>[] | null = null;
  #version = 0;
  #ranks = 0;
  protected capacity = 16;

  /** Called when `node` has joined: ranks it, and grows the table as Java's would. */
  protected abstract place(node: Node<K, V>, isComputed: boolean): void;

  protected comparesByEquals(key: unknown): boolean {
    return typeof key === 'object' && key !== null && ('equals' in key || key instanceof Date);
  }

  protected bucketOf({ hash }: Node<K, V>): int {
    return (hash ^ (hash >>> 16)) & (this.capacity - 1);
  }

  protected toFront(node: Node<K, V>): void {
    node.rank = -++this.#ranks;
  }

  protected toBack(node: Node<K, V>): void {
    node.rank = ++this.#ranks;
  }

  protected inInsertionOrder(): Iterable<Node<K, V>> {
    return this.#nodes.values();
  }

  protected inTableOrder(): Node<K, V>[] {
    return [...this.#nodes.values()].sort((a, b) => this.bucketOf(a) - this.bucketOf(b) || a.rank - b.rank);
  }

  protected *inOrder(): Iterable<Node<K, V>> {
    for (const node of (this.#order ??= this.inTableOrder())) if (!node.isRemoved) yield node;
  }

  protected cursor(failsFast = true): JIterator<Entry<K, V>> {
    return new Cursor(this.inOrder(), (node) => this.delete(node), failsFast ? () => this.#version : undefined);
  }

  protected renew(node: Entry<K, V>): void {
    const identity = identityOf(node.getKey());
    this.#nodes.delete(identity);
    this.#nodes.set(identity, node as Node<K, V>);
    this.#version++;
  }

  protected override find(key: unknown): Node<K, V> | undefined {
    const identity = identityOf(key);
    if (!this.comparesByEquals(identity)) return this.#nodes.get(identity);
    return this.#byHash?.get(hashCode(key))?.find((node) => equals(key, node.getKey()));
  }

  protected insert(key: K, value: V, isComputed: boolean): void {
    const node = new Node(key, value);
    const identity = identityOf(key);
    this.#nodes.set(identity, node);
    if (this.comparesByEquals(identity)) {
      this.#byHash ??= new Map();
      this.#byHash.set(node.hash, [...(this.#byHash.get(node.hash) ?? []), node]);
    }
    this.#version++;
    this.#order = null;
    this.place(node, isComputed);
  }

  protected override putComputed(key: K, value: V): void {
    this.insert(key, value, true);
  }

  protected override delete(entry: Entry<K, V>): void {
    const node = entry as Node<K, V>;
    if (node.isRemoved) return;
    node.isRemoved = true;
    const identity = identityOf(node.getKey());
    this.#nodes.delete(identity);
    if (this.comparesByEquals(identity)) {
      const rest = this.#byHash!.get(node.hash)!.filter((other) => other !== node);
      if (rest.length > 0) this.#byHash!.set(node.hash, rest);
      else this.#byHash!.delete(node.hash);
    }
    this.#version++;
    if (this.#order && this.#order.length > 2 * this.#nodes.size) this.#order = null;
  }

  override size(): int {
    return this.#nodes.size;
  }

  override put(key: K, value: V): V | null {
    const node = this.find(key);
    if (node) return node.setValue(value);
    this.insert(key, value, false);
    return null;
  }

  entrySet(): JSet<Entry<K, V>> {
    return new EntrySet(this, () => this.cursor());
  }

  clone(): unknown {
    return new (this.constructor as new (source: JMap<K, V>) => unknown)(this);
  }
}

export function checkCapacity(capacity: int): int {
  if (capacity < 0) throw new IllegalArgumentException(`Illegal initial capacity: ${capacity}`);
  return capacity;
}

export class HashMap<K, V> extends HashedMap<K, V> {
  readonly #loadFactor: float;
  #isAllocated = false;
  #isSized = false;

  constructor(source?: JMap<K, V> | ReadonlyMap<K, V>);
  constructor(capacity: int, loadFactor?: float);
  constructor(first?: JMap<K, V> | ReadonlyMap<K, V> | int, loadFactor: float = 0.75) {
    super();
    this.#loadFactor = loadFactor;
    if (typeof first === 'number') {
      this.capacity = powerOfTwoFrom(checkCapacity(first));
      this.#isSized = true;
    } else if (first !== undefined) {
      // A subclass's fields do not exist yet, so its overrides must not run.
      const entries = [...first];
      this.#reserve(entries.length);
      for (const [key, value] of entries) this.insert(key, value, false);
    }
  }

  override putAll(source: JMap<K, V> | ReadonlyMap<K, V>): void {
    this.#reserve(source instanceof JMap ? source.size() : source.size);
    super.putAll(source);
  }

  protected override getInside(key: unknown): V | null {
    return super.get(key);
  }

  protected override putInside(key: K, value: V): V | null {
    return super.put(key, value);
  }

  override clone(): unknown {
    return copyThrough<JMap<K, V>>(HashMap, this);
  }

  #reserve(count: int): void {
    if (count === 0) return;
    if (this.#isAllocated) while (count > this.capacity * this.#loadFactor) this.capacity *= 2;
    else
      this.capacity = Math.max(
        this.#isSized ? this.capacity : 0,
        powerOfTwoFrom(Math.floor(count / this.#loadFactor + 1)),
      );
  }

  protected place(node: Node<K, V>, isComputed: boolean): void {
    this.#isAllocated = true;
    // Java's compute and merge put a new entry first in its bucket, and grow the table one entry late.
    if (isComputed) this.toFront(node);
    else this.toBack(node);
    if (this.size() - Number(isComputed) > this.capacity * this.#loadFactor) this.capacity *= 2;
  }
}

export class LinkedHashMap<K, V> extends HashMap<K, V> {
  private readonly isAccessOrdered: boolean;

  constructor(source?: JMap<K, V> | ReadonlyMap<K, V>);
  constructor(capacity: int, loadFactor?: float, accessOrder?: boolean);
  constructor(first?: JMap<K, V> | ReadonlyMap<K, V> | int, loadFactor?: float, accessOrder = false) {
    super(first as int, loadFactor);
    this.isAccessOrdered = accessOrder;
  }

  protected removeEldestEntry(_eldest: Entry<K, V>): boolean {
    return false;
  }

  protected override inOrder(): Iterable<Node<K, V>> {
    return this.inInsertionOrder();
  }

  protected override place(): void {
    const isConstructed = this.isAccessOrdered !== undefined;
    if (!isConstructed || this.removeEldestEntry === LinkedHashMap.prototype.removeEldestEntry) return;
    const [eldest] = this.inInsertionOrder();
    if (this.removeEldestEntry(eldest)) this.delete(eldest);
  }

  override get(key: unknown): V | null {
    return this.getInside(key);
  }

  override put(key: K, value: V): V | null {
    return this.putInside(key, value);
  }

  protected override getInside(key: unknown): V | null {
    const node = this.find(key);
    if (node && this.isAccessOrdered) this.renew(node);
    return node?.getValue() ?? null;
  }

  protected override putInside(key: K, value: V): V | null {
    if (this.isAccessOrdered) this.getInside(key);
    return super.putInside(key, value);
  }
}

/** What `Hashtable` and `ConcurrentHashMap` share: they refuse null, and have the methods of Java 1.0. */
export abstract class StrictMap<K, V> extends HashedMap<K, V> {
  protected override find(key: unknown): Node<K, V> | undefined {
    return super.find(nonNull(key));
  }

  override put(key: K, value: V): V | null {
    return super.put(key, nonNull(value));
  }

  contains(value: unknown): boolean {
    return this.containsValue(value);
  }

  keys(): Enumeration<K> {
    return enumeration(this.keySet());
  }

  elements(): Enumeration<V> {
    return enumeration(this.values());
  }
}

export class Hashtable<K, V> extends StrictMap<K, V> {
  readonly #loadFactor: float;

  constructor(source?: JMap<K, V> | ReadonlyMap<K, V> | int, loadFactor: float = 0.75) {
    super();
    this.#loadFactor = loadFactor;
    const entries = typeof source === 'object' ? [...source] : [];
    this.capacity = typeof source === 'number' ? checkCapacity(source) || 1 : Math.max(2 * entries.length, 11);
    for (const [key, value] of entries) this.put(key, value);
  }

  protected override bucketOf({ hash }: Node<K, V>): int {
    return -((hash & 0x7fffffff) % this.capacity);
  }

  protected place(node: Node<K, V>): void {
    if (this.size() > Math.floor(this.capacity * this.#loadFactor)) {
      for (const moved of this.inTableOrder()) this.toFront(moved);
      this.capacity = 2 * this.capacity + 1;
    }
    this.toFront(node);
  }
}

export class EnumMap<K extends Enum, V> extends HashMap<K, V> {
  constructor(source: Class<K> | JMap<K, V>) {
    super(source instanceof JMap ? source : undefined);
  }

  protected override bucketOf(node: Node<K, V>): int {
    return node.getKey().ordinal();
  }
}

/** Strings and numbers have no identity here, so they are compared by value. It keeps the order of insertion. */
export class IdentityHashMap<K, V> extends HashMap<K, V> {
  protected override comparesByEquals(): boolean {
    return false;
  }

  protected override inOrder(): Iterable<Node<K, V>> {
    return this.inInsertionOrder();
  }

  override clone(): unknown {
    return copyThrough<JMap<K, V>>(IdentityHashMap, this);
  }
}
setJavaPackage('java.util', { EnumMap, HashMap, Hashtable, IdentityHashMap, LinkedHashMap });
