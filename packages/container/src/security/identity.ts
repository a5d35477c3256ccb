import { IllegalStateException } from '@nodelet/java';
import { type Awaitable, type HttpServletResponse, ServletException } from '@nodelet/servlet-api';
import { andThen } from '@nodelet/servlet-api/internal/awaitable';
import type { Call } from '../dispatch/call.js';
import type { Dispatch } from '../dispatch/dispatch.js';
import type { WebAppModel } from '../model/web-app.js';
import { MemoryRealm } from './memory-realm.js';
import type { RealmUser } from '../settings/realm.js';

/** Who a request is from. It is plain data, so that any session store can keep it. */
export interface Identity extends RealmUser {
  readonly authType: string;
}

const NOTE = 'identity';

export function identityOf(call: Call): Identity | null {
  if (call.identity !== undefined) return call.identity;
  // Kept, so that the user outlasts an invalidation of the session for the rest of the request, as on Tomcat.
  return (call.identity = (call.session.state?.notes?.get(NOTE) as Identity | undefined) ?? null);
}

export function findUser(
  { settings }: Call,
  username: string | null,
  password: string | null,
): Awaitable<RealmUser | null> {
  return username === null || password === null ? null : (settings.realm?.authenticate(username, password) ?? null);
}

/** Records the user for the request, and for its session under a new id. */
export function admitUser(call: Call, user: RealmUser): void {
  call.identity = {
    name: user.name,
    roles: [...user.roles],
    authType: call.application.model.login?.authMethod?.value ?? 'NONE',
  };
  const { state } = call.session;
  if (state === null) return;
  call.session.changeId();
  (state.notes ??= new Map()).set(NOTE, call.identity);
}

/** With `atOnce`, the caller may be Java-style code that will not wait, so a realm that can do without waiting must. */
export function tryLogIn(call: Call, username: string, password: string, atOnce: boolean): Awaitable<boolean> {
  const { realm } = call.settings;
  const found =
    atOnce && realm instanceof MemoryRealm
      ? realm.authenticateAtOnce(username, password)
      : findUser(call, username, password);
  return andThen(found, (user) => {
    if (user) admitUser(call, user);
    return Boolean(user);
  });
}

export function logIn(call: Call, username: string, password: string): Awaitable {
  if (identityOf(call)) throw new ServletException('The request already has a user. Call logout first.');
  if (call.settings.realm === null)
    throw new ServletException('Nobody can log in, as there are no users. Start with --users.');
  return andThen(username != null && password != null && tryLogIn(call, username, password, true), (accepted) => {
    if (!accepted) throw new ServletException('The user name or password is wrong.');
  });
}

export function logOut(call: Call): void {
  call.identity = null;
  call.session.state?.notes?.delete(NOTE);
  call.session.saveIfOver();
}

/** Whether the user is known; if not, the response asks who it is. */
export function authenticate(dispatch: Dispatch, response: HttpServletResponse): Awaitable<boolean> {
  const { call } = dispatch;
  if (response.isCommitted())
    throw new IllegalStateException('Cannot authenticate after the response has been committed.');
  if (identityOf(call)) return true;
  const login = call.application.guard?.login;
  if (!login) throw new ServletException('The application has no way to log in. Give it a login-config.');
  return andThen(login.identify(call, true), (known) => {
    if (!known) call.waitFor(login.challenge(call).run(call));
    return known;
  });
}

/** `**` is any user, unless the application has a role of that name. */
export function holdsRole(identity: Identity, role: string, model: WebAppModel): boolean {
  return identity.roles.includes(role) || (role === '**' && !model.roles.includes(role));
}

export function hasRole({ call, servlet }: Dispatch, role: string): boolean {
  const identity = identityOf(call);
  if (identity === null || role === '*') return false;
  return holdsRole(identity, servlet.model.roleRefs.get(role) ?? role, call.application.model);
}
