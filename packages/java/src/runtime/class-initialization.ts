/** Java initializes a class when it is first used, and JavaScript when its module loads. This gives Java's order. */
import { types } from 'node:util';
import { ExceptionInInitializerError, JError, NoClassDefFoundError } from '../core/errors.js';
import { getJavaName } from '../core/class.js';
import { Enum } from '../core/enum.js';
import { UnsupportedOperationException } from '../core/exceptions.js';
import { caught } from '../core/caught.js';
import { InitializationLock } from '../threads/initialization-lock.js';

type Initializer = () => void | Promise<void>;
type Method = (...args: unknown[]) => unknown;
interface Type {
  readonly name: string;
  readonly prototype: unknown;
}

/** For each class that is not ready, what a use of it runs: its initializer, or what throws in place of that. */
const pending = new WeakMap<object, () => void>();
/** For each class whose initializer waits and has not ended, what gives a user its turn. */
const slow = new WeakMap<object, () => Promise<void> | undefined>();

function superclassOf(type: object): object | null {
  const above: unknown = Object.getPrototypeOf(type);
  return typeof above === 'function' ? above : null;
}

/** Runs what is still to be run of the static initializers of a class and its superclasses. */
export function initialize<T extends object>(type: T): T {
  const own = pending.get(type);
  if (own) own();
  else if (superclassOf(type)) initialize(superclassOf(type)!);
  return type;
}

/** Whether a use of a class may have to wait for a static initializer. */
export function waitsToInitialize(type: object | null): boolean {
  return type !== null && (slow.has(type) || waitsToInitialize(superclassOf(type)));
}

/** `initialize`, for a class whose static initializer may wait. */
export async function initialized<T extends object>(type: T): Promise<T> {
  for (let at: object | null = type; at; at = superclassOf(at)) {
    const turn = slow.get(at)?.();
    if (turn) await turn;
  }
  return initialize(type);
}

/** Gives `value` once a class is initialized. Java works out the arguments of a static call, or a value to assign, first. */
export async function thenInitialized<T>(value: T, type: object): Promise<T> {
  await initialized(type);
  return value;
}

/** The static members of a class, whose use can be made to run something first. */
class Statics {
  readonly #type: Type & Record<string, unknown>;
  readonly #fields: readonly string[];
  readonly #own: Record<string, PropertyDescriptor>;
  readonly #names: readonly string[];

  constructor(type: Type, fields: readonly string[]) {
    const own = Object.getOwnPropertyDescriptors(type) as Record<string, PropertyDescriptor>;
    const methods = Object.keys(own).filter((name) => typeof own[name].value === 'function' && !own[name].enumerable);
    this.#type = type as Type & Record<string, unknown>;
    this.#fields = fields;
    this.#own = own;
    this.#names = [...fields, ...methods, ...(type.prototype instanceof Enum ? ['values', 'valueOf'] : [])];
  }

  watch(action: () => void): void {
    const type = this.#type;
    pending.set(type, action);
    for (const name of this.#names) {
      // Java works out the arguments of a call first.
      const call: Method = (...args) => (initialize(type)[name] as Method).apply(type, args);
      const get = (): unknown => (this.#fields.includes(name) ? initialize(type)[name] : call);
      const set = (value: unknown): void => void ((initialize(type) as Record<string, unknown>)[name] = value);
      Object.defineProperty(type, name, { get, set, configurable: true });
    }
  }

  release(): void {
    pending.delete(this.#type);
    this.#restore(this.#names);
  }

  /** An async method can wait for the class by itself. Returns what ends that. */
  holdAsyncMethods(): () => void {
    const names = this.#names.filter(
      (name) => !this.#fields.includes(name) && types.isAsyncFunction(this.#own[name]?.value),
    );
    for (const name of names) {
      const method = this.#own[name].value as Method;
      const value: Method = async (...args) => method.apply(await initialized(this.#type), args);
      Object.defineProperty(this.#type, name, { ...this.#own[name], value });
    }
    return () => this.#restore(names);
  }

  /** Makes every later use fail. Returns the error for the use that ran the initializer. */
  fail(thrown: unknown): JError {
    const failure = thrown instanceof JError ? thrown : new ExceptionInInitializerError(null, caught(thrown));
    this.watch(() => {
      throw new NoClassDefFoundError(`Could not initialize class ${getJavaName(this.#type)}`, failure);
    });
    return failure;
  }

  #restore(names: readonly string[]): void {
    for (const name of names) {
      if (Object.hasOwn(this.#own, name)) Object.defineProperty(this.#type, name, this.#own[name]);
      else delete this.#type[name];
    }
  }
}

/**
 * Runs `initializer` before the first use of one of `fields` or of a static method. A constructor calls `initialize`.
 * If `initializer` is async, the first use has to be `initialized`, or the call of an async method.
 */
export function onFirstUse(type: Type, fields: string[], initializer: Initializer): void {
  const statics = new Statics(type, fields);
  if (types.isAsyncFunction(initializer)) return onFirstWait(type, statics, initializer);
  statics.watch(() => {
    statics.release();
    try {
      initialize(type);
      void initializer();
    } catch (thrown) {
      throw statics.fail(thrown);
    }
  });
}

function onFirstWait(type: Type, statics: Statics, initializer: Initializer): void {
  statics.watch(() => {
    const advice = `Write "await initialized(${type.name})" before its first use.`;
    throw new UnsupportedOperationException(`The static initializer of ${getJavaName(type)} has to wait. ${advice}`);
  });
  statics.holdAsyncMethods();
  slow.set(type, () => {
    const lock = new InitializationLock();
    slow.set(type, () => lock.turn()?.then(() => void initialize(type)));
    statics.release();
    const releaseMethods = statics.holdAsyncMethods();
    return lock.holdDuring(async () => {
      try {
        await initialized(superclassOf(type)!);
        await initializer();
        releaseMethods();
      } catch (thrown) {
        throw statics.fail(thrown);
      } finally {
        slow.delete(type);
      }
    });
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
