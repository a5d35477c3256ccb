import type { ServletRequest } from '../servlet/servlet-request.js';
import { keepOpen } from './container-link.js';
import { prototypesBelow } from './overloads.js';

type Handler = (this: object, request: ServletRequest, ...rest: unknown[]) => Promise<unknown>;

const HANDLER_NAME = /^(do(Get|Head|Post|Put|Patch|Delete|Options|Trace)|service|processRequest)$/;

/**
 * Java code calls one handler from another with no `await`: `doPost(req, res) { this.doGet(req, res); }`. This makes
 * the `async` handlers of a servlet keep the response open themselves. A lone handler has no such caller.
 */
export function guardAsyncHandlers(servlet: object, base: object): void {
  const handlers = [...prototypesBelow(servlet, base)].flatMap((prototype) =>
    Object.getOwnPropertyNames(prototype)
      .filter((name) => HANDLER_NAME.test(name))
      .map((name) => ({ prototype: prototype as Record<string, Handler>, name })),
  );
  if (handlers.length < 2) return;
  for (const { prototype, name } of handlers) {
    const handler = prototype[name];
    if (handler.constructor.name !== 'AsyncFunction') continue;
    prototype[name] = function (request, ...rest) {
      return keepOpen(request, handler.call(this, request, ...rest), name) as Promise<unknown>;
    };
  }
}
