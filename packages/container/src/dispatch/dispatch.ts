import { UTF_8 } from '@nodelet/support/charset';
import type { ContainerLink } from '@nodelet/servlet-api/internal/container-link';
import type { ServletHolder } from '../application/servlet-holder.js';
import { type Route, ServletMapping } from '../mapping/route.js';
import type { DispatcherName } from '../model/web-app.js';
import { Parameters } from '../request/parameters.js';
import type { Call } from './call.js';
import type { Scope } from './scope.js';

/** A place in the application, as a URL spells it and as it is mapped. */
export interface Address {
  readonly uri: string;
  readonly query: string | null;
  readonly route: Route<ServletHolder>;
}

const ADDRESS_PARTS: Record<string, (address: Address, call: Call) => unknown> = {
  request_uri: (address) => address.uri,
  context_path: (_, call) => call.application.contextPath,
  servlet_path: (address) => address.route.servletPath,
  path_info: (address) => address.route.pathInfo,
  query_string: (address) => address.query,
  mapping: (address) => new ServletMapping(address.route),
};

/** The attributes of Servlet 6.1, 9.3.1, 9.4.2 and 9.7.2, for an address. */
export function addressAttributes(
  kind: 'forward' | 'include' | 'async',
): Map<string, (address: Address, call: Call) => unknown> {
  return new Map(Object.entries(ADDRESS_PARTS).map(([part, read]) => [`jakarta.servlet.${kind}.${part}`, read]));
}

const FORWARD = addressAttributes('forward');
const INCLUDE = addressAttributes('include');

/**
 * One arrival of a request at a servlet: from the client, or by a forward, an include, an error or `AsyncContext`.
 * Nothing has to be undone afterwards, so a caller that did not wait still sees its own paths and parameters.
 */
export class Dispatch implements ContainerLink {
  readonly call: Call;
  readonly type: DispatcherName;
  readonly servlet: ServletHolder;
  readonly parent: Dispatch | null;
  readonly depth: number;
  /** What the request's getters tell. */
  readonly address: Address;
  /** Where this dispatch was sent; null if by name. */
  readonly target: Address | null;
  /** The address before the first forward. */
  readonly forwardedFrom: Address | null;
  /** The innermost filter or servlet that has been entered. */
  scope: Scope;
  #parameters: Parameters | null = null;

  constructor(
    call: Call,
    type: DispatcherName,
    servlet: ServletHolder,
    target: Address | null,
    parent: Dispatch | null,
  ) {
    this.call = call;
    this.type = type;
    this.servlet = servlet;
    this.parent = parent;
    this.target = target;
    this.depth = parent ? parent.depth + 1 : 0;
    this.scope = parent ? parent.scope.open : call.scope;
    this.forwardedFrom = parent && parent.forwardedFrom;
    if (parent === null) {
      this.address = target!;
    } else if (target === null || type === 'INCLUDE') {
      this.address = parent.address;
    } else {
      this.address =
        target.query === null ? { uri: target.uri, query: parent.address.query, route: target.route } : target;
      if (type !== 'ASYNC') this.forwardedFrom ??= parent.address;
    }
  }

  get allowsTrace(): boolean {
    return this.call.settings.trace;
  }

  /** What a relative path is relative to. */
  get currentPath(): string {
    return this.target ? this.target.route.path : this.parent!.currentPath;
  }

  keepOpen<T>(work: Promise<T>, call: string): Promise<T> {
    return this.scope.keep(work, this.call.application.dropWatcher?.(call));
  }

  parameters(): Parameters {
    if (this.parent === null) return this.call.content.parameters();
    if (!this.target?.query) return this.parent.parameters();
    if (this.#parameters) return this.#parameters;
    const parameters = new Parameters(this.call.settings.limits);
    parameters.addEncoded(Buffer.from(this.target.query).toString('latin1'), UTF_8);
    parameters.inherit(this.parent.parameters());
    return (this.#parameters = parameters);
  }

  /** The value of a forward or include attribute; null for any other name. */
  attribute(name: string): unknown {
    const included = this.type === 'INCLUDE' ? this.target : null;
    const value = included && INCLUDE.get(name)?.(included, this.call);
    return value ?? (this.forwardedFrom && FORWARD.get(name)?.(this.forwardedFrom, this.call)) ?? null;
  }

  attributeNames(): string[] {
    return [...INCLUDE.keys(), ...FORWARD.keys()].filter((name) => this.attribute(name) !== null);
  }
}
