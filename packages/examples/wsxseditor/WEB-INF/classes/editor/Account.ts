import { createHash, timingSafeEqual } from 'node:crypto';

const digest = (bytes: Buffer): Buffer => createHash('sha256').update(bytes).digest();

/** The one user who may write. */
export class Account {
  readonly #expected: Buffer;

  constructor(name: string, password: string) {
    this.#expected = digest(Buffer.from(`${name}:${password}`));
  }

  /** Takes `Basic <base64>` from a header, or `Basic-<base64>` from a cookie, which may hold no space. */
  accepts(authorizationValue: string | null): boolean {
    const credentials = /^Basic[ -]+(\S+)$/i.exec(authorizationValue ?? '')?.[1];
    return credentials !== undefined && timingSafeEqual(digest(Buffer.from(credentials, 'base64')), this.#expected);
  }
}
