import { isProxy } from 'node:util/types';
import { Enum } from '@nodelet/java';
import { getJavaName } from '@nodelet/java/internal/lang';
import type { ClassIndex } from './class-index.js';
import { type Hooks, type Stored, type StoredObject, STREAM_TYPES } from './format.js';
import type { Constructor } from './kind.js';
import { type Shape, shapeOf } from './shape.js';

/** Objects inside one another. Well below what the stack takes, so that whatever is written can be read. */
const MOST_DEPTH = 500;

/** Its message names the attribute, and the way from there to the culprit. */
export class UnstorableError extends Error {}

/** An index, the name of a field, or the key of a map in brackets. */
type Step = number | string | [unknown];

function formatStep(step: Step): string {
  if (typeof step === 'number') return `[${step}]`;
  if (typeof step === 'string') return `.${step}`;
  return `.get(${Object(step[0]) === step[0] ? '…' : typeof step[0] === 'string' ? `"${step[0]}"` : String(step[0])})`;
}

/** What Java gives a field that was not stored. */
function defaultFor(value: unknown): unknown {
  return typeof value === 'number' ? 0 : typeof value === 'boolean' ? false : null;
}

function isPlainArray(value: object): value is unknown[] {
  if (!Array.isArray(value) || Object.getPrototypeOf(value) !== Array.prototype || Object.isFrozen(value)) return false;
  const keys = Reflect.ownKeys(value);
  return keys.length === value.length + 1 && keys[value.length] === 'length';
}

/** Turns attributes into JSON values. Those that go through one writer can share objects. */
export class Writer {
  /** The objects written so far whose identity matters, as they can be changed. */
  readonly changeable: object[] = [];
  /** Every object written so far. One that is not `isReady` will not exist until what is inside it has been read. */
  readonly #seen = new Map<object, { attribute: string; ref: number; isReady: boolean }>();
  readonly #classes: ClassIndex;
  #attribute = '';
  #count = 0;
  #depth = 0;
  #path: Step[] = [];

  constructor(classes: ClassIndex) {
    this.#classes = classes;
  }

  /** @throws UnstorableError */
  write(attribute: string, value: unknown): Stored {
    this.#attribute = attribute;
    this.#count = this.#depth = 0;
    this.#path = [];
    try {
      return this.#value(value);
    } catch (error) {
      for (const [object, place] of this.#seen) if (place.attribute === attribute) this.#seen.delete(object);
      throw error instanceof UnstorableError ? error : this.#refusal(`an object that threw ${String(error)}`, error);
    }
  }

  #refusal(what: string, cause?: unknown): UnstorableError {
    const steps = this.#path.map(formatStep);
    if (steps.length > 12) steps.splice(6, steps.length - 12, '…');
    const remedy =
      what.includes('. ') || !this.#path.some((step) => typeof step === 'string')
        ? ''
        : " If the field can be left out, list it in its class's `static transient`.";
    return new UnstorableError(
      `The session attribute "${this.#attribute}" cannot be stored: ${this.#attribute}${steps.join('')} is ${what}.${remedy}`,
      cause === undefined ? undefined : { cause },
    );
  }

