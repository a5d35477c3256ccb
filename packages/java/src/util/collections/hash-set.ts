import type { Class } from '../../core/any-class.js';
import { setJavaPackage } from '../../core/class.js';
import { constantsOf, type Enum } from '../../core/enum.js';
import type { float, int } from '../../core/primitives.js';
import { EnumMap, HashMap, LinkedHashMap } from './hash-map.js';
import { MapBackedSet } from './map.js';
import { UnsupportedOperationException } from '../../core/exceptions.js';

export class HashSet<E> extends MapBackedSet<E> {
  protected static readonly Store: new <K>(capacity: int, loadFactor?: float) => HashMap<K, unknown> = HashMap;

  constructor(elements?: Iterable<E>);
  constructor(capacity: int, loadFactor?: float);
  constructor(first: Iterable<E> | int = 16, loadFactor?: float) {
    const elements = typeof first === 'number' ? [] : [...first];
    const capacity = typeof first === 'number' ? first : Math.max(Math.floor(elements.length / 0.75) + 1, 16);
    super(new new.target.Store<E>(capacity, loadFactor));
    for (const element of elements) this.add(element);
  }

  clone(): unknown {
    return new (this.constructor as typeof HashSet)(this);
  }
}

export class LinkedHashSet<E> extends HashSet<E> {
  protected static override readonly Store = LinkedHashMap;
}

export class EnumSet<E extends Enum> extends MapBackedSet<E> {
  private constructor(elements: Iterable<E>) {
    super(new EnumMap<E, unknown>(new HashMap<E, unknown>()));
    this.addAll(elements);
  }

  static noneOf<E extends Enum>(_type: Class<E>): EnumSet<E> {
    return new EnumSet<E>([]);
  }

  static allOf<E extends Enum>(type: Class<E>): EnumSet<E> {
    return new EnumSet(constantsOf(type));
  }

  static override of<E>(...elements: E[]): EnumSet<E & Enum> {
    return new EnumSet(elements as (E & Enum)[]);
  }

  static override copyOf<E>(elements: Iterable<E>): EnumSet<E & Enum> {
    return EnumSet.of(...elements);
  }

  /** An empty set does not know its enum, so it has no complement. */
  static complementOf<E extends Enum>(set: EnumSet<E>): EnumSet<E> {
    const [first] = set;
    if (!first) throw new UnsupportedOperationException('An empty EnumSet has no complement here. Use allOf.');
    return new EnumSet([...EnumSet.allOf<E>(first.getDeclaringClass())].filter((each) => !set.contains(each)));
  }

  static range<E extends Enum>(from: E, to: E): EnumSet<E> {
    return new EnumSet([...EnumSet.allOf<E>(from.getDeclaringClass())].slice(from.ordinal(), to.ordinal() + 1));
  }
}
setJavaPackage('java.util', { EnumSet, HashSet, LinkedHashSet });
