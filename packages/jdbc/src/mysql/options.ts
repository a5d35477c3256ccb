/** What a `jdbc:mysql:` or `jdbc:mariadb:` URL asks for. */
import { TimeZone } from '@nodelet/java/util';
import type { SslOptions } from 'mysql2';
import { Settings } from '../driver/settings.js';
import { type Address, addressesOf, badUrl, decoded, parseUrl } from '../driver/url.js';
import { type Edition, editionOf, hasLocalDateTimes, likelyConnector } from './edition.js';

/** What decides how a column is described and read. */
export interface Reading {
  readonly edition: Edition;
  readonly tinyIntIsBit: boolean;
  readonly yearIsDate: boolean;
  readonly hasLocalDateTimes: boolean;
}

export interface Options extends Reading {
  readonly addresses: Address[];
  readonly socketPath?: string;
  readonly user: string;
  readonly password?: string;
  readonly database: string;
  readonly createsDatabase: boolean;
  readonly tls: { readonly options: SslOptions; readonly isRequired: boolean } | null;
  readonly allowPublicKeyRetrieval: boolean;
  readonly serverPublicKey?: Buffer;
  readonly connectTimeout: number;
  readonly socketTimeout: number;
  readonly multipleStatements: boolean;
  readonly countsChangedRows: boolean;
  readonly compress: boolean;
  readonly reconnects: boolean;
  readonly continuesBatch: boolean;
  readonly relaxAutoCommit: boolean;
  readonly zeroDates: 'exception' | 'converttonull' | 'round';
  /** That of the server's clock; null for the process's own. */
  readonly zone: TimeZone | 'server' | null;
  readonly maxResultSize: number;
  /** What to run on a new session. */
  readonly setup: string;
}

const HARMLESS = new RegExp(
  '^(useUnicode|characterSetResults|cache\\w+|prepStmtCache\\w+|useServerPrepStmts|rewriteBatchedStatements|useBulkStmts|' +
    'useLocal\\w+State|elideSetAutoCommits|maintainTimeStats|useJDBCCompliantTimezoneShift|failOverReadOnly|' +
    'maxReconnects|initialTimeout|tcp(KeepAlive|NoDelay)|useCursorFetch|defaultFetchSize|nullNamePatternMatchesAll|' +
    'nullCatalogMeansCurrent|useInformationSchema|noAccessToProcedureBodies|useSSPSCompatibleTimezoneShift|autoReconnectForPools)$',
  'i',
);

const TLS_MODES = ['disabled', 'preferred', 'required', 'verifyca', 'verifyidentity', 'disable', 'trust', 'verifyfull'];

function tlsModeOf(settings: Settings, edition: Edition): string {
  const [mode, use, require] = [
    settings.choice('sslMode', TLS_MODES),
    settings.flag('useSSL'),
    settings.flag('requireSSL'),
  ];
  const [verify, trust] = [settings.flag('verifyServerCertificate'), settings.flag('trustServerCertificate')];
  const skipsName = settings.flag('disableSslHostnameVerification');
  if (mode) return mode;
  if (use === false) return 'disabled';
  if (verify) return 'verifyca';
  if (edition !== 'mariadb') return use || require ? 'required' : 'preferred';
  return !use && !require
    ? 'disabled'
    : trust || verify === false
      ? 'required'
      : skipsName
        ? 'verifyca'
        : 'verifyidentity';
}

function tlsOf(settings: Settings, edition: Edition): Options['tls'] {
  const mode = tlsModeOf(settings, edition);
  const ca = settings.file('serverSslCert');
  const versions = settings.text('tlsVersions', 'enabledTLSProtocols', 'enabledSslProtocolSuites') ?? '';
  const isNewestOnly = versions.trim() === 'TLSv1.3';
  if (mode.startsWith('disable')) return null;
  const verifies = mode.startsWith('verify');
  const options = { ca, rejectUnauthorized: verifies, verifyIdentity: verifies && mode !== 'verifyca' };
  return { options: isNewestOnly ? { ...options, minVersion: 'TLSv1.3' } : options, isRequired: mode !== 'preferred' };
}

export function zoneNamed(name: string): TimeZone | null {
  // An unescaped + has become a space.
  const id = name.replace(' ', '+').replace(/^(UTC)?(?=[+-])/, 'GMT');
  const zone = TimeZone.getTimeZone(id);
  return zone.getID() === 'GMT' && id !== 'GMT' ? null : zone;
}

