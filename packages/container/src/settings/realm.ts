import type { Awaitable } from '@nodelet/servlet-api';

export interface RealmUser {
  readonly name: string;
  readonly roles: readonly string[];
}

/** Where users, their passwords and their roles come from. */
export interface Realm {
  /** The user, or null if the name or the password is wrong. */
  authenticate(username: string, password: string): Awaitable<RealmUser | null>;
}
