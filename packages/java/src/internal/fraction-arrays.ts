/** A `double[]` holds plain numbers. One that ported code hands over as an `Object` is noted here, so that 2.0 prints. */
import { Double, Float } from '../lang/double.js';

type Fraction = 'double' | 'float';

const kinds = new WeakMap<object, Fraction>();

/** `array` may have any number of dimensions. */
export function holding<T extends object | null>(kind: Fraction, array: T): T {
  if (array !== null) kinds.set(array, kind);
  return array;
}

/** The element as an `Object`, or null if there is none. */
export function arrayElement(array: readonly unknown[], index: number): unknown {
  const value = array[index] ?? null;
  const kind = kinds.get(array);
  if (!kind) return value;
  return typeof value === 'number' ? (kind === 'double' ? Double : Float).valueOf(value) : holding(kind, value);
}
