import type { Principal } from '@nodelet/servlet-api';

/** A class, so that an application can put it in a session that is stored. */
export class UserPrincipal implements Principal {
  readonly #name: string;

  constructor(name: string) {
    this.#name = name;
  }

  getName(): string {
    return this.#name;
  }

  toString(): string {
    return this.#name;
  }
}
