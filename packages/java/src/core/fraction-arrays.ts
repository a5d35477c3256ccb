/** A `double[]` holds plain numbers, so its noted type is what makes 2.0 print. */
import { Double, Float } from './double.js';
import { heldBy, holding } from './array-types.js';

/** The element as an `Object`, or null if there is none. */
export function arrayElement(array: readonly unknown[], index: number): unknown {
  const value = array[index] ?? null;
  const held = heldBy(array);
  const kind = held && /^(double|float)(\[|$)/.exec(held)?.[1];
  if (!kind) return value;
  return typeof value === 'number' ? (kind === 'double' ? Double : Float).valueOf(value) : holding(kind, value);
}
