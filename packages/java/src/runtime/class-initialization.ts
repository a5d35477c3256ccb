/** Java initializes a class when it is first used, and JavaScript when its module loads. This gives Java's order. */
import { ExceptionInInitializerError, JError, NoClassDefFoundError } from '../core/errors.js';
import { getJavaName } from '../core/class.js';
import { Enum } from '../core/enum.js';
import { UnsupportedOperationException } from '../core/exceptions.js';
import { caught } from '../core/caught.js';

const pending = new WeakMap<object, () => void>();

/** Runs what is still to be run of the static initializers of a class and its superclasses. */
export function initialize<T extends object>(type: T): T {
  const own = pending.get(type);
  if (own) own();
  else if (typeof Object.getPrototypeOf(type) === 'function') initialize(Object.getPrototypeOf(type) as object);
  return type;
}

/** Runs `initializer` before the first use of one of `fields` or of a static method. A constructor calls `initialize`. */
export function onFirstUse(
  type: { name: string; prototype: unknown },
  fields: string[],
  initializer: () => void,
): void {
  const statics = type as unknown as Record<string, unknown>;
  const own = Object.getOwnPropertyDescriptors(type);
  const methods = Object.keys(own).filter((name) => typeof own[name].value === 'function' && !own[name].enumerable);
  const watched = [...fields, ...methods, ...(type.prototype instanceof Enum ? ['values', 'valueOf'] : [])];
  const watch = (action: () => void): void => {
    pending.set(type, action);
    for (const name of watched) {
      // Java works out the arguments of a call first.
      const call = (...args: unknown[]): unknown => (initialize(statics)[name] as typeof call).apply(type, args);
      const get = (): unknown => (fields.includes(name) ? initialize(statics)[name] : call);
      const set = (value: unknown): void => void (initialize(statics)[name] = value);
      Object.defineProperty(type, name, { get, set, configurable: true });
    }
  };
  watch(() => {
    pending.delete(type);
    for (const name of watched) {
      if (Object.hasOwn(own, name)) Object.defineProperty(type, name, own[name]);
      else delete statics[name];
    }
    try {
      initialize(type);
      initializer();
    } catch (thrown) {
      const failure = thrown instanceof JError ? thrown : new ExceptionInInitializerError(null, caught(thrown));
      watch(() => {
        throw new NoClassDefFoundError(`Could not initialize class ${getJavaName(type)}`, failure);
      });
      throw failure;
    }
  });
}

/** A field whose initializer could not be translated: it throws when it is read, until something sets it. */
export function untranslatedField(owner: object, name: string, message: string): void {
  Object.defineProperty(owner, name, {
    configurable: true,
    get() {
      throw new UnsupportedOperationException(message);
    },
    set(this: object, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
  });
}
