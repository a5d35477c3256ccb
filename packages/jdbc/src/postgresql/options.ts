/** What a `jdbc:postgresql:` URL asks for. */
import { createPrivateKey } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { homedir, userInfo } from 'node:os';
import { join } from 'node:path';
import type { ConnectionOptions } from 'node:tls';
import { TimeZone } from '@nodelet/java/util';
import { Settings } from '../driver/settings.js';
import { type Address, addressesOf, badUrl, decoded, parseUrl } from '../driver/url.js';

export interface Options {
  readonly addresses: Address[];
  readonly user: string;
  readonly password?: string;
  readonly database: string;
  readonly applicationName: string;
  /** The command-line options of the session. */
  readonly startup: string;
  readonly tls: { readonly options: ConnectionOptions; readonly isRequired: boolean } | null;
  readonly connectTimeout: number;
  readonly socketTimeout: number;
  readonly typesStrings: boolean;
  /** What `{call …}` becomes. */
  readonly callMode: 'select' | 'call' | 'callifnoreturn';
  readonly maxResultSize: number;
}

const HARMLESS =
  /^(prepareThreshold|preparedStatementCache\w+|cachePrepStmts|prepStmtCache\w+|reWriteBatchedInserts|defaultRowFetchSize|tcpKeepAlive|tcpNoDelay|binaryTransfer\w*|logger\w+|loglevel|assumeMinServerVersion|charSet|characterEncoding|useUnicode|protocolVersion|(send|receive)BufferSize)$/i;

function keyOf(settings: Settings): string | Buffer | undefined {
  const [key, passphrase] = [settings.file('sslkey'), settings.text('sslpassword')];
  if (!key) return key;
  try {
    const format = key.includes('-----BEGIN') ? 'pem' : 'der';
    return createPrivateKey({ key, format, type: 'pkcs8', passphrase }).export({ format: 'pem', type: 'pkcs8' });
  } catch {
    throw settings.refuse('sslkey must be a key in PEM or PKCS #8, and sslpassword its passphrase.');
  }
}

function tlsOf(settings: Settings): Options['tls'] {
  const factory = settings.text('sslfactory') ?? 'LibPQFactory';
  if (!/(LibPQ|NonValidating|DefaultJavaSSL)Factory$/.test(factory))
    throw settings.refuse(
      'sslfactory names a Java class that cannot run here. Use sslmode=verify-full&sslrootcert=<a PEM file>.',
    );
  const isAsked = settings.flag('ssl');
  const modes = ['disable', 'allow', 'prefer', 'require', 'verifyca', 'verifyfull'];
  const mode = settings.choice('sslmode', modes) ?? (isAsked ? 'verifyfull' : 'prefer');
  const [given, cert, key] = [settings.file('sslrootcert'), settings.file('sslcert'), keyOf(settings)];
  if (mode === 'disable') return null;
  const verifies = mode.startsWith('verify') && !factory.endsWith('NonValidatingFactory');
  const usual = verifies && !given ? join(homedir(), '.postgresql', 'root.crt') : '';
  const options: ConnectionOptions = {
    ca: usual && existsSync(usual) ? readFileSync(usual) : given,
    cert,
    key,
    rejectUnauthorized: verifies,
  };
  if (mode === 'verifyca') options.checkServerIdentity = () => undefined;
  return { options, isRequired: mode !== 'prefer' && mode !== 'allow' };
}

function startupOf(settings: Settings): string {
  // After GMT, the server takes the sign as POSIX does.
  const zone = TimeZone.getDefault()
    .getID()
    .replace(/(?<=^GMT)[+-]/, (sign) => (sign === '+' ? '-' : '+'));
  const values = {
    TimeZone: zone,
    DateStyle: 'ISO',
    extra_float_digits: '3',
    search_path: settings.text('currentSchema'),
  };
  const own = Object.entries(values).flatMap(([name, value]) =>
    value ? `-c ${name}=${value.replace(/[\s\\]/g, '\\$&')}` : [],
  );
  return [...own, settings.text('options') ?? ''].join(' ');
}

export function optionsOf(url: string, properties: ReadonlyMap<string, string>): Options {
  const parts = parseUrl(url);
  if (!parts) throw badUrl(url, 'write the URL as jdbc:postgresql://host:port/database?name=value&name=value.');
  const settings = new Settings(url, parts.query, properties, 'url');
  const user = settings.text('user') || parts.user || userInfo().username;
  const [connectTimeout, loginTimeout] = [settings.number('connectTimeout'), settings.number('loginTimeout')];
  const options: Options = {
    addresses: addressesOf(url, parts.hosts, 5432),
    user,
    password: settings.text('password') ?? parts.password ?? undefined,
    database: decoded(parts.database) || user,
    applicationName: settings.text('ApplicationName') || 'Nodelet',
    startup: startupOf(settings),
    tls: tlsOf(settings),
    connectTimeout: (connectTimeout ?? loginTimeout ?? 10) * 1000,
    socketTimeout: (settings.number('socketTimeout') ?? 0) * 1000,
    typesStrings: settings.choice('stringtype', ['varchar', 'unspecified']) !== 'unspecified',
    callMode: settings.choice('escapeSyntaxCallMode', ['select', 'call', 'callifnoreturn']) ?? 'select',
    maxResultSize: settings.maxResultSize(),
  };
  settings.finish(HARMLESS, 'To check the server, use sslmode=verify-full&sslrootcert=<a PEM file>.');
  return options;
}
