import { Enum } from '@nodelet/java';
import { initialize } from '@nodelet/java/runtime';
import type { ClassIndex } from './class-index.js';
import { type Hooks, type Stored, type StoredObject, STREAM_TYPES } from './format.js';
import { type Constructor, inPairs } from './kind.js';
import { KIND_BY_NAME, type Shape, shapeOf } from './shape.js';

const UNMADE = Symbol('unmade');

function check(condition: unknown, what: string): asserts condition {
  if (!condition) throw new Error(what);
}

/** The names of the classes in a stored value. */
export function classNamesIn(stored: Stored, names = new Set<string>()): Set<string> {
  if (typeof stored !== 'object' || stored === null) return names;
  if (!Array.isArray(stored) && typeof stored.class === 'string') names.add(stored.class);
  for (const inner of Object.values(stored) as Stored[]) classNamesIn(inner, names);
  return names;
}

/**
 * Rebuilds what one `Writer` wrote, in the same order. As in Java, no constructor or setter of the application runs.
 * Fields are defined, never assigned, and only on objects that were made here.
 */
export class Reader {
  readonly #classes: ClassIndex;
  readonly #finished = new Map<string, unknown[]>();
  #objects: unknown[] = [];
  #unfinished = new Set<number>();
  /** Once there is a cycle, a key may still lack the fields that its hash depends on, so keyed collections wait. */
  #postponed: (() => void)[] | null = null;

  constructor(classes: ClassIndex) {
    this.#classes = classes;
  }

  /** The classes must have been loaded. */
  read(attribute: string, stored: Stored): unknown {
    this.#objects = [];
    this.#unfinished = new Set();
    this.#postponed = null;
    const value = this.#value(stored);
    this.#fillPostponed();
    this.#finished.set(attribute, this.#objects);
    return value;
  }

  #fillPostponed(): void {
    for (const fill of this.#postponed?.splice(0) ?? []) fill();
  }

  #all(list: Stored[] = []): unknown[] {
    return list.map((stored) => this.#value(stored));
  }

  #value(stored: Stored): unknown {
    if (typeof stored !== 'object' || stored === null) return stored;
    if (!Array.isArray(stored)) {
      if (stored.primitive === 'undefined') return undefined;
      if (stored.primitive) return stored.primitive === 'bigint' ? BigInt(stored.text!) : Number(stored.text);
      if (stored.ref !== undefined) return this.#earlier(stored.ref, stored.in);
      if (stored.constant !== undefined) return Enum.valueOf.call(this.#typeOf(stored) as never, stored.constant);
    }
    const ref = this.#objects.push(UNMADE) - 1;
    this.#unfinished.add(ref);
    if (Array.isArray(stored)) {
      const array: unknown[] = (this.#objects[ref] = []);
      for (const item of stored) array.push(this.#value(item));
    } else {
      this.#objects[ref] = 'replacement' in stored ? this.#value(stored.replacement!) : this.#object(stored, ref);
    }
    this.#unfinished.delete(ref);
    return this.#objects[ref];
  }

  #earlier(ref: number, attribute: string | undefined): unknown {
    const objects = attribute === undefined ? this.#objects : this.#finished.get(attribute);
    check(objects, `it shares an object with "${attribute}", which could not be read`);
    check(Number.isInteger(ref) && ref in objects && objects[ref] !== UNMADE, 'it refers to no object');
    if (attribute === undefined && this.#unfinished.has(ref)) this.#postponed ??= [];
    return objects[ref];
  }

  #typeOf(stored: StoredObject): Constructor {
    return initialize(this.#classes.typeOf(stored.class!));
  }

  #shapeOf(stored: StoredObject): Shape {
    const isBare = stored.kind === undefined || stored.kind === 'null';
    const kind = isBare ? null : KIND_BY_NAME.get(stored.kind!);
    check(kind !== undefined, `"${stored.kind}" is no known type`);
    const shape = shapeOf(
      stored.class === undefined ? (kind?.type ?? Object).prototype : this.#typeOf(stored).prototype,
    );
    check(!shape.obstacle, `it would be ${shape.obstacle}`);
    const fits = shape.kind === kind && !(shape.isExternal && stored.fields);
    check(fits, `the class ${stored.class} has changed since it was stored`);
    return shape;
  }

  #make(stored: StoredObject, { type, kind, isExternal }: Shape): object {
    if (isExternal) return new (type as new () => object)();
    if (!kind) return Object.create(type?.prototype ?? (stored.kind === 'null' ? null : Object.prototype)) as object;
    const parts = kind.parts ? this.#all(stored.parts) : [];
    if (kind.create) return kind.create(...(parts as never[]));
    const [base, target] = [kind.type, type ?? kind.type] as (new (...parts: unknown[]) => object)[];
    return Reflect.construct(base, kind.arguments?.(parts) ?? parts, target);
  }

  #object(stored: StoredObject, ref: number): unknown {
    const shape = this.#shapeOf(stored);
    const { kind, type } = shape;
    const object: object & Hooks = (this.#objects[ref] = this.#make(stored, shape));
    // What `create` gives may be shared by the whole process.
    check(!kind?.create || !(stored.fields || stored.frozen), `a ${stored.kind} has no fields`);
    inPairs(stored.fields ?? [], (key, field) => {
      const value = this.#value(field as Stored);
      const enumerable = !stored.hidden?.includes(key as string);
      Object.defineProperty(object, key as string, { value, enumerable, writable: true, configurable: true });
    });
    const items = this.#all(stored.items);
    const fill = (): void => {
      kind?.fill?.(object, items);
      if (stored.frozen && !type) Object.freeze(object);
    };
    if (kind?.isKeyed && this.#postponed) this.#postponed.push(fill);
    else fill();
    return type ? this.#runHooks(object, stored, shape) : object;
  }

  #runHooks(object: object & Hooks, stored: StoredObject, { isExternal, levels }: Shape): unknown {
    const written = stored.written?.map((items) => this.#all(items)) ?? [];
    const hooks = isExternal
      ? [object.readExternal]
      : levels.map((level) => (Object.hasOwn(level, 'readObject') ? level.readObject : undefined));
    const { readResolve } = levels.at(-1)!;
    if (readResolve || hooks.some(Boolean)) this.#fillPostponed();
    hooks.forEach((hook, index) => hook?.call(object, inputOf(written[index] ?? [])));
    if (stored.frozen) Object.freeze(object);
    return readResolve ? readResolve.call(object) : object;
  }
}

function inputOf(items: unknown[]): object {
  let position = 0;
  const next = (): unknown => {
    check(position < items.length, 'its class reads more than was written');
    return items[position++];
  };
  return { ...Object.fromEntries(STREAM_TYPES.map((type) => [`read${type}`, next])), defaultReadObject() {} };
}
