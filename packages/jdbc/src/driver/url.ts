/** JDBC's URLs, as far as the drivers share a form. */
import { SQLNonTransientConnectionException } from '../api/exceptions.js';

export interface ServerUrl {
  readonly scheme: string;
  readonly user: string | null;
  readonly password: string | null;
  /** `host:port`, or several with commas between. It may be empty. */
  readonly hosts: string;
  /** As written, so perhaps with percent signs. */
  readonly database: string;
  readonly query: string;
}

export const schemeOf = (url: string): string | null => /^\s*jdbc:([\w-]+):/i.exec(url)?.[1].toLowerCase() ?? null;

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Null unless it is `jdbc:scheme://hosts/database?query`, or that without the hosts. */
export function parseUrl(url: string): ServerUrl | null {
  const [, scheme, account, hosts = '', database = '', query = ''] =
    /^jdbc:([\w-]+):(?:\/\/(?:([^/?]*)@)?([\w.:,%[\]-]*)(?:\/|(?=\?|$)))?([^?/:@]*)\/?(?:\?(.*))?$/is.exec(
      url.trim(),
    ) ?? [];
  if (!scheme) return null;
  const [user, ...password] = account?.split(':') ?? [];
  return {
    scheme: scheme.toLowerCase(),
    user: user ? decoded(user) : null,
    password: password.length > 0 ? decoded(password.join(':')) : null,
    hosts,
    database,
    query,
  };
}

export function parametersOf(query: string): [name: string, value: string][] {
  // A URL that was copied from an XML file has `&amp;`.
  return query
    .split(/&(?:amp;)?/)
    .filter((pair) => pair.trim() !== '')
    .map((pair) => {
      const [name, ...value] = pair.split('=');
      return [name.trim(), decoded(value.join('=').replaceAll('+', ' '))];
    });
}

/** A URL of any driver, for a log or a message. Where a password's end is in doubt, more is hidden. */
export function withoutPassword(url: string): string {
  return url
    .replace(/((?:password|passwd|pwd|secret|token)\w*\s*=).*?(?=[&;][\w.]+=|$)/gis, '$1***')
    .replace(/(\/\/[^/:@]*:)(?!\d+[^@]*[?;]).*@/s, '$1***@')
    .replace(/^(\s*jdbc:(?:\w+:)+[^/:@]+\/).*@/is, '$1***@');
}

export function badUrl(url: string, problem: string): SQLNonTransientConnectionException {
  return new SQLNonTransientConnectionException(`${withoutPassword(url)}: ${problem}`, '08001');
}

export interface Address {
  readonly host: string;
  readonly port: number;
}

export function addressesOf(url: string, hosts: string, usualPort: number): Address[] {
  return hosts.split(',').map((each) => {
    const found = /^(?:\[(.+)\]|([^:]*))(?::(\d{0,5}))?$/.exec(each);
    const port = Number(found?.[3] || usualPort);
    if (!found || port > 65_535) throw badUrl(url, 'write the server as host or host:port.');
    return { host: found[1] ?? (found[2] || 'localhost'), port };
  });
}

/** Tries each address until one answers. A server's refusal, such as of a password, is an answer. */
export async function firstReachable<T>(addresses: Address[], open: (address: Address) => Promise<T>): Promise<T> {
  for (const address of addresses.slice(0, -1)) {
    try {
      return await open(address);
    } catch (error) {
      if (!(error as SQLNonTransientConnectionException).getSQLState?.()?.startsWith('08')) throw error;
    }
  }
  return open(addresses.at(-1)!);
}
