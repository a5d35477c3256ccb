import { createRequire } from 'node:module';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type * as runner from '../process/run.js';
import { DEFAULT_COMPRESSION_MIN_SIZE } from '../server/layers.js';
import { DEFAULT_LIMITS, flagOf, type Limits } from '../settings/limits.js';
import { LOG_FORMATS, LOG_LEVELS } from '../settings/log.js';
import { DEFAULT_WORKER_TIMEOUT } from '../workers/protocol.js';

type Flags = Omit<runner.RunOptions, 'apps'> & Limits & { context?: string; descriptor?: string; databaseUrl?: string };

const UNITS: Record<string, number> = { '': 1, k: 1024, m: 1024 ** 2, g: 1024 ** 3 };

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text.trim())) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

function seconds(text: string): number {
  if (!/^\d{1,6}(\.\d+)?s?$/.test(text.trim()))
    throw new InvalidArgumentError('Give a number of seconds, below a million.');
  return parseFloat(text);
}

function size(text: string): number {
  const [, digits, unit = ''] = /^(\d+) ?(?:([kmg])i?)?b?$/i.exec(text.trim()) ?? [];
  if (!digits) throw new InvalidArgumentError('Give a number of bytes, or one like 512k, 2m or 1g.');
  return Number(digits) * UNITS[unit.toLowerCase()];
}

/** As one would type it: 256m. */
function sizeText(bytes: number): string {
  const [unit, factor] = Object.entries(UNITS).findLast(([, each]) => bytes % each === 0)!;
  return `${bytes / factor}${unit}`;
}

const LIMITS: Record<keyof Limits, string> = {
  maxHeaderSize: 'a request line and its headers',
  maxBodySize: 'a request body',
  maxFormSize: 'a posted form',
  maxSavedBodySize: 'a body kept during a FORM login',
  maxParameters: 'parameters of a request',
  maxCookies: 'cookies of a request',
  maxParts: 'parts of an upload',
  maxSpoolSize: 'all temporary files together',
  maxDescriptorSize: 'a web.xml',
  maxWarSize: 'what a .war file unpacks to',
  maxSessions: 'live sessions of an application',
  maxDispatchDepth: 'nested forwards and includes',
  headerTimeout: 'sending a request line and its headers',
  keepAliveTimeout: 'an idle connection',
  bodyTimeout: 'silence in a request body',
  writeTimeout: 'a client taking nothing of a response',
};

const limitNames = Object.keys(LIMITS) as (keyof Limits)[];

function limitOption(name: keyof Limits): Option {
  const [argument, parse] = name.endsWith('Size')
    ? ['size', size]
    : name.endsWith('Timeout')
      ? ['seconds', seconds]
      : ['n', wholeNumber];
  const value = DEFAULT_LIMITS[name];
  return new Option(`${flagOf(name)} <${argument}>`, LIMITS[name])
    .argParser(parse)
    .default(value, parse === size ? sizeText(value) : undefined);
}

/** By their headings in the help. */
function flagGroups(): Record<string, Option[]> {
  return {
    Applications: [
      new Option('--context <path>', 'serve the application under this path'),
      new Option('--descriptor <file>', 'use this in place of WEB-INF/web.xml'),
      new Option('--users <file>', 'a tomcat-users.xml, for logins'),
      new Option('--session-store <store>', 'where sessions are kept: memory, file:<dir> or redis://…'),
      new Option(
        '--database-url <url>',
        "where the code's JDBC URLs lead: NEW, or OLD=NEW; it can be repeated",
      ).argParser((rule: string, earlier?: string) => `${earlier ?? ''} ${rule}`),
      new Option('--dev', 'reload on change, and show errors with their source'),
      new Option('--invoker', 'serve any servlet class at /servlet/<name>'),
      new Option('--no-trace', 'refuse TRACE requests'),
    ],
    Network: [
      new Option('--port <n>', 'the port; 0 picks a free one').argParser(wholeNumber).default(8080),
      new Option('--host <address>', 'the address to listen on').default('127.0.0.1'),
      new Option('--connector <name>', 'the HTTP server').choices(['auto', 'uws', 'node']).default('auto'),
      new Option('--tls-cert <file>', 'a PEM certificate chain, for HTTPS'),
      new Option('--tls-key <file>', 'its PEM private key'),
      new Option('--tls-passphrase <text>', 'the passphrase of that key; better given in the environment'),
      new Option('--http2', 'serve HTTP/2 beside HTTP/1.1'),
      new Option('--redirect-port <n>', 'the HTTPS port, for confidential resources').argParser(wholeNumber),
      new Option(
        '--trusted-proxies <list>',
        'whose forwarding headers to believe: addresses, CIDR ranges, loopback or private, with commas between',
      ),
      new Option('--proxy-headers <name>', 'the headers that trusted proxies write')
        .choices(['x-forwarded', 'forwarded'])
        .default('x-forwarded'),
      new Option('--compression', 'gzip text responses'),
      new Option('--compression-min-size <size>', 'the smallest response to compress')
        .argParser(size)
        .default(DEFAULT_COMPRESSION_MIN_SIZE),
    ],
    Processes: [
      new Option('--workers <n>', 'processes that share the port').argParser(wholeNumber).default(1),
      new Option('--shutdown-timeout <seconds>', 'how long a stop waits for requests').argParser(seconds).default(10),
      new Option('--worker-timeout <seconds>', 'how long a worker may not answer before it is replaced; 0 is no limit')
        .argParser(seconds)
        .default(DEFAULT_WORKER_TIMEOUT),
      new Option('--no-watchdog', 'save the thread that lets a signal end code that does not return'),
    ],
    'Logs and monitoring': [
      new Option('--log-level <level>', 'the least that is logged').choices(LOG_LEVELS).default('info'),
      new Option('--log-format <format>', 'auto is text on a terminal, else JSON').choices(LOG_FORMATS).default('auto'),
      new Option('--access-log <file>', 'log each request; - is standard output'),
      new Option('--access-log-format <format>', 'the format of the access log')
        .choices(['common', 'combined'])
        .default('common'),
      new Option('--health-path <path>', 'answer health checks here'),
      new Option('--metrics-path <path>', 'answer Prometheus here'),
    ],
    Limits: limitNames.map(limitOption),
  };
}

export function defineRun(command: Command): void {
  for (const [heading, options] of Object.entries(flagGroups()))
    for (const option of options) command.addOption(option.helpGroup(`${heading}:`));
  command.action(async (paths: string[], flags: Flags) => {
    const { context, descriptor, databaseUrl, ...settings } = flags;
    if (paths.length > 1 && (context ?? descriptor) !== undefined) {
      throw new Error(
        '--context and --descriptor are for one application. Several are each served under their own name.',
      );
    }
    if (databaseUrl !== undefined) {
      (await import('@nodelet/jdbc/internal/redirects')).redirectDatabases(databaseUrl);
      // For the workers.
      process.env.NODELET_DATABASE_URL = databaseUrl;
    }
    // Sooner than `import`, which reads each file through the thread pool.
    const { run } = createRequire(import.meta.url)('../process/run.js') as typeof runner;
    const given = limitNames.filter((name) => command.getOptionValueSource(name) !== 'default');
    const limits = Object.fromEntries(given.map((name) => [name, flags[name]]));
    const others = Object.fromEntries(Object.entries(settings).filter(([name]) => !(name in LIMITS)));
    await run({ ...others, limits, apps: paths.map((path) => ({ path, contextPath: context, descriptor })) });
  });
}
