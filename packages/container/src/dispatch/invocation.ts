import type { Awaitable, FilterChain, ServletRequest, ServletResponse } from '@nodelet/servlet-api';
import { isPromise } from '@nodelet/servlet-api/internal/awaitable';
import type { FilterHolder } from '../application/filter-holder.js';
import type { Dispatch } from './dispatch.js';
import { Scope } from './scope.js';

/** The run of one filter or servlet. To a filter it is the rest of the chain. */
export class Invocation extends Scope implements FilterChain {
  /** The outermost filter or servlet on the way here that does not support asynchronous requests. */
  readonly asyncBlocker: string | null;
  readonly #dispatch: Dispatch;
  readonly #filters: readonly FilterHolder[];
  readonly #index: number;

  constructor(dispatch: Dispatch, filters: readonly FilterHolder[], index: number, parent: Scope) {
    super(parent, dispatch.call.application.logStray);
    this.#dispatch = dispatch;
    this.#filters = filters;
    this.#index = index;
    const { model } = index < filters.length ? filters[index] : dispatch.servlet;
    this.asyncBlocker =
      (parent instanceof Invocation ? parent.asyncBlocker : null) ?? (model.asyncSupported ? null : model.name);
  }

  doFilter(request: ServletRequest, response: ServletResponse): Awaitable {
    const dispatch = this.#dispatch;
    const result = invoke(dispatch, this.#filters, this.#index + 1, this, request, response);
    return isPromise(result) ? this.keep(result, dispatch.call.application.dropWatcher?.('chain.doFilter')) : undefined;
  }
}

function invoke(
  dispatch: Dispatch,
  filters: readonly FilterHolder[],
  index: number,
  parent: Scope,
  request: ServletRequest,
  response: ServletResponse,
): Awaitable {
  const scope = (dispatch.scope = new Invocation(dispatch, filters, index, parent));
  let result: Awaitable;
  try {
    result =
      index < filters.length
        ? filters[index].instance.doFilter(request, response, scope)
        : dispatch.servlet.service(request, response);
  } catch (error) {
    return scope.fail(error);
  }
  return scope.close(result);
}

/** Runs the filters and the servlet of a dispatch. `path` is null if the servlet was chosen by name. */
export function runChain(
  dispatch: Dispatch,
  path: string | null,
  request: ServletRequest,
  response: ServletResponse,
): Awaitable {
  const { servlet, scope } = dispatch;
  const filters = dispatch.call.application.filterMapper.chain(path, servlet.name, dispatch.type);
  const starting = servlet.start();
  if (isPromise(starting)) return starting.then(() => invoke(dispatch, filters, 0, scope, request, response));
  return invoke(dispatch, filters, 0, scope, request, response);
}
