/** A JavaScript constructor cannot wait. One that blocks in Java leaves its work as steps, which `construct` then runs. */
import { types } from 'node:util';
import { classNameOf } from '../core/values.js';
import { UnsupportedOperationException } from '../core/exceptions.js';

type Step = () => void | Promise<void>;

/** The `construct` that is under way, and the object that has begun to leave steps for it. */
let current: { object?: object; readonly steps: Step[] } | null = null;

/** @param make a `new`, whose arguments make no other object that has to wait */
export async function construct<T>(make: () => T): Promise<T> {
  const { steps } = (current = { steps: [] as Step[] });
  let made;
  try {
    made = make();
  } finally {
    current = null;
  }
  for (const step of steps) await step();
  return made;
}

/** A part of a constructor. One that does not wait runs at once, unless an earlier part has been put off. */
export function constructing(object: object, step: Step): void {
  if (current?.object !== object && !types.isAsyncFunction(step)) return void step();
  if (!current) {
    const advice = `Write "await construct(() => new ${object.constructor.name}(…))".`;
    throw new UnsupportedOperationException(`The constructor of ${classNameOf(object)} has to wait. ${advice}`);
  }
  current.object = object;
  current.steps.push(step);
}
