import type { ClassPath } from '@nodelet/java/internal/class-path';
import { pools, type WatchedPool } from '@nodelet/jdbc/internal/pools';
import { Counter, Gauge, type Registry } from 'prom-client';

type Read = (pool: WatchedPool) => number | Promise<number>;

const GAUGES: [name: string, help: string, read: Read][] = [
  ['up', '1 if the pool can reach its database.', async (pool) => Number(await pool.isUp())],
  ['active_connections', 'Connections that are lent out.', ({ figures }) => figures.active],
  ['idle_connections', 'Connections that are ready for a loan.', ({ figures }) => figures.idle],
  ['max_connections', 'The most connections that the pool opens.', ({ figures }) => figures.max],
  ['waiting', 'Calls of getConnection that are waiting.', ({ figures }) => figures.waiting],
];

const COUNTERS: typeof GAUGES = [
  ['loans_total', 'Connections that were lent.', ({ figures }) => figures.loans],
  ['timeouts_total', 'Calls of getConnection that timed out.', ({ figures }) => figures.timeouts],
  ['reclaimed_total', 'Connections that were taken back unclosed.', ({ figures }) => figures.reclaimed],
];

/** @param contextPathOf null for an application of another container in this process */
export function addPoolMetrics(
  registry: Registry,
  contextPathOf: (application: ClassPath | undefined) => string | null,
): void {
  for (const kind of [...GAUGES, ...COUNTERS]) {
    const [name, help, read] = kind;
    const metric: Counter | Gauge = new (GAUGES.includes(kind) ? Gauge : Counter)({
      name: `nodelet_pool_${name}`,
      help,
      labelNames: ['context', 'pool'],
      registers: [registry],
      async collect() {
        const own = [...pools].filter(({ application }) => contextPathOf(application) !== null);
        const values = await Promise.all(own.map(async (pool) => read(pool)));
        const series = new Map<string, number>();
        for (const [index, pool] of own.entries()) {
          const key = JSON.stringify({ context: contextPathOf(pool.application) || '/', pool: pool.name });
          const [before, value] = [series.get(key), values[index]];
          // Pools of one name count as one.
          series.set(key, name === 'up' ? Math.min(before ?? 1, value) : (before ?? 0) + value);
        }
        metric.reset();
        for (const [key, value] of series) metric.inc(JSON.parse(key) as Record<string, string>, value);
      },
    });
  }
}
