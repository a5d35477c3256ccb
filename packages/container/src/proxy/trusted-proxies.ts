import { BlockList, isIP } from 'node:net';
import { DeploymentError } from '../settings/deployment-error.js';

const NAMED = new Map([
  ['loopback', ['127.0.0.0/8', '::1']],
  ['private', ['10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', 'fc00::/7']],
]);

/** A look-up takes some microseconds, and the same few proxies ask again and again. */
const MOST_REMEMBERED = 1000;

/** The addresses whose word on a client is taken. */
export class TrustedProxies {
  readonly #list = new BlockList();
  readonly #verdicts = new Map<string, boolean>();

  /** Each entry is an address, a CIDR range, `loopback` or `private`, or several of them with commas between. */
  constructor(entries: readonly string[]) {
    const given = entries.flatMap((entry) => entry.split(/[\s,]+/)).filter(Boolean);
    for (const range of given.flatMap((entry) => NAMED.get(entry) ?? entry)) {
      const [, address = '', prefix] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(range) ?? [];
      const version = isIP(address);
      const bits = version === 4 ? 32 : 128;
      if (version === 0 || Number(prefix) > bits) {
        throw new DeploymentError(
          `"${range}" is no proxy address. Give --trusted-proxies addresses, ranges like 10.0.0.0/8, loopback or private.`,
        );
      }
      this.#list.addSubnet(address, Number(prefix ?? bits), version === 4 ? 'ipv4' : 'ipv6');
    }
  }

  has(address: string): boolean {
    let verdict = this.#verdicts.get(address);
    if (verdict === undefined) {
      verdict = isIP(address) !== 0 && this.#list.check(address, address.includes(':') ? 'ipv6' : 'ipv4');
      if (this.#verdicts.size >= MOST_REMEMBERED) this.#verdicts.clear();
      this.#verdicts.set(address, verdict);
    }
    return verdict;
  }
}
