import type { ClassPath } from '@nodelet/java/internal/class-path';
import { AggregatorRegistry, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Observer, Outcome } from './observed-exchange.js';
import { addPoolMetrics } from './pool-metrics.js';

/** A client can make up methods, and each would be a series for ever. */
const METHODS = new Set(['GET', 'HEAD', 'POST', 'PUT', 'DELETE', 'OPTIONS', 'PATCH', 'TRACE']);
const BUCKETS = [0.001, 0.005, 0.025, 0.1, 0.25, 1, 2.5, 10];

/** What the gauges read. */
export interface Vitals {
  /** Live sessions, by context path. */
  sessions(): Iterable<[string, number]>;
  isStoreAvailable(): boolean;
  /** Null if the application is not running in this container. */
  contextPathOf(application: ClassPath | undefined): string | null;
}

/** How a worker gets at the figures of all. */
export interface MetricsPool {
  /** From 1. A worker that is started again keeps its number. */
  readonly worker: number;
  /** Offers this worker's figures, and returns a function that gathers everyone's. */
  shareMetrics(own: () => Promise<object>): () => Promise<object[]>;
}

/** Counts requests, for Prometheus. No label holds anything that a client chose freely. */
export class Metrics implements Observer {
  readonly contentType = Registry.PROMETHEUS_CONTENT_TYPE;
  readonly #registry = new Registry();
  readonly #requests: Counter;
  readonly #bytes: Counter;
  readonly #durations: Histogram;
  readonly #gather: (() => Promise<object[]>) | null = null;
  #inFlight = 0;

  constructor(vitals: Vitals, pool: MetricsPool | undefined) {
    const registers = [this.#registry];
    const labelNames = ['context', 'servlet'];
    this.#requests = new Counter({
      name: 'nodelet_requests_total',
      help: 'Requests whose response has ended.',
      labelNames: [...labelNames, 'method', 'status'],
      registers,
    });
    this.#bytes = new Counter({
      name: 'nodelet_response_bytes_total',
      help: 'Bytes of response bodies.',
      labelNames,
      registers,
    });
    this.#durations = new Histogram({
      name: 'nodelet_request_duration_seconds',
      help: 'Time from the head of a request to the end of its response.',
      buckets: BUCKETS,
      labelNames,
      registers,
    });
    this.#addGauges(vitals);
    addPoolMetrics(this.#registry, (application) => vitals.contextPathOf(application));
    if (pool === undefined) return;
    // Summed, counters would fall when a worker dies, which Prometheus would take for a restart of them all.
    this.#registry.setDefaultLabels({ worker: pool.worker });
    this.#gather = pool.shareMetrics(() => this.#registry.getMetricsAsJSON());
  }

  begun(): void {
    this.#inFlight++;
  }

  ended({ exchange: { method }, handling, status, bytes, seconds }: Outcome): void {
    const context = handling ? handling.contextPath || '/' : '';
    const servlet = handling?.servletName ?? '';
    this.#inFlight--;
    this.#requests.inc({ context, servlet, method: METHODS.has(method) ? method : 'other', status });
    this.#bytes.inc({ context, servlet }, bytes);
    this.#durations.observe({ context, servlet }, seconds);
  }

  async text(): Promise<string> {
    return (this.#gather === null ? this.#registry : AggregatorRegistry.aggregate(await this.#gather())).metrics();
  }

  #addGauges(vitals: Vitals): void {
    const registers = [this.#registry];
    const gauge = (name: string, help: string, read: () => number): Gauge =>
      new Gauge({
        name,
        help,
        registers,
        collect() {
          this.set(read());
        },
      });
    gauge('nodelet_requests_in_flight', 'Requests whose response has not ended.', () => this.#inFlight);
    gauge('nodelet_session_store_up', '1 if the session store can be reached, and takes sessions.', () =>
      Number(vitals.isStoreAvailable()),
    );
    gauge('process_resident_memory_bytes', 'Resident memory.', () => process.memoryUsage.rss());
    gauge('nodejs_heap_size_used_bytes', 'JavaScript heap in use.', () => process.memoryUsage().heapUsed);
    gauge('process_start_time_seconds', 'When the process started.', () => Math.round(performance.timeOrigin / 1000));
    new Gauge({
      name: 'nodelet_sessions',
      help: 'Live sessions.',
      labelNames: ['context'],
      registers,
      collect() {
        for (const [path, count] of vitals.sessions()) this.set({ context: path || '/' }, count);
      },
    });
    new Counter({
      name: 'process_cpu_seconds_total',
      help: 'Processor time.',
      registers,
      collect() {
        const { user, system } = process.cpuUsage();
        this.reset();
        this.inc((user + system) / 1e6);
      },
    });
  }
}