function zoneOf(settings: Settings, edition: Edition): Options['zone'] {
  const name = settings.text('connectionTimeZone', 'serverTimezone');
  const [isLegacy, usesZone, preserves] = ['useLegacyDatetimeCode', 'useTimezone', 'preserveInstants'].map((each) =>
    settings.flag(each),
  );
  const converts =
    edition === '8' ? name !== undefined && preserves !== false : isLegacy === false || (usesZone && edition === '5');
  if (!converts || name?.toUpperCase() === 'LOCAL') return null;
  const zone = name === undefined || name.toUpperCase() === 'SERVER' ? 'server' : zoneNamed(name);
  if (!zone) throw settings.refuse(`"${name}" is not a time zone. Write one such as UTC, Asia/Tokyo or GMT%2B8.`);
  return zone;
}

function setupOf(settings: Settings, zone: Options['zone']): string {
  // Text always travels as UTF-8, and the server converts it to each column's character set.
  settings.text('characterEncoding');
  const collation = /^utf8(?:mb\d)?(_\w+)$/i.exec(settings.text('connectionCollation') ?? '')?.[1];
  const assignments = [`NAMES utf8mb4${collation ? ` COLLATE utf8mb4${collation}` : ''}`, 'autocommit = 1'];
  if (settings.flag('jdbcCompliantTruncation') !== false)
    assignments.push("sql_mode = CONCAT(@@sql_mode, ',STRICT_TRANS_TABLES')");
  if (settings.flag('forceConnectionTimeZoneToSession') && zone !== 'server') {
    const id = (zone ?? TimeZone.getDefault()).getID();
    assignments.push(`time_zone = '${id.replace(/^(GMT|UTC)$/, '+00:00').replace(/^GMT/, '')}'`);
  }
  const variables = settings.text('sessionVariables');
  if (variables) assignments.push(variables.replace(/;/g, ','));
  return `SET ${assignments.join(', ')}`;
}

export function optionsOf(url: string, properties: ReadonlyMap<string, string>): Options {
  const parts = parseUrl(url);
  if (!parts) throw badUrl(url, 'write the URL as jdbc:mysql://host:port/database?name=value&name=value.');
  const isMariaDb = parts.scheme === 'mariadb';
  const settings = new Settings(url, parts.query, properties, isMariaDb ? 'url' : 'properties');
  const connector = settings.text('connector') ?? (isMariaDb ? 'mariadb' : likelyConnector());
  if (!/^(mariadb|\d[\d.]*)$/.test(connector))
    throw settings.refuse('connector must be mariadb, or a version such as 5.1 or 8.0.33.');
  const edition = editionOf(connector);
  const zone = zoneOf(settings, edition);
  const [connectTimeout, loginTimeout] = [settings.number('connectTimeout'), settings.number('loginTimeout')];
  const zeroDates = settings.choice('zeroDateTimeBehavior', ['exception', 'converttonull', 'round']);
  const options: Options = {
    edition,
    addresses: addressesOf(url, parts.hosts, 3306),
    socketPath: settings.text('localSocket'),
    user: settings.text('user') ?? parts.user ?? '',
    password: settings.text('password') ?? parts.password ?? undefined,
    database: decoded(parts.database),
    createsDatabase: settings.flag('createDatabaseIfNotExist') ?? false,
    tls: tlsOf(settings, edition),
    allowPublicKeyRetrieval: settings.flag('allowPublicKeyRetrieval') ?? false,
    serverPublicKey: settings.file('serverRSAPublicKeyFile'),
    connectTimeout: connectTimeout ?? (loginTimeout ?? 30) * 1000,
    socketTimeout: settings.number('socketTimeout') ?? 0,
    multipleStatements: settings.flag('allowMultiQueries') ?? false,
    countsChangedRows: settings.flag('useAffectedRows') ?? false,
    compress: settings.flag('useCompression') ?? false,
    reconnects: settings.flag('autoReconnect') ?? false,
    continuesBatch: settings.flag('continueBatchOnError') ?? true,
    relaxAutoCommit: settings.flag('relaxAutoCommit') ?? false,
    zeroDates: edition === 'mariadb' ? 'converttonull' : (zeroDates ?? 'exception'),
    tinyIntIsBit: settings.flag('tinyInt1isBit') ?? true,
    yearIsDate: settings.flag('yearIsDateType') ?? true,
    hasLocalDateTimes: hasLocalDateTimes(connector),
    zone,
    maxResultSize: settings.maxResultSize(),
    setup: setupOf(settings, zone),
  };
  settings.finish(HARMLESS, 'To check the server, use sslMode=VERIFY_IDENTITY&serverSslCert=<a PEM file>.');
  return options;
}
