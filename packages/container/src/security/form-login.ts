import { type Awaitable, SC_FOUND, SC_REQUEST_TIMEOUT, SC_SEE_OTHER } from '@nodelet/servlet-api';
import { andFinally, andThen } from '@nodelet/servlet-api/internal/awaitable';
import { encodePath } from '../mapping/canonical-path.js';
import { asGet } from '../request/head.js';
import type { Diversion } from './diversion.js';
import type { GuardedCall } from './guarded-call.js';
import { admitUser, findUser, identityOf } from './identity.js';
import type { LoginMethod } from './login-method.js';
import { replayRequest, type SavedRequest, saveRequest } from './saved-request.js';

const NOTE = 'saved request';

function savedRequestOf(call: GuardedCall): SavedRequest | undefined {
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

  intercept(call: GuardedCall, path: string): Diversion | null {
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
        // Whoever knew the old id must not get to see the saved request, or share the login to come.
        if (call.session.state) call.session.changeId();
        else call.session.get(true);
        (call.session.state!.notes ??= new Map()).set(NOTE, saved);
        return this.#show(call, this.#loginPage);
      },
    };
  }

  #check(call: GuardedCall): Awaitable {
    const { request, response, application } = call;
    const [username, password] = [request.getParameter('j_username'), request.getParameter('j_password')];
    return andThen(findUser(call, username, password), (user) => {
      if (!user) return this.#show(call, this.#errorPage);
      const saved = savedRequestOf(call);
      if (!saved)
        return response.sendError(
          SC_REQUEST_TIMEOUT,
          'This login has lapsed. Go to the page that you want, and log in from there.',
        );
      admitUser(call, user);
      const location =
        application.contextPath + encodePath(saved.path) + (saved.query === null ? '' : `?${saved.query}`);
      response.sendRedirect(
        response.encodeRedirectURL(location),
        request.getProtocol() === 'HTTP/1.0' ? SC_FOUND : SC_SEE_OTHER,
      );
    });
  }

  #show(call: GuardedCall, page: string): Awaitable {
    const { head } = call;
    call.head = asGet(head);
    return andFinally(
      () => call.application.dispatchers.byPath(page)!.forward(call.request, call.response),
      () => (call.head = head),
    );
  }
}
