/** A JavaScript constructor cannot wait. One that blocks in Java leaves its work as steps, which `construct` then runs. */
import { types } from 'node:util';
import { classNameOf } from '../core/values.js';
import { UnsupportedOperationException } from '../core/exceptions.js';
import { initialized, waitsToInitialize } from './class-initialization.js';

type Step = () => void | Promise<void>;

/** One run of a `new`. */
interface Attempt {
  /** The object that has begun to leave steps. */
  object?: object;
  readonly steps: Step[];
  /** The arguments of `this(…)` and `super(…)` that are known, and how many of them this run has taken. */
  readonly known: unknown[];
  taken: number;
  /** Gives what stands in for the object if a step throws. */
  recover?: (thrown: unknown) => unknown;
}

/** Ends a run of a `new` that needs an argument which has not come yet. */
class Pause extends Error {
  constructor(readonly argument: Promise<unknown>) {
    super('A constructor is waiting for an argument.');
  }
}

let current: Attempt | null = null;

function during<T>(attempt: Attempt | null, action: () => T): T {
  const outer = current;
  current = attempt;
  try {
    return action();
  } finally {
    current = outer;
  }
}

async function finish<T>(made: T, steps: readonly Step[]): Promise<T> {
  for (const step of steps) await during(null, step);
  return made;
}

function run<T>(make: () => T, known: unknown[]): T | Promise<T> {
  const attempt: Attempt = { steps: [], known, taken: 0 };
  try {
    const made = during(attempt, make);
    if (attempt.steps.length === 0) return made;
    return finish(made, attempt.steps).catch(attempt.recover as ((thrown: unknown) => T) | undefined);
  } catch (thrown) {
    if (!(thrown instanceof Pause)) throw thrown;
    return thrown.argument.then((value) => run(make, [...known, value]));
  }
}

/** @param make a `new`, whose arguments make no other object that has to wait */
export async function construct<T>(make: () => T): Promise<T> {
  return run(make, []);
}

/** `new type()`, for a class that may be any. It gives a promise only if the class or its constructor has to wait. */
export function instantiate<T>(type: abstract new (...args: never[]) => T): T | Promise<T> {
  const make = (): T | Promise<T> => run(() => new (type as new () => T)(), []);
  if (!waitsToInitialize(type)) return make();
  return initialized(type).then(make, (failure: unknown) => {
    // The constructor meets the failure too, and may give a stand-in if its cause is a stub.
    try {
      return make();
    } catch {
      throw failure;
    }
  });
}

/** The `catch` of a constructor, for its steps. That of a subclass comes first, and stays. */
export function ifStepFails(recover: (thrown: unknown) => unknown): void {
  if (current) current.recover ??= recover;
}

function mustWait(what: string, name: string): UnsupportedOperationException {
  return new UnsupportedOperationException(`${what} has to wait. Write "await construct(() => new ${name}(…))".`);
}

/** A part of a constructor. One that does not wait runs at once, unless an earlier part has been put off. */
export function constructing(object: object, step: Step): void {
  if (current?.object !== object && !types.isAsyncFunction(step)) return void step();
  if (!current) throw mustWait(`The constructor of ${classNameOf(object)}`, object.constructor.name);
  current.object = object;
  current.steps.push(step);
}

/**
 * An argument of `this(…)` or `super(…)`, where one of them waits. There is no object yet to leave a step for, so the
 * `new` is given up, and run again when the value has come. Each argument is worked out only once.
 */
export function argumentInTurn<T>(value: () => T | Promise<T>): T {
  const attempt = current;
  if (!attempt) throw mustWait('An argument of this constructor', 'Name');
  if (attempt.taken === attempt.known.length) {
    const given = during(null, value);
    if (given instanceof Promise) throw new Pause(given);
    attempt.known.push(given);
  }
  return attempt.known[attempt.taken++] as T;
}
