import { type Awaitable, SC_FORBIDDEN } from '@nodelet/servlet-api';
import { andThen } from '@nodelet/servlet-api/internal/awaitable';
import type { LoginModel, WebAppModel } from '../model/web-app.js';
import { formatOrigin, originOf } from '../request/head.js';
import { BasicLogin } from './basic-login.js';
import { Constraints, type Requirement } from './constraints.js';
import { FormLogin } from './form-login.js';
import { type Diversion, refusal } from './diversion.js';
import type { GuardedCall } from './guarded-call.js';
import { holdsRole, identityOf } from './identity.js';
import type { LoginMethod } from './login-method.js';

const FORBIDDEN = refusal(SC_FORBIDDEN, 'Access to this resource is denied.');

function loginMethodOf(login: LoginModel | null): LoginMethod | null {
  switch (login?.authMethod?.value) {
    case 'BASIC':
      return new BasicLogin(login.realmName);
    case 'FORM':
      return new FormLogin(login.loginPage!.value, login.errorPage!.value);
    default:
      return null;
  }
}

function toHttps({ exchange, settings }: GuardedCall): Diversion {
  if (settings.redirectPort === null) return refusal(SC_FORBIDDEN, 'This resource is served over HTTPS only.');
  const origin = formatOrigin({ scheme: 'https', host: originOf(exchange).host, port: settings.redirectPort });
  return {
    run: ({ response }) =>
      response.sendRedirect(origin + exchange.path + (exchange.query === null ? '' : `?${exchange.query}`)),
  };
}

/** Holds each request from a client against the application's constraints. */
export class Guard {
  readonly login: LoginMethod | null;
  readonly constraints: Constraints;

  constructor(model: WebAppModel) {
    this.login = loginMethodOf(model.login);
    this.constraints = new Constraints(model);
  }

  /** Null lets the request in. */
  check(call: GuardedCall): Awaitable<Diversion | null> {
    const { login, constraints } = this;
    const { path, route } = call;
    const loginStep = login?.intercept(call, path) ?? null;
    const { method } = call.head;
    const requirement = constraints.find(route.path, method);
    if (route.path === path) return this.#hold(call, requirement, loginStep);
    // A wider pattern that matches the welcome file must not cancel the folder's own.
    return andThen(
      this.#hold(call, constraints.findForFolder(path, method), loginStep),
      (diversion) => diversion ?? this.#hold(call, requirement, null),
    );
  }

  #hold(call: GuardedCall, requirement: Requirement | null, loginStep: Diversion | null): Awaitable<Diversion | null> {
    const { login } = this;
    if (requirement === null) return loginStep;
    if (Constraints.isConstraining(requirement) && call.exchange.method !== 'POST')
      call.output.head.headers.set('Cache-Control', 'private');
    const { roles, confidential } = requirement;
    if (confidential && !call.exchange.secure) return toHttps(call);
    if (loginStep || roles === null) return loginStep;
    if (roles.size === 0) return FORBIDDEN;
    return andThen(identityOf(call) !== null || (login?.identify(call, false) ?? false), (known) => {
      if (!known) return login?.challenge(call) ?? FORBIDDEN;
      return [...roles].some((role) => holdsRole(identityOf(call)!, role, call.application.model)) ? null : FORBIDDEN;
    });
  }
}
