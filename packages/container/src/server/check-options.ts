import { DEFAULT_LIMITS } from '../settings/limits.js';
import { logOf } from '../settings/log.js';
import { appsOf, type DeployOptions } from './options.js';
import type { RunOptions } from '../process/run.js';

/** Each takes the options of those before it. */
const ENTRIES = ['deploy', 'serve', 'run'] as const;

type Entry = (typeof ENTRIES)[number];

const FIRST_TAKER: Record<keyof RunOptions, Entry> = {
  apps: 'deploy',
  users: 'deploy',
  realm: 'deploy',
  sessionStore: 'deploy',
  dev: 'deploy',
  trace: 'deploy',
  invoker: 'deploy',
  redirectPort: 'deploy',
  limits: 'deploy',
  shutdownTimeout: 'deploy',
  trustedProxies: 'deploy',
  proxyHeaders: 'deploy',
  compression: 'deploy',
  compressionMinSize: 'deploy',
  accessLog: 'deploy',
  accessLogFormat: 'deploy',
  healthPath: 'deploy',
  metricsPath: 'deploy',
  log: 'deploy',
  logLevel: 'deploy',
  logFormat: 'deploy',
  port: 'serve',
  host: 'serve',
  connector: 'serve',
  tlsCert: 'serve',
  tlsKey: 'serve',
  tlsPassphrase: 'serve',
  http2: 'serve',
  workers: 'run',
  workerTimeout: 'run',
  watchdog: 'run',
};

function adviceOn(name: string, entry: Entry): string | null {
  if (Object.hasOwn(FIRST_TAKER, name)) {
    const taker = FIRST_TAKER[name as keyof RunOptions];
    return ENTRIES.indexOf(taker) > ENTRIES.indexOf(entry) ? `It is for ${taker}, and not for ${entry}.` : null;
  }
  if (Object.hasOwn(DEFAULT_LIMITS, name)) return `Write limits: { ${name} }.`;
  if (/^(context|contextPath|descriptor)$/.test(name)) return 'Write apps: { path, contextPath, descriptor }.';
  if (/^no(Trace|Watchdog)$/.test(name)) return `Write ${name.slice(2).toLowerCase()}: false.`;
  return 'There is none of that name.';
}

/**
 * Nothing else checks a caller in JavaScript, who could lose a limit unawares. An option with no effect gets a warning.
 * @throws DeploymentError if they name no application
 */
export function checkOptions(options: DeployOptions, entry: Entry): void {
  appsOf(options);
  const log = logOf(options);
  for (const [name, value] of Object.entries(options)) {
    const advice = value === undefined ? null : adviceOn(name, entry);
    if (advice !== null) log({ level: 'warn', message: `The option "${name}" is ignored. ${advice}` });
  }
}
