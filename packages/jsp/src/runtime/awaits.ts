/**
 * A page that waits is a generator, which the engine leaves out of the stack of an error that comes later. So a
 * script's `await x` is compiled as `resumed(yield awaiting(x))`, and the page adds its own line.
 */
import { isPromise } from '@nodelet/servlet-api/internal/awaitable';

class Rejection {
  constructor(readonly reason: unknown) {}
}

const rejection = (reason: unknown): Rejection => new Rejection(reason);

export function awaiting(value: unknown): unknown {
  return isPromise(value) ? Promise.resolve(value).catch(rejection) : value;
}

export function resumed(outcome: unknown): unknown {
  if (!(outcome instanceof Rejection)) return outcome;
  const { reason } = outcome;
  if (reason instanceof Error && typeof reason.stack === 'string') {
    const here = { stack: '' };
    Error.captureStackTrace(here, resumed);
    const [frame, line] = /^ +at (?:.*? \()?(.*:\d+:)\d+\)?$/m.exec(here.stack) ?? [];
    if (line && !reason.stack.includes(line)) Reflect.set(reason, 'stack', `${reason.stack}\n${frame}`);
  }
  throw reason;
}
