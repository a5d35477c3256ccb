import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';
import { hashCode } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import type { int } from '../core/primitives.js';
import { UnknownHostException } from './exceptions.js';

/** An address is never looked up in reverse: one that was given as numbers is its own host name. */
export class InetAddress {
  readonly #name: string;
  readonly #address: string;

  private constructor(name: string, address: string) {
    this.#name = name;
    this.#address = address;
  }

  static getLoopbackAddress(): InetAddress {
    return new InetAddress('localhost', '127.0.0.1');
  }

  /** The machine's name and first outward IPv4 address. Java asks the resolver for the address, which would block. */
  static getLocalHost(): InetAddress {
    const outward = Object.values(networkInterfaces())
      .flat()
      .find((each) => each?.family === 'IPv4' && !each.internal);
    return new InetAddress(hostname(), outward?.address ?? '127.0.0.1');
  }

  static async getByName(host: string | null): Promise<InetAddress> {
    if (!host) return InetAddress.getLoopbackAddress();
    if (isIP(host)) return new InetAddress('', host);
    try {
      return new InetAddress(host, (await lookup(host, { verbatim: false })).address);
    } catch {
      throw new UnknownHostException(host);
    }
  }

  getHostName(): string {
    return this.#name || this.#address;
  }

  getCanonicalHostName(): string {
    return this.getHostName();
  }

  getHostAddress(): string {
    return this.#address;
  }

  isLoopbackAddress(): boolean {
    return /^(127\.|[0:]+1$)/.test(this.#address);
  }

  isSiteLocalAddress(): boolean {
    return /^(10\.|172\.(1[6-9]|2\d|3[01])\.|192\.168\.|fe[c-f][\da-f]:)/i.test(this.#address);
  }

  equals(other: unknown): boolean {
    return other instanceof InetAddress && other.#address === this.#address;
  }

  hashCode(): int {
    return hashCode(this.#address);
  }

  toString(): string {
    return `${this.#name}/${this.#address}`;
  }
}
setJavaPackage('java.net', { InetAddress });