  #at(step: Step, value: unknown): Stored {
    this.#path.push(step);
    const stored = this.#value(value);
    this.#path.pop();
    return stored;
  }

  #value(value: unknown): Stored {
    switch (typeof value) {
      case 'string':
      case 'boolean':
        return value;
      case 'number':
        if (Object.is(value, -0)) return { primitive: 'number', text: '-0' };
        return Number.isFinite(value) ? value : { primitive: 'number', text: String(value) };
      case 'bigint':
        return { primitive: 'bigint', text: String(value) };
      case 'undefined':
        return { primitive: 'undefined' };
      case 'object':
        return value === null ? null : this.#reference(value);
      default:
        throw this.#refusal(`a ${typeof value}`);
    }
  }

  #reference(value: object): Stored {
    if (isProxy(value)) throw this.#refusal('a Proxy');
    if (value instanceof Enum)
      return { class: this.#nameOf(value.getDeclaringClass()), constant: Enum.prototype.name.call(value) };
    const earlier = this.#seen.get(value);
    if (earlier) {
      if (!earlier.isReady) throw this.#refusal('a reference back to an object that cannot be made without it');
      return earlier.attribute === this.#attribute ? { ref: earlier.ref } : { ref: earlier.ref, in: earlier.attribute };
    }
    if (++this.#depth > MOST_DEPTH) throw this.#refusal(`more than ${MOST_DEPTH} objects deep. Use a list`);
    const place = { attribute: this.#attribute, ref: this.#count++, isReady: isPlainArray(value) };
    this.#seen.set(value, place);
    const stored = place.isReady
      ? (value as unknown[]).map((item, index) => this.#at(index, item))
      : this.#object(value, () => (place.isReady = true));
    if (Array.isArray(stored) || (!stored.frozen && (stored.fields ?? stored.items))) this.changeable.push(value);
    this.#depth--;
    return stored;
  }

  #object(value: object & Hooks, made: () => void): StoredObject {
    const prototype = Object.getPrototypeOf(value) as object | null;
    const shape = shapeOf(prototype ?? Object.prototype);
    const { type, kind } = shape;
    const stored: StoredObject = {};
    const replacement = type && typeof value.writeReplace === 'function' ? value.writeReplace() : value;
    if (replacement !== value) {
      stored.replacement = this.#value(replacement);
      made();
      return stored;
    }
    // Of a library's class, it is more use to hear that it is not the application's than which members it has.
    if (type && (!shape.obstacle || shape.isPrivate)) stored.class = this.#nameOf(type);
    if (shape.obstacle) throw this.#refusal(shape.obstacle);
    if (kind || prototype === null) stored.kind = kind?.name ?? 'null';
    const parts = kind?.parts?.(value) ?? [];
    if (parts.length > 0) stored.parts = parts.map((part) => this.#part(part, shape));
    made();
    if (!kind?.create && !shape.isExternal) this.#fields(value, shape, stored);
    const items = kind?.items?.(value) ?? [];
    if (items.length > 0) stored.items = items.map((item, i) => this.#at(kind!.isMap ? [items[i - (i % 2)]] : i, item));
    const hooks = shape.isExternal
      ? [value.writeExternal]
      : shape.levels.map((level) => (Object.hasOwn(level, 'writeObject') ? level.writeObject : undefined));
    if (hooks.some(Boolean)) stored.written = hooks.map((hook) => this.#written(value, hook));
    if (!kind?.create && Object.isFrozen(value)) stored.frozen = true;
    return stored;
  }

  #part(part: unknown, { kind }: Shape): Stored {
    if (typeof part !== 'function' || !kind!.arguments) return this.#value(part);
    throw this.#refusal(`a ${kind!.name} that is sorted by a function. Use an object of a Comparator class`);
  }

  #fields(value: object, { kind, transient }: Shape, stored: StoredObject): void {
    for (const key of Reflect.ownKeys(value)) {
      if (kind?.internals?.includes(key)) continue;
      const field = Object.getOwnPropertyDescriptor(value, key)!;
      // What a JavaScript error is lent so that Java code can catch it.
      if (value instanceof Error && !field.enumerable && typeof field.value === 'function') continue;
      if (typeof key === 'symbol') throw this.#refusal(`an object with the key ${String(key)}`);
      const isTransient = transient.has(key);
      if (!isTransient && !('value' in field))
        throw this.#refusal(`an object whose own "${key}" is a getter or setter`);
      (stored.fields ??= []).push(key, this.#at(key, isTransient ? defaultFor(field.value) : field.value));
      if (!field.enumerable) (stored.hidden ??= []).push(key);
    }
  }

  #written(value: object, hook: Hooks['writeObject']): Stored[] {
    const items: unknown[] = [];
    const methods = STREAM_TYPES.map((type) => [`write${type}`, (item: unknown) => void items.push(item)] as const);
    hook?.call(value, { ...Object.fromEntries(methods), defaultWriteObject() {} });
    return items.map((item, index) => this.#at(index, item));
  }

  #nameOf(type: Constructor): string {
    const name = this.#classes.nameOf(type);
    if (name !== null) return name;
    const shown = getJavaName(type) || 'a class without a name';
    throw this.#refusal(`an instance of ${shown}, which is not at the top level of a file in WEB-INF/classes`);
  }
}
