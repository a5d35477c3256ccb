const SCHEME_AND_AUTHORITY = /^https?:\/\/([^/?#]*)/i;

/**
 * A request target from its path on. The authority of an absolute-form target takes the place of the Host in `headers`
 * (RFC 9112, 3.2.2).
 */
export function originForm(target: string, headers: string[]): string {
  const absolute = target.startsWith('/') ? null : SCHEME_AND_AUTHORITY.exec(target);
  if (absolute === null) return target;
  const at = headers.findIndex((name, i) => i % 2 === 0 && name === 'host');
  headers.splice(Math.max(at, 0), at < 0 ? 0 : 2, 'host', absolute[1].replace(/^.*@/, ''));
  const rest = target.slice(absolute[0].length);
  return rest.startsWith('/') ? rest : `/${rest}`;
}
