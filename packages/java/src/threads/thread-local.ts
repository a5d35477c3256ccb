import { setJavaPackage } from '../core/class.js';
import { currentStrand, type Strand, usesThreadLocals } from './strand.js';
import { isMain, Thread } from './thread.js';

const ofThreads = new WeakMap<Thread, Strand>();

function values(): Strand {
  const thread = Thread.currentThread();
  if (isMain(thread)) return currentStrand();
  if (!ofThreads.has(thread)) ofThreads.set(thread, new Map());
  return ofThreads.get(thread)!;
}

/**
 * A value for each request, and for each started thread.
 * @defers
 */
export class ThreadLocal<T> {
  constructor() {
    usesThreadLocals();
  }

  /** @defers */
  static withInitial<T>(supplier: () => T): ThreadLocal<T> {
    const local = new ThreadLocal<T>();
    local.initialValue = supplier;
    return local;
  }

  /** @defers */
  protected initialValue(): T | Promise<T> {
    return null as T;
  }

  /** @inTurn getInTurn */
  get(): T {
    const own = values();
    if (!own.has(this)) own.set(this, this.initialValue() ?? null);
    return own.get(this) as T;
  }

  set(value: T): void {
    values().set(this, value ?? null);
  }

  remove(): void {
    values().delete(this);
  }
}
setJavaPackage('java.lang', { ThreadLocal });

/** `get`, where the initial value has to be waited for. */
export async function getInTurn<T>(local: ThreadLocal<T>): Promise<T> {
  const own = values();
  const held = local.get();
  if (!(held instanceof Promise)) return held;
  own.delete(local);
  own.set(local, (await held) ?? null);
  return own.get(local) as T;
}
