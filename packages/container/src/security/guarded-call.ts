import type { HttpServletRequest, HttpServletResponse, RequestDispatcher } from '@nodelet/servlet-api';
import type { RequestContent } from '../request/content.js';
import type { RequestHead } from '../request/head.js';
import type { SessionCall, SessionHost } from '../session/host.js';
import type { SessionBinding } from '../session/session-binding.js';
import type { RealmUser } from '../settings/realm.js';
import type { Settings } from '../settings/settings.js';

/** Who a request is from. It is plain data, so that any session store can keep it. */
export interface Identity extends RealmUser {
  readonly authType: string;
}

/** A request, as constraints and logins see it. */
export interface GuardedCall extends SessionCall {
  readonly application: SessionHost & { readonly dispatchers: { byPath(path: string): RequestDispatcher | null } };
  readonly settings: Settings;
  /** Canonical, inside the application. */
  readonly path: string;
  readonly query: string | null;
  /** Where `path` leads: for a folder, to its welcome file. */
  readonly route: { readonly path: string };
  readonly content: RequestContent;
  readonly session: SessionBinding;
  readonly request: HttpServletRequest;
  readonly response: HttpServletResponse;
  head: RequestHead;
  /** Undefined until it has been looked up, or someone logs in or out. */
  identity: Identity | null | undefined;
}
