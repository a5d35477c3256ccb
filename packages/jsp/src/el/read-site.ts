import { classProperties } from '@nodelet/java/internal/beans';
import { checkBase, isOpenMember } from './guard.js';
import { markerFor } from './numbers.js';
import { accessorName, beanProperty, getProperty, isBean, readFailure } from './properties.js';
import { isPlainObject, type Members } from './types.js';

type Reader = (base: object) => unknown;

const NO_CLASS = {};
const MAX_CLASSES = 8;

/**
 * The cache of one `base.name` in a page. The generated code compares the prototype of `base` with `withGetter` and
 * `withField`, and on a match reads the property itself; otherwise it calls `read`.
 */
export class ReadSite {
  /** The prototype of objects whose `getName()` gives the value. */
  withGetter: object | null = NO_CLASS;
  /** The prototype of objects whose own field gives the value, if they have it. */
  withField: object | null = NO_CLASS;
  /** Marks the value as the double or float that the class declares it to be. One for both short cuts. */
  mark: ((value: unknown) => unknown) | null = null;

  readonly #name: string;
  readonly #readers = new Map<object | null, Reader | null>();

  constructor(name: string) {
    this.#name = name;
  }

  read(base: unknown, prototype: object | null): unknown {
    let reader = this.#readers.get(prototype);
    if (reader === undefined && this.#readers.size < MAX_CLASSES) {
      this.#readers.set(prototype, (reader = this.#learn(base, prototype)));
    }
    return reader ? reader(base as object) : getProperty(base, this.#name);
  }

  failure(base: unknown, thrown: unknown): unknown {
    return readFailure(base, this.#name, thrown);
  }

  #learn(base: unknown, prototype: object | null): Reader | null {
    const name = this.#name;
    if (!isOpenMember(name) || !(isPlainObject(base) || isBean(base))) return null;
    checkBase(base);
    const property = isPlainObject(base) ? null : beanProperty(base, name);
    if (!property?.read && !isPlainObject(base)) return null;
    const mark = markerFor(property?.type ?? null);
    const isField = !classProperties(isPlainObject(base) ? null : prototype).has(name);
    if (this.withGetter === NO_CLASS && this.withField === NO_CLASS) this.mark = mark;
    if (mark === this.mark) {
      if (isField) this.withField = prototype;
      else if (usesGetter(base, name)) this.withGetter = prototype;
    }
    if (isField) return null;
    return (bean) => {
      try {
        const value = property!.read!(bean) ?? null;
        return mark ? mark(value) : value;
      } catch (error) {
        throw this.failure(bean, error);
      }
    };
  }
}

function usesGetter(base: object, name: string): boolean {
  const getter = (base as Members)[accessorName('get', name)];
  return typeof getter === 'function' && getter.length === 0 && !(accessorName('is', name) in base);
}
