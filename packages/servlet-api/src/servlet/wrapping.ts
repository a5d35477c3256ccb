import { IllegalArgumentException } from '@nodelet/java';

export function present<T>(wrapped: T): T {
  if (wrapped == null) throw new IllegalArgumentException('A wrapper needs something to wrap, and was given null.');
  return wrapped;
}

/** `wanted` is an object, a class or an interface. */
export function isOrIsA(value: object, wanted: object): boolean {
  return Symbol.hasInstance in wanted ? value instanceof (wanted as typeof Object) : value === wanted;
}
