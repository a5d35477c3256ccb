import { ArithmeticException } from './exceptions.js';
import type { long } from './primitives.js';
import { longOf } from './arithmetic.js';

/** For results that Java refuses to wrap. */
export function exactLong(value: bigint): long {
  if (BigInt.asIntN(64, value) !== value) throw new ArithmeticException('long overflow');
  return longOf(value);
}
