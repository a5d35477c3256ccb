import { IllegalArgumentException } from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';
import { parseJavaInt } from '@nodelet/java/internal/numbers';
import { isToken } from '../internal/token.js';

function checkName(what: string, name: string): void {
  if (typeof name === 'string' && isToken(name)) return;
  throw new IllegalArgumentException(
    `The ${what} name ${JSON.stringify(name)} is not a token. Use letters, digits and !#$%&'*+-.^_\`|~.`,
  );
}

export class Cookie {
  readonly #name: string;
  #value: string | null;
  /** Name as written and value, by the name in lower case. */
  #attributes: Map<string, [string, string]> | null = null;

  constructor(name: string, value: string | null) {
    checkName('cookie', name);
    this.#name = name;
    this.#value = value;
  }

  getName(): string {
    return this.#name;
  }

  getValue(): string | null {
    return this.#value;
  }

  setValue(value: string | null): void {
    this.#value = value;
  }

  getDomain(): string | null {
    return this.getAttribute('Domain');
  }

  setDomain(domain: string | null): void {
    this.setAttribute('Domain', domain?.toLowerCase() ?? null);
  }

  getPath(): string | null {
    return this.getAttribute('Path');
  }

  setPath(path: string | null): void {
    this.setAttribute('Path', path);
  }

  getMaxAge(): number {
    return Number(this.getAttribute('Max-Age') ?? -1);
  }

  /** In seconds: 0 deletes the cookie, and less than 0 keeps it until the browser closes. */
  setMaxAge(seconds: number): void {
    this.setAttribute('Max-Age', seconds < 0 ? null : String(Math.trunc(seconds)));
  }

  getSecure(): boolean {
    return this.#flag('Secure');
  }

  setSecure(secure: boolean): void {
    this.setAttribute('Secure', secure ? '' : null);
  }

  isHttpOnly(): boolean {
    return this.#flag('HttpOnly');
  }

  setHttpOnly(httpOnly: boolean): void {
    this.setAttribute('HttpOnly', httpOnly ? '' : null);
  }

  getAttribute(name: string): string | null {
    return this.#attributes?.get(name.toLowerCase())?.[1] ?? null;
  }

  /** Any attribute, such as `SameSite`. An empty value makes it a flag, and null removes it. */
  setAttribute(name: string, value: string | null): void {
    checkName('cookie attribute', name);
    const key = name.toLowerCase();
    if (value == null) return void this.#attributes?.delete(key);
    if (key === 'max-age') parseJavaInt(value);
    (this.#attributes ??= new Map()).set(key, [name, String(value)]);
  }

  /** Sorted by name, whatever its case. */
  getAttributes(): Map<string, string> {
    const sorted = [...(this.#attributes ?? [])].sort(([a], [b]) => (a < b ? -1 : 1));
    return new Map(sorted.map(([, attribute]) => attribute));
  }

  /** @deprecated Always null. */
  getComment(): null {
    return null;
  }

  /** @deprecated Has no effect. */
  setComment(_comment: string | null): void {}

  /** @deprecated Always 0. */
  getVersion(): number {
    return 0;
  }

  /** @deprecated Has no effect. */
  setVersion(_version: number): void {}

  clone(): Cookie {
    const copy = new Cookie(this.#name, this.#value);
    copy.#attributes = this.#attributes && new Map(this.#attributes);
    return copy;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof Cookie) || other.#name !== this.#name || other.#value !== this.#value) return false;
    const attributes = [...this.getAttributes()];
    return (
      attributes.length === other.getAttributes().size &&
      attributes.every(([name, value]) => other.getAttribute(name) === value)
    );
  }

  hashCode(): number {
    return [...`${this.#name}=${this.#value}`].reduce(
      (hash, character) => (hash * 31 + character.charCodeAt(0)) | 0,
      0,
    );
  }

  /** Servlet 6.1 writes a flag as the empty string, and 6.0 wrote `true`. */
  #flag(name: string): boolean {
    const value = this.getAttribute(name);
    return value === '' || value?.toLowerCase() === 'true';
  }
}
setJavaPackage('jakarta.servlet.http', { Cookie });
