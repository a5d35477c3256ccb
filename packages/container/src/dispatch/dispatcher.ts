import { IllegalStateException } from '@nodelet/java';
import { UTF_8 } from '@nodelet/support/charset';
import {
  type Awaitable,
  type RequestDispatcher,
  ServletException,
  type ServletRequest,
  ServletRequestWrapper,
  type ServletResponse,
  ServletResponseWrapper,
} from '@nodelet/servlet-api';
import { andFinally, isPromise } from '@nodelet/servlet-api/internal/awaitable';
import { linkOf } from '@nodelet/servlet-api/internal/container-link';
import type { Application } from '../application/application.js';
import type { ServletHolder } from '../application/servlet-holder.js';
import { normalizePath } from '../mapping/canonical-path.js';
import type { DispatcherName } from '../model/web-app.js';
import { decodeComponent } from '../request/parameters.js';
import { Request } from './request.js';
import { Response } from './response.js';
import { pastLimit } from '../settings/limits.js';
import { type Address, Dispatch } from './dispatch.js';
import { runChain } from './invocation.js';

/** The address of a path that the application gave, with its query; null if it leaves the application. */
export function addressOf(application: Application, given: string): Address | null {
  const [, written, query] = /^([^?#]*)(?:\?([^#]*))?/.exec(given)!;
  const encoded = normalizePath(written);
  if (encoded === null) return null;
  const bare = encoded.replace(/;[^/]*/g, '');
  const path = bare.includes('%')
    ? (decodeComponent(Buffer.from(bare.replaceAll('+', '%2B')).toString('latin1'), UTF_8) ?? bare)
    : bare;
  // Dot segments that only show once decoded are someone's attempt to get past the application's own checks.
  if (/\/\.\.?(\/|$)|[\\\0]/.test(path)) return null;
  return {
    uri: application.contextPath + encoded,
    query: query || null,
    route: application.mapper.map(normalizePath(path)!),
  };
}

export function dispatchOf(request: ServletRequest): Dispatch {
  const link = linkOf(request);
  if (link instanceof Dispatch) return link;
  throw new ServletException('Pass the request that the container gave, or a ServletRequestWrapper around it.');
}

function innermost<T>(wrapper: T, type: abstract new (...args: never[]) => T, inner: (wrapper: T) => unknown): T {
  let at = wrapper;
  for (let next; (next = inner(at)) instanceof type;) at = next;
  return at;
}

/** Sends a request to a servlet of the same application. */
export class Dispatcher implements RequestDispatcher {
  readonly #servlet: ServletHolder;
  readonly #address: Address | null;

  /** With no address, the dispatch is by name. */
  constructor(servlet: ServletHolder, address: Address | null) {
    this.#servlet = servlet;
    this.#address = address;
  }

  forward(request: ServletRequest, response: ServletResponse): Awaitable {
    const caller = dispatchOf(request);
    if (response.isCommitted())
      throw new IllegalStateException('Cannot forward after the response has been committed.');
    response.resetBuffer();
    const result = Dispatcher.send(this, 'FORWARD', caller, request, response);
    if (isPromise(result))
      return caller.keepOpen(
        result.then(() => endForward(caller, response)),
        'forward',
      );
    endForward(caller, response);
  }

  include(request: ServletRequest, response: ServletResponse): Awaitable {
    const caller = dispatchOf(request);
    const result = Dispatcher.send(this, 'INCLUDE', caller, request, response);
    if (isPromise(result)) return caller.keepOpen(result, 'include');
  }

  /**
   * The target must get the caller's own wrappers (Servlet 6.1, 6.2.2), so the request and response of the new dispatch
   * go in underneath them for as long as it lasts.
   */
  static send(
    to: Dispatcher,
    type: DispatcherName,
    caller: Dispatch,
    request: ServletRequest,
    response: ServletResponse,
  ): Awaitable {
    const { call } = caller;
    const { limits } = call.settings;
    if (caller.depth >= limits.maxDispatchDepth) {
      throw pastLimit(
        500,
        `The dispatch to ${to.#address?.uri ?? to.#servlet.name} is nested deeper than`,
        limits,
        'maxDispatchDepth',
      );
    }
    const dispatch = new Dispatch(call, type, to.#servlet, to.#address, caller);
    const path = to.#address && to.#address.route.path;
    const ownRequest = new Request(dispatch);
    const ownResponse = type === 'INCLUDE' ? new Response(call, true) : null;
    const requestWrapper =
      request instanceof ServletRequestWrapper
        ? innermost(request, ServletRequestWrapper, (at) => at.getRequest())
        : null;
    const responseWrapper =
      ownResponse && response instanceof ServletResponseWrapper
        ? innermost(response, ServletResponseWrapper, (at) => at.getResponse())
        : null;
    const passedResponse = ownResponse && response instanceof Response ? ownResponse : response;
    if (!requestWrapper && !responseWrapper) return runChain(dispatch, path, ownRequest, passedResponse);

    const [innerRequest, innerResponse] = [requestWrapper?.getRequest(), responseWrapper?.getResponse()];
    requestWrapper?.setRequest(ownRequest);
    responseWrapper?.setResponse(ownResponse!);
    return andFinally(
      () => runChain(dispatch, path, requestWrapper ? request : ownRequest, passedResponse),
      () => {
        if (!call.async?.isStarted) requestWrapper?.setRequest(innerRequest!);
        responseWrapper?.setResponse(innerResponse!);
      },
    );
  }
}

/** What the caller writes after a forward is dropped (Servlet 6.1, 9.4). A wrapper gets to flush what it holds. */
function endForward({ call }: Dispatch, response: ServletResponse): void {
  if (call.async?.isStarted) return;
  if (response instanceof Response) return void (call.output.suspended = call.isForwarded = true);
  try {
    response.getWriter().close();
  } catch (error) {
    if (!(error instanceof IllegalStateException)) throw error;
    response.getOutputStream().close();
  }
}
