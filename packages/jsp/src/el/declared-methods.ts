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

interface Tables {
  readonly methodTypes: Signature;
  /**
   * The names of overloads that Java's name does not reach: by their number of parameters, or for a tag library's
   * function by their types. `{ 'toString/1': 'toStringInt', 'show(int)': 'showInt' }`
   */
  readonly methodNames: string;
}

function lookUp<T extends keyof Tables>(type: unknown, name: T, key: string): Tables[T] | null {
  for (let at = type; typeof at === 'function'; at = Object.getPrototypeOf(at)) {
    const table = (at as unknown as Partial<Record<T, Record<string, Tables[T]>>>)[name];
    if (!table) break;
    if (Object.hasOwn(table, key)) return table[key];
  }
  return null;
}

export function renamedFunction(type: unknown, name: string, parameterTypes: readonly string[]): string {
  const simple = parameterTypes.map((each) => each.replace('...', '[]').replace(/.*[.$]/, ''));
  // What an earlier `nodelet port` wrote has no table, and names such as `show$int`.
  const earlier = [name, ...simple].join('$').replaceAll('[]', 'Array');
  return lookUp(type, 'methodNames', `${name}(${simple.join()})`) ?? earlier;
}

export function renamedMethod(self: object, name: string, count: number): string | null {
  const type: unknown = self.constructor;
  return typeof type === 'function' && 'methodNames' in type ? lookUp(type, 'methodNames', `${name}/${count}`) : null;
}

/** Calls a method of an object or of a class. */
export function callDeclared(self: object, method: Callable, name: string, args: unknown[]): unknown {
  const signature = lookUp(
    typeof self === 'function' ? self : self.constructor,
    'methodTypes',
    `${name}/${args.length}`,
  );
  const values = args.map((arg, at) => {
    const [type, plain] = [signature?.[at + 1], toArgument(arg)];
    return type === undefined ? plain : coerce(arg, type);
  });
  return typed(toArgument(method).apply(self, values), signature?.[0] ?? null);
}
