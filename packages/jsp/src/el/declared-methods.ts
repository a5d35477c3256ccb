/**
 * Java's types for an application's methods, static ones too: by name and number of arguments, the type of the result
 * and then those of the parameters.
 *
 *     static methodTypes = { 'total/0': ['double'], 'find/1': ['Item', 'int'] };
 */
import type { Class } from '@nodelet/java';
import { coerce } from './coercion.js';
import { toArgument } from './guard.js';
import { typed } from './numbers.js';
import type { Callable } from './types.js';

type Signature = readonly [returns: string, ...parameters: (string | Class)[]];

function signatureOf(type: unknown, key: string): Signature | null {
  for (let at = type; typeof at === 'function'; at = Object.getPrototypeOf(at)) {
    const table = (at as { methodTypes?: Record<string, Signature> }).methodTypes;
    if (!table) break;
    if (Object.hasOwn(table, key)) return table[key];
  }
  return null;
}

/** Calls a method of an object or of a class. */
export function callDeclared(self: object, method: Callable, name: string, args: unknown[]): unknown {
  const signature = signatureOf(typeof self === 'function' ? self : self.constructor, `${name}/${args.length}`);
  const values = args.map((arg, at) => {
    const [type, plain] = [signature?.[at + 1], toArgument(arg)];
    return type === undefined ? plain : coerce(arg, type);
  });
  return typed(toArgument(method).apply(self, values), signature?.[0] ?? null);
}
