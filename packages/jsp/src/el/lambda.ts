import { ELException } from './exceptions.js';
import { unbox } from './numbers.js';
import type { Callable } from './types.js';

/** Well inside the engine's stack, whatever the body of the lambda. */
const MAX_CALL_DEPTH = 500;

/** Only what is in here can be called as `f(x)`: not a function or class that the application stored. */
const bodies = new WeakMap<object, Callable>();
let depth = 0;

/** The value of a lambda expression: a function that application code can call with, and for, plain values. */
export function lambda(body: Callable): Callable {
  const callable: Callable = (...args) => {
    const values = args.map((arg) => arg ?? null);
    return unbox(callLambda(callable, values));
  };
  bodies.set(callable, body);
  return callable;
}

export function isLambda(value: unknown): value is Callable {
  return typeof value === 'function' && bodies.has(value);
}

export function callLambda(callee: unknown, args: unknown[], name?: string): unknown {
  const body = typeof callee === 'function' && bodies.get(callee);
  if (!body) {
    throw new ELException(name ? `There is no function or lambda "${name}".` : 'Only a lambda can be called.');
  }
  if (args.length < body.length) {
    throw new ELException(`A lambda with ${body.length} parameter(s) was given ${args.length} argument(s).`);
  }
  if (depth >= MAX_CALL_DEPTH) throw new ELException(`Lambdas call each other more than ${MAX_CALL_DEPTH} deep.`);
  depth++;
  try {
    return body(...args);
  } finally {
    depth--;
  }
}
