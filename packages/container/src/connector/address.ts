import type { Endpoint } from './exchange.js';

export const UNKNOWN_ENDPOINT: Endpoint = { address: '', port: 0 };

/** The 4 or 16 bytes of an IP address as Java prints them: IPv6 in eight groups, and a mapped IPv4 address as IPv4. */
export function formatAddress(bytes: Uint8Array): string {
  if (bytes.length === 4) return `${bytes[0]}.${bytes[1]}.${bytes[2]}.${bytes[3]}`;
  const groups: string[] = [];
  for (let i = 0; i < bytes.length; i += 2) groups.push((bytes[i] * 256 + bytes[i + 1]).toString(16));
  const text = groups.join(':');
  return text.startsWith('0:0:0:0:0:ffff:') ? formatAddress(bytes.subarray(12)) : text;
}

/** An address as Node prints it, in the form of `formatAddress`. */
export function expandAddress(address: string): string {
  if (!address.includes(':')) return address;
  if (address.includes('.')) return address.slice(address.lastIndexOf(':') + 1);
  const [before, after = []] = address.split('::').map((half) => (half === '' ? [] : half.split(':')));
  return [...before, ...Array<string>(8 - before.length - after.length).fill('0'), ...after].join(':');
}
