/** The methods that make one function of others, for functions that wait. */
import type { Given, MayWait } from '../core/in-turn-types.js';
import { compare } from '../core/values.js';

export function andThenInTurn(first: MayWait, after: MayWait): MayWait {
  return async (...values: unknown[]): Promise<unknown> => after(await first(...values));
}

export function composeInTurn(last: MayWait, before: MayWait): MayWait {
  return andThenInTurn(before, last);
}

/** `andThen` of a consumer. */
export function bothInTurn(first: MayWait, after: MayWait): MayWait {
  return async (...values: unknown[]): Promise<void> => {
    await first(...values);
    await after(...values);
  };
}

export function negateInTurn(test: MayWait): MayWait {
  return async (...values: unknown[]): Promise<boolean> => !(await test(...values));
}

export function andInTurn(test: MayWait, other: MayWait): MayWait {
  return async (...values: unknown[]): Promise<Given> => (await test(...values)) && other(...values);
}

export function orInTurn(test: MayWait, other: MayWait): MayWait {
  return async (...values: unknown[]): Promise<Given> => (await test(...values)) || other(...values);
}

export function comparingInTurn(key: MayWait, order: MayWait = compare): MayWait {
  return async (a: unknown, b: unknown): Promise<unknown> => order(await key(a), await key(b));
}

export function thenComparingInTurn(first: MayWait, next: MayWait, order?: MayWait): MayWait {
  // Only the number of its parameters tells a key from a comparator.
  const second = next.length === 2 ? next : comparingInTurn(next, order);
  return async (a: unknown, b: unknown): Promise<unknown> => (await first(a, b)) || second(a, b);
}

export function reversedInTurn(order: MayWait): MayWait {
  return (a: unknown, b: unknown): unknown => order(b, a);
}
