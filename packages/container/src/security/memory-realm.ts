import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import type { Awaitable } from '@nodelet/servlet-api';
import { andThen, inTurn } from '@nodelet/servlet-api/internal/awaitable';
import type { PasswordHash } from './password-hash.js';
import type { Realm, RealmUser } from '../settings/realm.js';

export interface Account {
  readonly user: RealmUser;
  readonly password: string | PasswordHash;
}

interface Entry {
  readonly user: RealmUser;
  readonly hash: PasswordHash | null;
  /** Of the right password, once that is known. BASIC sends it with every request, and a hash is slow on purpose. */
  fingerprint: Buffer | null;
}

/** A fixed set of users. A refusal takes the same work whichever name was given, known or not. */
export class MemoryRealm implements Realm {
  readonly #key = randomBytes(32);
  readonly #noFingerprint = randomBytes(32);
  readonly #entries = new Map<string, Entry>();
  /** One hash of each cost. */
  readonly #decoys = new Map<string, PasswordHash>();

  constructor(accounts: Iterable<Account>) {
    for (const { user, password } of accounts) {
      const hash = typeof password === 'string' ? null : password;
      const fingerprint = typeof password === 'string' ? this.#fingerprint(password) : null;
      this.#entries.set(user.name, { user, hash, fingerprint });
      if (hash) this.#decoys.set(hash.cost, hash);
    }
  }

  /** Slow hashes are worked out beside the event loop. */
  authenticate(username: string, password: string): Awaitable<RealmUser | null> {
    return this.#check(username, password, false);
  }

  authenticateAtOnce(username: string, password: string): RealmUser | null {
    return this.#check(username, password, true) as RealmUser | null;
  }

  #check(username: string, password: string, atOnce: boolean): Awaitable<RealmUser | null> {
    const entry = this.#entries.get(username);
    const fingerprint = this.#fingerprint(password);
    if (timingSafeEqual(fingerprint, entry?.fingerprint ?? this.#noFingerprint) && entry) return entry.user;
    return andThen(entry?.hash?.matches(password, atOnce) ?? false, (matches) => {
      if (entry && matches) {
        entry.fingerprint = fingerprint;
        return entry.user;
      }
      // With a password of nobody's, so that another user's password does not end a decoy early.
      const decoys = [...this.#decoys.values()].filter(({ cost }) => cost !== entry?.hash?.cost);
      return andThen(
        inTurn(decoys, (decoy) => decoy.matches(`${password}\u0001`, atOnce)),
        () => null,
      );
    });
  }

  #fingerprint(password: string): Buffer {
    return createHmac('sha256', this.#key).update(password, 'utf16le').digest();
  }
}
