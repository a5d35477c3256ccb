/** Points the URLs that are written in an application at another server, database or user. */
import { logOnce } from './settings.js';
import { parametersOf, parseUrl, schemeOf, withoutPassword } from './url.js';

export interface Target {
  readonly url: string;
  readonly properties: ReadonlyMap<string, string>;
}

interface Rule {
  /** The beginning of the URLs that it is for; null for all of its own kind. */
  readonly from: string | null;
  readonly to: string;
}

const kindOf = (url: string): string | null => schemeOf(url)?.replace('mariadb', 'mysql') ?? null;

function parseRules(text: string): Rule[] {
  return text
    .trim()
    .split(/\s+(?=jdbc:)/)
    .filter(Boolean)
    .map((rule) => {
      const [first, second, third] = rule.split(/=(?=jdbc:)/);
      const to = second ?? first;
      const isServer = /^(mysql|postgresql)$/.test(kindOf(to) ?? '');
      if (!first.startsWith('jdbc:') || !kindOf(to) || third || (isServer && !parseUrl(to))) {
        throw new Error(
          'A database URL is jdbc:mysql://user:password@host:port/database, with any of its parts, or OLD=NEW with two ' +
            'such URLs. Write / ? and @ in a password as %2F, %3F and %40.',
        );
      }
      return { from: second ? first : null, to };
    });
}

let given: Rule[] | undefined;

/**
 * Sets the rules for the whole process, in place of those in `NODELET_DATABASE_URL`; null goes back to those.
 * Each is a URL, or `OLD=NEW`, with white space between. @throws Error if one is neither
 */
export function redirectDatabases(rules: string | null): void {
  given = rules === null ? undefined : parseRules(rules);
}

/** `jdbc:mysql://db/shop` is not a beginning of `jdbc:mysql://db/shop2`. */
const beginsWith = (url: string, from: string): boolean =>
  url.startsWith(from) && !(/\w$/.test(from) && /^[\w.-]/.test(url.slice(from.length)));

const ACCOUNT = /^(user|username|password)$/i;
const TLS_MODE = /^(sslMode|useSSL|ssl|requireSSL|verifyServerCertificate|trustServerCertificate)$/i;

/** The parts that the rule has replace those of the URL, and the others stay. */
function apply({ url, properties }: Target, to: string): Target {
  const [old, next] = [parseUrl(url), schemeOf(to) === 'sqlite' ? null : parseUrl(to)];
  if (!next) return { url: to, properties };
  const kept = old && kindOf(url) === kindOf(to) ? old : null;
  const own = parametersOf(next.query);
  if (next.user !== null) own.push(['user', next.user]);
  if (next.password !== null) own.push(['password', next.password]);
  const account = Object.entries({ user: kept?.user, password: kept?.password }).filter(([, value]) => value != null);
  const setsTls = own.some(([name]) => TLS_MODE.test(name));
  const isReplaced = (name: string): boolean =>
    own.some(([each]) => each.toLowerCase() === name.toLowerCase()) || (setsTls && TLS_MODE.test(name));
  const remaining = (entries: Iterable<[string, string]>): [string, string][] =>
    [...entries].filter(([name]) => !isReplaced(name));
  const query = [
    ...remaining([...(account as [string, string][]), ...parametersOf(kept?.query ?? '')]),
    ...own.filter(([name]) => !ACCOUNT.test(name)),
  ].map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
  // The application was written for its own driver, so that stays, also between MySQL and MariaDB.
  const place = `${(kept ?? next).scheme}://${next.hosts || (kept?.hosts ?? '')}/${next.database || (kept?.database ?? '')}`;
  return {
    url: `jdbc:${place}${query.length > 0 ? '?' : ''}${query.join('&')}`,
    properties: new Map([...remaining(properties), ...own.filter(([name]) => ACCOUNT.test(name))]),
  };
}

/** Where a connection really goes. The rule with the longest beginning that fits is the one. */
export function redirected(target: Target): Target {
  const url = target.url.trim();
  const rule = (given ?? parseRules(process.env.NODELET_DATABASE_URL ?? ''))
    .filter(({ from, to }) => (from === null ? kindOf(to) === kindOf(url) : beginsWith(url, from)))
    .sort((a, b) => (b.from?.length ?? 0) - (a.from?.length ?? 0))[0];
  if (!rule) return target;
  const result = apply(target, rule.to);
  const [from, to] = [url, result.url].map((each) => withoutPassword(each.split('?')[0]));
  logOnce('info', `Connections to ${from} go to ${to}.`);
  return result;
}
