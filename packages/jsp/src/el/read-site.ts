import { classProperties } from '@nodelet/support/beans';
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

  /** Null leaves the class to the general lookup. */
  #learn(base: unknown, prototype: object | null): Reader | null {
    const name = this.#name;
    if (!isOpenMember(name) || !isBean(base)) return null;
    checkBase(base);
    if (isPlainObject(base)) return this.#learnLiteral(prototype);
    const { read, type = null } = beanProperty(base, name) ?? {};
    if (!read) return null;
    const mark = markerFor(type);
    if (!classProperties(prototype).has(name)) {
      if (this.#claim(mark)) this.withField = prototype;
      return null;
    }
    if (usesGetter(base, name) && this.#claim(mark)) this.withGetter = prototype;
    return (bean) => {
      try {
        const value = read(bean) ?? null;
        return mark ? mark(value) : value;
      } catch (error) {
        throw this.failure(bean, error);
      }
    };
  }

  /** A key that is absent is common, as in `${errors.email}`, so that too is found out quickly. */
  #learnLiteral(prototype: object | null): Reader {
    if (this.#claim(null)) this.withField = prototype;
    const keys = [this.#name, accessorName('get', this.#name), accessorName('is', this.#name)];
    return (object) => (keys.some((key) => key in object) ? getProperty(object, this.#name) : null);
  }

  /** Whether a class whose values need `mark` can take a short cut. The first to ask decides. */
  #claim(mark: ReadSite['mark']): boolean {
    if (this.withGetter === NO_CLASS && this.withField === NO_CLASS) this.mark = mark;
    return mark === this.mark;
  }
}

function usesGetter(base: object, name: string): boolean {
  const getter = (base as Members)[accessorName('get', name)];
  return typeof getter === 'function' && getter.length === 0 && !(accessorName('is', name) in base);
}
