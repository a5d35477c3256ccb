import { type Awaitable, SC_BAD_REQUEST, SC_FOUND, SC_REQUEST_TIMEOUT, SC_SEE_OTHER } from '@nodelet/servlet-api';
import { andFinally, andThen } from '@nodelet/servlet-api/internal/awaitable';
import type { Diversion } from '../dispatch/admission.js';
import type { Call } from '../dispatch/call.js';
import { encodePath } from '../mapping/canonical-path.js';
import { identityOf, tryLogIn } from './identity.js';
import type { LoginMethod } from './login-method.js';
import { replayRequest, type SavedRequest, saveRequest } from './saved-request.js';

const NOTE = 'saved request';

function savedRequestOf(call: Call): SavedRequest | undefined {
  return call.session.state?.notes?.get(NOTE) as SavedRequest | undefined;
}

/** Servlet 6.1, 13.6.3. */
export class FormLogin implements LoginMethod {
  readonly #loginPage: string;
  readonly #errorPage: string;

  constructor(loginPage: string, errorPage: string) {
    this.#loginPage = loginPage;
    this.#errorPage = errorPage;
  }

  intercept(call: Call, path: string): Diversion | null {
    if (path.endsWith('/j_security_check')) return { bodyLimit: 'maxFormSize', run: () => this.#check(call) };
    // Without the store nobody is logged in, and a page that is open to all should still be served.
    if (!call.session.isReachable) return null;
    const saved = savedRequestOf(call);
    const isReturn =
      saved?.path === path &&
      saved.query === call.query &&
      call.exchange.method === 'GET' &&
      call.exchange.bodyLength === 0;
    if (isReturn && identityOf(call)) {
      call.session.state!.notes!.delete(NOTE);
      replayRequest(call, saved);
    }
    return null;
  }

  identify(): boolean {
    return false;
  }

  challenge(): Diversion {
    return {
      bodyLimit: 'maxSavedBodySize',
      run: (call) => {
        const saved = saveRequest(call);
        call.session.get(true);
        (call.session.state!.notes ??= new Map()).set(NOTE, saved);
        return this.#show(call, this.#loginPage);
      },
    };
  }

  #check(call: Call): Awaitable {
    const { request, response, application } = call;
    const [username, password] = [request.getParameter('j_username'), request.getParameter('j_password')];
    return andThen(username !== null && password !== null && tryLogIn(call, username, password), (accepted) => {
      if (!accepted) return this.#show(call, this.#errorPage);
      if (call.session.state === null)
        return response.sendError(SC_REQUEST_TIMEOUT, 'The login took too long. Go back to the page that you wanted.');
      const saved = savedRequestOf(call);
      if (!saved)
        return response.sendError(
          SC_BAD_REQUEST,
          'The login form was opened directly. Go to the page that you want instead.',
        );
      const location =
        application.contextPath + encodePath(saved.path) + (saved.query === null ? '' : `?${saved.query}`);
      response.sendRedirect(
        response.encodeRedirectURL(location),
        request.getProtocol() === 'HTTP/1.0' ? SC_FOUND : SC_SEE_OTHER,
      );
    });
  }

  /** As a GET, whatever the request was, and never from the browser's cache of the page that it stands in for. */
  #show(call: Call, page: string): Awaitable {
    const { head } = call;
    const header = (name: string): string | null =>
      name.startsWith('if-') || name === 'range' ? null : head.header(name);
    call.head = { method: 'GET', bodyLength: head.bodyLength, header, headers: () => head.headers() };
    return andFinally(
      () => call.application.dispatcher(page)!.forward(call.request, call.response),
      () => (call.head = head),
    );
  }
}
