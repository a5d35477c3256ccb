import { IllegalArgumentException } from '@nodelet/java';
import type { HttpServletRequest } from '../http/http-servlet-request.js';
import type { HttpServletResponse } from '../http/http-servlet-response.js';
import type { Awaitable } from '../servlet/awaitable.js';

type Invoke = (request: HttpServletRequest, response: HttpServletResponse) => Awaitable;

/** Answers one method of one resource: a function, or as in Java an object with `invoke`. */
export type RequestHandler = Invoke | { invoke: Invoke };

/** In the order of an `Allow` header. */
const METHODS = ['get', 'patch', 'post', 'put', 'delete'] as const;

export type MethodHandlers = { readonly [Method in (typeof METHODS)[number]]?: RequestHandler | null };

type InOrder = [
  get: RequestHandler | null,
  post?: RequestHandler | null,
  put?: RequestHandler | null,
  del?: RequestHandler | null,
];

const isHandler = (value: unknown): value is RequestHandler =>
  typeof value === 'function' || typeof (value as { invoke?: unknown } | null)?.invoke === 'function';

/** A pattern that must match the whole path, as with Java's `Matcher.matches`. */
function anchored(pattern: string | RegExp): RegExp {
  try {
    // Java's way to ignore case. JavaScript has it only as a flag.
    const { source, flags } =
      typeof pattern === 'string' && pattern.startsWith('(?i)')
        ? new RegExp(pattern.slice(4), 'i')
        : new RegExp(pattern);
    // Without the flag, \p{L} would silently match the text "p{L}".
    const unicode = /\\p\{/i.test(source) && !/[uv]/.test(flags) ? 'u' : '';
    return new RegExp(`^(?:${source})$`, flags.replace(/[gmy]/g, '') + unicode);
  } catch (error) {
    throw new IllegalArgumentException(
      `The URI pattern is not a JavaScript regular expression. ${(error as Error).message}`,
    );
  }
}

/** A URI pattern, the request attributes that its groups become, and a handler for each method that it takes. */
export class ResourceIdentifier {
  readonly #pattern: RegExp;
  readonly #attributeNames: readonly string[];
  readonly #handlers = new Map<string, RequestHandler>();

  /**
   * @param pattern Must match all of the path info. A named group becomes the attribute of its name.
   * @param attributeNames One for each group, in order.
   * @throws IllegalArgumentException if the names do not fit the groups, or a handler is none
   */
  constructor(pattern: string | RegExp, attributeNames: readonly string[], ...handlers: InOrder | [MethodHandlers]);
  constructor(pattern: string | RegExp, ...handlers: InOrder | [MethodHandlers]);
  constructor(pattern: string | RegExp, ...rest: unknown[]) {
    this.#pattern = anchored(pattern);
    this.#attributeNames = Array.isArray(rest[0]) ? [...(rest.shift() as string[])] : [];
    this.#checkGroups(pattern);
    const [get, post, put, del] = rest;
    const byMethod = typeof get === 'object' && get !== null && !isHandler(get) ? get : { get, post, put, delete: del };
    for (const [method, handler] of Object.entries(byMethod)) {
      if (handler == null) continue;
      if (!(METHODS as readonly string[]).includes(method)) {
        throw new IllegalArgumentException(`${pattern} has a handler for "${method}". Use ${METHODS.join(', ')}.`);
      }
      if (!isHandler(handler)) {
        throw new IllegalArgumentException(`The ${method} handler of ${pattern} must be a function, or have invoke().`);
      }
      this.#handlers.set(method.toUpperCase(), handler);
    }
  }

  /** The attributes that a path gives, or null if it is not this resource's. A group that took no part gives null. */
  match(path: string): Map<string, string | null> | null {
    const match = this.#pattern.exec(path);
    if (match === null) return null;
    const attributes = new Map<string, string | null>();
    for (const name in match.groups) attributes.set(name, match.groups[name] ?? null);
    this.#attributeNames.forEach((name, index) => attributes.set(name, match[index + 1] ?? null));
    return attributes;
  }

  /** The handler of an HTTP method. That of GET also answers HEAD. */
  getHandler(method: string): RequestHandler | null {
    return this.#handlers.get(method === 'HEAD' ? 'GET' : method) ?? null;
  }

  /** The HTTP methods that have a handler. */
  getMethods(): string[] {
    const methods = METHODS.map((method) => method.toUpperCase()).filter((method) => this.#handlers.has(method));
    return methods.flatMap((method) => (method === 'GET' ? ['GET', 'HEAD'] : method));
  }

  #checkGroups(written: string | RegExp): void {
    const all = new RegExp(`${this.#pattern.source}|`, this.#pattern.flags).exec('')!;
    const [groups, names] = [all.length - 1, this.#attributeNames.length];
    if (groups === (names || Object.keys(all.groups ?? {}).length)) return;
    throw new IllegalArgumentException(
      `${written} has ${groups} group(s) and ${names} attribute name(s). Name each group, or write (?:…) for one that needs no name.`,
    );
  }
}
