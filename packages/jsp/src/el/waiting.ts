/** The forms of reading, calling and setting that a page waits for. Each gives a promise only if the bean does. */
import { construct } from '@nodelet/java/internal/waiting';
import { toText } from './coercion.js';
import { failure } from './guard.js';
import { callLambda } from './lambda.js';
import { invoke, ownerName } from './methods.js';
import { getProperty, isBean, readFailure, writeFailure, writeProperty } from './properties.js';

function settled(result: unknown, explain: (thrown: unknown) => unknown): unknown {
  if (!(result instanceof Promise)) return result;
  return result.then(
    (value: unknown) => value ?? null,
    (thrown) => Promise.reject(explain(thrown)),
  );
}

export function getPropertyInTurn(base: unknown, key: unknown): unknown {
  const value = getProperty(base, key);
  return isBean(base) ? settled(value, (thrown) => readFailure(base, toText(key), thrown)) : value;
}

export function invokeInTurn(base: unknown, key: unknown, args: unknown[]): unknown {
  return settled(invoke(base, key, args), (thrown) =>
    failure(`The method ${toText(key)} of ${ownerName(base)}`, thrown),
  );
}

export function setPropertyInTurn(base: unknown, key: unknown, value: unknown): unknown {
  const written = writeProperty(base, key, value);
  if (!(written instanceof Promise)) return value;
  return settled(
    written.then(() => value),
    (thrown) => writeFailure(base, key, thrown),
  );
}

/** `name(args)`, where that is a constructor or a statically imported method. */
export function callInTurn(callee: unknown, args: unknown[], name: string): unknown {
  return settled(
    construct(() => callLambda(callee, args, name)),
    (thrown) => failure(`The call of ${name}`, thrown),
  );
}
