import type { ExchangeHandler } from '../connector/exchange.js';
import type { AccessLog } from '../observe/access-log.js';
import type { Reply } from '../observe/endpoints.js';
import type { MetricsPool, Vitals } from '../observe/metrics.js';
import type { Observer } from '../observe/observed-exchange.js';
import type { Log } from '../settings/log.js';
import type { DeployOptions } from './options.js';

export const DEFAULT_COMPRESSION_MIN_SIZE = 2048;

export interface ContainerState extends Vitals {
  isServing(): boolean;
}

/** How a worker answers for all. */
export interface Pool extends MetricsPool {
  /** Offers this worker's view of the session store, and returns a function that tells whether it is up for all. */
  shareStoreHealth(own: () => boolean): () => Promise<boolean>;
  /** The same for databases. Null stands for no pool. */
  shareDatabaseHealth(own: () => Promise<boolean | null>): () => Promise<boolean | null>;
}

/** What a request passes on its way from the connector to the applications. */
export interface Layers {
  wrap(handler: ExchangeHandler): ExchangeHandler;
  close(): void;
}

/** A layer that is off is neither loaded nor passed. */
export async function openLayers(
  options: DeployOptions,
  log: Log,
  state: ContainerState,
  pool: Pool | undefined,
): Promise<Layers> {
  const { trustedProxies, healthPath, metricsPath } = options;
  /** The outermost first. */
  const layers: Layers['wrap'][] = [];
  const observers: Observer[] = [];
  let accessLog: AccessLog | undefined;

  if (trustedProxies !== undefined) {
    const { behindProxies } = await import('../proxy/forwarded.js');
    layers.push(behindProxies([trustedProxies].flat(), options.proxyHeaders ?? 'x-forwarded'));
  }
  if (healthPath !== undefined || metricsPath !== undefined) {
    const endpoints = new (await import('../observe/endpoints.js')).Endpoints(log);
    if (healthPath !== undefined) {
      // Workers notice a change at different moments, and their own answers would alternate.
      const own = (): boolean => state.isStoreAvailable();
      const isStoreAvailable = pool?.shareStoreHealth(own) ?? own;
      const ownDatabases = await databaseHealth(state);
      const areDatabasesUp = pool?.shareDatabaseHealth(ownDatabases) ?? ownDatabases;
      endpoints.add('--health-path', healthPath, async () =>
        health(state, ...(await Promise.all([isStoreAvailable(), areDatabasesUp()]))),
      );
    }
    if (metricsPath !== undefined) {
      const metrics = new (await import('../observe/metrics.js')).Metrics(state, pool);
      const type = metrics.contentType;
      endpoints.add('--metrics-path', metricsPath, async () => ({ status: 200, type, body: await metrics.text() }));
      observers.push(metrics);
    }
    layers.push(endpoints.layer);
  }
  if (options.accessLog !== undefined) {
    const { AccessLog } = await import('../observe/access-log.js');
    observers.push((accessLog = new AccessLog(options.accessLog, options.accessLogFormat ?? 'common', log)));
  }
  if (observers.length > 0) layers.push((await import('../observe/observed-exchange.js')).observedBy(observers));
  if (options.compression) {
    const { compressing } = await import('../compression/compression.js');
    layers.push(compressing(options.compressionMinSize ?? DEFAULT_COMPRESSION_MIN_SIZE));
  }
  return {
    wrap: (handler) => layers.reduceRight((next, layer) => layer(next), handler),
    close: () => accessLog?.flush(),
  };
}

async function databaseHealth(state: ContainerState): Promise<() => Promise<boolean | null>> {
  const { pools } = await import('@nodelet/jdbc/internal/pools');
  return async () => {
    const own = [...pools].filter(({ application }) => state.contextPathOf(application) !== null);
    return own.length === 0 ? null : (await Promise.all(own.map((pool) => pool.isUp()))).every(Boolean);
  };
}

/** A session store or database that is down does not make it fail: every node would leave the balancer at once. */
function health(state: ContainerState, isStoreAvailable: boolean, areDatabasesUp: boolean | null): Reply {
  const word = (isUp: boolean): string => (isUp ? 'UP' : 'DOWN');
  const databases = areDatabasesUp === null ? undefined : word(areDatabasesUp);
  const body = JSON.stringify({ status: word(state.isServing()), sessionStore: word(isStoreAvailable), databases });
  return { status: state.isServing() ? 200 : 503, type: 'application/json', body };
}
