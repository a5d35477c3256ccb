/** Keeps code that was not translated from stopping the start of an application. */
import { log } from '../core/log-sink.js';
import { classNameOf } from '../core/values.js';
import { getJavaName } from '../core/class.js';
import { UnsupportedOperationException } from '../core/exceptions.js';
import { Throwable } from '../core/throwable.js';

/** The exception of a stub, whether it has been wrapped or only quoted. Anything else is thrown on. */
export function stubFailure(thrown: unknown): Throwable {
  let quoting;
  for (let cause = thrown; cause instanceof Throwable; cause = cause.getCause()) {
    if (cause instanceof UnsupportedOperationException) return cause;
    if (cause.getMessage()?.includes('Not translated from ')) quoting = cause;
  }
  if (quoting) return quoting;
  throw thrown;
}

const ENTRIES = { filter: 'doFilter', servlet: 'service', listener: 'contextInitialized' };
const refusing = (role: string): string => `This ${role} could not be set up, so it refuses every request.`;
const nothing = (): void => {};

/** Makes a filter or servlet throw for every request, if setting it up met a stub. */
export function refuseRequests(component: object, thrown: unknown): void {
  const role = 'service' in component && !('doFilter' in component) ? 'servlet' : 'filter';
  // Tomcat starts whatever a servlet's init throws, so one that hides the stub's exception loses nothing.
  const cause = role === 'servlet' ? thrown : stubFailure(thrown);
  log('error', classNameOf(component), refusing(role), thrown);
  const refuse = (): never => {
    throw cause;
  };
  Object.assign(component, { [ENTRIES[role]]: refuse, init: nothing, destroy: nothing });
}

/** The initial value of a filter's field, with the same way out. */
export function orRefuseRequests<T>(filter: object, make: () => T): T {
  try {
    return make();
  } catch (thrown) {
    refuseRequests(filter, thrown);
    return null as T;
  }
}

const CALLBACKS =
  /^(init|destroy|(context|request)(Initialized|Destroyed)|session(Created|Destroyed|IdChanged)|attribute(Added|Removed|Replaced))$/;

/**
 * What the constructor of a filter, listener or servlet returns if it met a stub. It does nothing when it is started or told of
 * an event, and each of its other methods throws.
 */
export function unfinished(
  role: 'filter' | 'listener' | 'servlet',
  type: { name: string; prototype: object },
  thrown: unknown,
): never {
  const cause = stubFailure(thrown);
  const message = role === 'listener' ? 'This listener could not be made, so it does nothing.' : refusing(role);
  log('error', getJavaName(type), message, thrown);
  const refuse = (): never => {
    throw cause;
  };
  const names = [ENTRIES[role]];
  for (let at = type.prototype; at !== Object.prototype; at = Object.getPrototypeOf(at) as object) {
    const members = Object.entries(Object.getOwnPropertyDescriptors(at));
    names.push(
      ...members.flatMap(([name, { value }]) => (typeof value === 'function' && name !== 'constructor' ? [name] : [])),
    );
  }
  const methods = names.map(
    (name) => [name, { value: CALLBACKS.test(name) ? nothing : refuse, writable: true, configurable: true }] as const,
  );
  return Object.create(type.prototype, Object.fromEntries(methods)) as never;
}
