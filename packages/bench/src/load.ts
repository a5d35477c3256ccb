import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Server } from './server.js';
import type { Workload } from './workloads.js';

const FORM_TYPE = 'application/x-www-form-urlencoded';
const POST_SCRIPT = fileURLToPath(new URL('../rivals/post.lua', import.meta.url));
/** Holds what the two workloads with a database add to a run under three minutes. */
const MOST_RUNS_BY_CPU = 16;
const MILLISECONDS: Record<string, number> = { us: 0.001, ms: 1, s: 1000 };

export interface Sample {
  /** Requests a second. */
  readonly rate: number;
  /** In milliseconds. */
  readonly p99: number;
  /** The server's processor time for one request, in microseconds. */
  readonly cpu: number;
}

/** Reads wrk's report. A run with any failed request is no measurement. */
export function parseWrk(report: string): { rate: number; p99: number; requests: number } {
  const failures = /Non-2xx.*|Socket errors: (?!connect 0, read 0, write 0,).*/.exec(report);
  if (failures) throw new Error(`wrk saw failures: ${failures[0]}`);
  const [, p99, unit] = /99%\s+([\d.]+)(us|ms|s)/.exec(report)!;
  return {
    rate: Number(/Requests\/sec:\s+([\d.]+)/.exec(report)![1]),
    requests: Number(/(\d+) requests in/.exec(report)![1]),
    p99: Number(p99) * MILLISECONDS[unit],
  };
}

/** Whether the last `span` runs are no better than the best one before them, within 3%. */
export function isLevel(rates: readonly number[], span: number): boolean {
  return rates.length > span && Math.max(...rates.slice(-span)) <= Math.max(...rates.slice(0, -span)) * 1.03;
}

/** One workload aimed at one server. */
export class Load {
  readonly server: Server;
  readonly #workload: Workload;
  readonly #headers: Record<string, string> = {};

  constructor(server: Server, workload: Workload) {
    this.server = server;
    this.#workload = workload;
    if (workload.form) this.#headers['Content-Type'] = FORM_TYPE;
  }

  /** What the server answers, in a form that can be compared with another's. */
  async reply(): Promise<string> {
    const { path, form, session } = this.#workload;
    const send = (): Promise<Response> =>
      fetch(this.server.url + path, { method: form ? 'POST' : 'GET', body: form, headers: this.#headers });
    if (session) this.#headers.Cookie = (await send()).headers.get('set-cookie')!.split(';')[0];
    const response = await send();
    if (response.status !== 200)
      throw new Error(`${this.server.contender.title} answers ${path} with ${response.status}.`);
    return `${response.headers.get('content-type')?.toLowerCase().replace(' ', '')} ${response.headers.get('x-shop')} ${await response.text()}`;
  }

  async run(seconds: number): Promise<Sample> {
    const { path, form } = this.#workload;
    const headers = Object.entries(this.#headers).flatMap(([name, value]) => ['-H', `${name}: ${value}`]);
    const target = form ? ['-s', POST_SCRIPT, this.server.url + path, '--', form] : [this.server.url + path];
    const before = this.server.cpuTime;
    const { stdout } = await promisify(execFile)('taskset', [
      '-c',
      '1',
      'wrk',
      '-t1',
      '-c64',
      `-d${seconds}s`,
      '--latency',
      ...headers,
      ...target,
    ]);
    const { rate, p99, requests } = parseWrk(stdout);
    return { rate, p99, cpu: (this.server.cpuTime - before) / requests };
  }

  /** Runs until the rate has stopped rising: for 8 s on a JVM, whose compiler shares its one core, and 1 s on Node. */
  async warmUp(): Promise<void> {
    const isByCpu = this.#workload.cpuTarget !== undefined;
    // At a database's lower rate, Node's compiler also takes longer.
    const [seconds, span, most] = this.server.contender.isJava ? [2, 4, 45] : [1, isByCpu ? 3 : 1, 10];
    const rates: number[] = [];
    while (!isLevel(rates, span) && rates.length < (isByCpu ? Math.min(most, MOST_RUNS_BY_CPU) : most)) {
      const sample = await this.run(seconds);
      rates.push(isByCpu ? 1 / sample.cpu : sample.rate);
    }
  }
}
