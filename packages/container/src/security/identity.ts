import { IllegalStateException } from '@nodelet/java';
import { type Awaitable, type HttpServletResponse, ServletException } from '@nodelet/servlet-api';
import { andThen } from '@nodelet/servlet-api/internal/awaitable';
import type { ServletModel, WebAppModel } from '../model/web-app.js';
import type { GuardedCall, Identity } from './guarded-call.js';
import type { LoginMethod } from './login-method.js';
import { MemoryRealm } from './memory-realm.js';
import type { RealmUser } from '../settings/realm.js';

const NOTE = 'identity';

export function identityOf(call: GuardedCall): Identity | null {
  if (call.identity !== undefined) return call.identity;
  // Kept, so that the user outlasts an invalidation of the session for the rest of the request, as on Tomcat.
  return (call.identity = (call.session.state?.notes?.get(NOTE) as Identity | undefined) ?? null);
}

export function findUser(
  { settings }: GuardedCall,
  username: string | null,
  password: string | null,
): Awaitable<RealmUser | null> {
  return username === null || password === null ? null : (settings.realm?.authenticate(username, password) ?? null);
}

/** Records the user for the request, and for its session under a new id. */
export function admitUser(call: GuardedCall, user: RealmUser): void {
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
export function tryLogIn(call: GuardedCall, username: string, password: string, atOnce: boolean): Awaitable<boolean> {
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

export function logIn(call: GuardedCall, username: string, password: string): Awaitable {
  if (identityOf(call)) throw new ServletException('The request already has a user. Call logout first.');
  if (call.settings.realm === null)
    throw new ServletException('Nobody can log in, as there are no users. Start with --users.');
  return andThen(username != null && password != null && tryLogIn(call, username, password, true), (accepted) => {
    if (!accepted) throw new ServletException('The user name or password is wrong.');
  });
}

export function logOut(call: GuardedCall): void {
  call.identity = null;
  const { state } = call.session;
  if (state?.notes?.delete(NOTE)) call.application.sessions.saveIfIdle(state);
}

/** Whether the user is known; if not, the response asks who it is. */
export function authenticate(
  call: GuardedCall,
  login: LoginMethod | null,
  response: HttpServletResponse,
): Awaitable<boolean> {
  if (response.isCommitted())
    throw new IllegalStateException('Cannot authenticate after the response has been committed.');
  if (identityOf(call)) return true;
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

export function hasRole(call: GuardedCall, servlet: ServletModel, role: string): boolean {
  const identity = identityOf(call);
  if (identity === null || role === '*') return false;
  return holdsRole(identity, servlet.roleRefs.get(role) ?? role, call.application.model);
}
