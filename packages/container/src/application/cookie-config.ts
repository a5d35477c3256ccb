import { Cookie, type SessionCookieConfig } from '@nodelet/servlet-api';
import type { Registry } from './registry.js';
import type { CookieModel } from '../model/web-app.js';

/** The programmatic side of `cookie-config`. */
export class CookieConfig implements SessionCookieConfig {
  readonly #registry: Registry;

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  #current(): CookieModel {
    return this.#registry.model.session.cookie;
  }

  #changed(): CookieModel {
    return this.#registry.change('A setter of SessionCookieConfig').session.cookie;
  }

  getName(): string | null {
    return this.#current().name;
  }

  setName(name: string): void {
    this.#changed().name = new Cookie(name, '').getName();
  }

  getDomain(): string | null {
    return this.#current().domain;
  }

  setDomain(domain: string | null): void {
    this.#changed().domain = domain;
  }

  getPath(): string | null {
    return this.#current().path;
  }

  setPath(path: string | null): void {
    this.#changed().path = path;
  }

  isHttpOnly(): boolean {
    return this.#current().httpOnly ?? false;
  }

  setHttpOnly(httpOnly: boolean): void {
    this.#changed().httpOnly = httpOnly;
  }

  isSecure(): boolean {
    return this.#current().secure ?? false;
  }

  setSecure(secure: boolean): void {
    this.#changed().secure = secure;
  }

  getMaxAge(): number {
    return this.#current().maxAge ?? -1;
  }

  setMaxAge(seconds: number): void {
    this.#changed().maxAge = seconds;
  }

  getAttribute(name: string): string | null {
    return [...this.getAttributes()].find(([known]) => known.toLowerCase() === name.toLowerCase())?.[1] ?? null;
  }

  getAttributes(): Map<string, string> {
    const { domain, path, httpOnly, secure, maxAge, attributes } = this.#current();
    const typed = Object.entries({ Domain: domain, HttpOnly: httpOnly, 'Max-Age': maxAge, Path: path, Secure: secure });
    return new Map([
      ...typed.filter(([, value]) => value !== null).map(([name, value]) => [name, String(value)] as const),
      ...attributes,
    ]);
  }

  setAttribute(name: string, value: string | null): void {
    const { attributes } = this.#changed();
    new Cookie('checked', '').setAttribute(name, value);
    if (value === null) attributes.delete(name);
    else attributes.set(name, value);
  }

  getComment(): null {
    return null;
  }

  setComment(): void {}
}
