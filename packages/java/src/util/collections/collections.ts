import { compare, equals } from '../../core/values.js';
import { IndexOutOfBoundsException, NoSuchElementException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import { ArrayList } from './array-list.js';
import { binarySearch } from './arrays.js';
import type { Collection } from './collection.js';
import { Comparator } from './comparator.js';
import { enumeration, type Enumeration } from './enumeration.js';
import { HashMap } from './hash-map.js';
import { HashSet } from './hash-set.js';
import type { JIterator } from './iterator.js';
import { FixedSizeList, type List, ReadOnlyList } from './list.js';
import { type JMap, MapBackedSet, ReadOnlyMap } from './map.js';
import { Random } from '../random.js';
import { type JSet, ReadOnlySet } from './set.js';
import { TreeMap, TreeSet } from './tree-map.js';

export abstract class Collections {
  static readonly EMPTY_LIST: List<unknown> = Collections.emptyList();
  static readonly EMPTY_SET: JSet<unknown> = Collections.emptySet();
  static readonly EMPTY_MAP: JMap<unknown, unknown> = Collections.emptyMap();

  static emptyList<T>(): List<T> {
    return Collections.nCopies(0, null as T);
  }

  static emptySet<T>(): JSet<T> {
    return new ReadOnlySet(new HashSet<T>());
  }

  static emptyMap<K, V>(): JMap<K, V> {
    return new ReadOnlyMap(new HashMap<K, V>());
  }

  static emptyIterator<T>(): JIterator<T> {
    return Collections.emptyList<T>().iterator();
  }

  static emptyEnumeration<T>(): Enumeration<T> {
    return enumeration([]);
  }

  static singletonList<T>(element: T): List<T> {
    return Collections.nCopies(1, element);
  }

  static singleton<T>(element: T): JSet<T> {
    return new ReadOnlySet(new HashSet([element]));
  }

  static singletonMap<K, V>(key: K, value: V): JMap<K, V> {
    return new ReadOnlyMap(new HashMap(new Map([[key, value]])));
  }

  static nCopies<T>(count: int, element: T): List<T> {
    return new ReadOnlyList(new FixedSizeList(new Array<T>(count).fill(element)));
  }

  static unmodifiableCollection<T>(collection: Collection<T>): Collection<T> {
    return new ReadOnlySet(collection);
  }

  static unmodifiableList<T>(list: List<T>): List<T> {
    return new ReadOnlyList(list);
  }

  static unmodifiableSortedMap<K, V>(map: TreeMap<K, V>): TreeMap<K, V> {
    return TreeMap.readOnlyView(map);
  }

  static unmodifiableSortedSet<T>(set: TreeSet<T>): TreeSet<T> {
    return TreeSet.readOnlyView(set);
  }

  static unmodifiableNavigableMap<K, V>(map: TreeMap<K, V>): TreeMap<K, V> {
    return TreeMap.readOnlyView(map);
  }

  static unmodifiableNavigableSet<T>(set: TreeSet<T>): TreeSet<T> {
    return TreeSet.readOnlyView(set);
  }

  static unmodifiableSet<T>(set: JSet<T>): JSet<T> {
    return new ReadOnlySet(set);
  }

  static unmodifiableMap<K, V>(map: JMap<K, V>): JMap<K, V> {
    return new ReadOnlyMap(map);
  }

  /** No call is ever interrupted by another, so every collection is synchronized already. */
  static synchronizedCollection<T>(collection: Collection<T>): Collection<T> {
    return collection;
  }

  static synchronizedList<T>(list: List<T>): List<T> {
    return list;
  }

  static synchronizedSet<T>(set: JSet<T>): JSet<T> {
    return set;
  }

  static synchronizedSortedMap<K, V>(map: TreeMap<K, V>): TreeMap<K, V> {
    return map;
  }

  static synchronizedSortedSet<T>(set: TreeSet<T>): TreeSet<T> {
    return set;
  }

  static synchronizedMap<K, V>(map: JMap<K, V>): JMap<K, V> {
    return map;
  }

  static newSetFromMap<T>(map: JMap<T, boolean | null>): JSet<T> {
    return new MapBackedSet(map);
  }

  static enumeration<T>(elements: Iterable<T>): Enumeration<T> {
    return enumeration(elements);
  }

  static list<T>(source: Enumeration<T>): ArrayList<T> {
    const list = new ArrayList<T>();
    while (source.hasMoreElements()) list.add(source.nextElement());
    return list;
  }

  static addAll<T>(target: Collection<T>, ...elements: T[]): boolean {
    return target.addAll(elements);
  }

  /** @inTurn sortInTurn */
  static sort<T>(list: List<T>, order: Comparator<T> | null = null): void {
    list.sort(order);
  }

  static binarySearch<T>(list: List<T>, key: T, order?: Comparator<T> | null): int {
    return binarySearch(list.size(), (i) => list.get(i), key, order ?? compare);
  }

  static reverseOrder<T>(order?: Comparator<T> | null): Comparator<T> {
    return order ? Comparator.reversed(order) : Comparator.reverseOrder();
  }

  static reverse<T>(list: List<T>): void {
    [...list].reverse().forEach((element, i) => list.set(i, element));
  }

  static swap<T>(list: List<T>, i: int, j: int): void {
    list.set(i, list.set(j, list.get(i)));
  }

  static shuffle<T>(list: List<T>, random: Random = new Random()): void {
    for (let i = list.size(); i > 1; i--) Collections.swap(list, i - 1, random.nextInt(i));
  }

  static rotate<T>(list: List<T>, distance: int): void {
    [...list].forEach((element, i, { length }) => list.set((i + (distance % length) + length) % length, element));
  }

  static fill<T>(list: List<T>, element: T): void {
    list.replaceAll(() => element);
  }

  static copy<T>(target: List<T>, source: List<T>): void {
    if (source.size() > target.size()) throw new IndexOutOfBoundsException('Source does not fit in dest');
    [...source].forEach((element, i) => target.set(i, element));
  }

  static min<T>(elements: Iterable<T>, order?: Comparator<T> | null): T {
    const all = [...elements];
    if (all.length === 0) throw new NoSuchElementException();
    return all.reduce((least, element) => ((order ?? compare)(element, least) < 0 ? element : least));
  }

  static max<T>(elements: Iterable<T>, order?: Comparator<T> | null): T {
    return Collections.min(elements, Collections.reverseOrder(order));
  }

  static frequency<T>(elements: Iterable<T>, value: unknown): int {
    return [...elements].filter((element) => equals(value, element)).length;
  }

  static disjoint<A, B>(a: Collection<A>, b: Collection<B>): boolean {
    return ![...a].some((element) => b.contains(element));
  }

  static replaceAll<T>(list: List<T>, old: T, replacement: T): boolean {
    const isPresent = list.contains(old);
    list.replaceAll((element) => (equals(old, element) ? replacement : element));
    return isPresent;
  }
}
