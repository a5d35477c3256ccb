import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Contender } from './contenders.js';

const START_LIMIT = 60_000;

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

function answers(url: string): Promise<boolean> {
  return new Promise((done) =>
    get(url, { agent: false }, (response) => done(response.resume().readable)).on('error', () => done(false)),
  );
}

function statusBytes(pid: number, field: string): number {
  return Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) * 1024;
}

function residentBytes(pid: number): number {
  const children = readdirSync(`/proc/${pid}/task`).flatMap(
    (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
  );
  return children.reduce((total, child) => total + residentBytes(Number(child)), statusBytes(pid, 'VmRSS'));
}

/** A contender as a process on the first core, on loopback. */
export class Server {
  readonly contender: Contender;
  readonly url: string;
  readonly #work: string;
  readonly #command: string[];
  #process: ChildProcess | null = null;

  private constructor(contender: Contender, port: number) {
    this.contender = contender;
    this.url = `http://127.0.0.1:${port}`;
    this.#work = mkdtempSync(join(tmpdir(), 'nodelet-bench-'));
    process.on('exit', () => {
      this.#process?.kill('SIGKILL');
      rmSync(this.#work, { recursive: true, force: true });
    });
    this.#command = contender.prepare(this.#work, port);
  }

  static async prepare(contender: Contender): Promise<Server> {
    return new Server(contender, await freePort());
  }

  /** Resident memory, with that of any child processes. */
  get memory(): number {
    return residentBytes(this.#process!.pid!);
  }

  get peakMemory(): number {
    return statusBytes(this.#process!.pid!, 'VmHWM');
  }

  /** Processor time so far, in microseconds. The kernel counts in hundredths of a second. */
  get cpuTime(): number {
    const fields = readFileSync(`/proc/${this.#process!.pid}/stat`, 'utf8').split(') ')[1].split(' ');
    return (Number(fields[11]) + Number(fields[12])) * 10_000;
  }

  /** Returns the milliseconds from the launch to the first answer. The first start finds no compiled code in its cache. */
  async start(): Promise<number> {
    const begun = performance.now();
    // With extra certificates named, Node reads its whole trust store before it runs a line.
    const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, XDG_CACHE_HOME: join(this.#work, '.cache') };
    const child = (this.#process = spawn('taskset', ['-c', '0', ...this.#command], {
      env,
      stdio: ['ignore', 'ignore', 'pipe'],
    }));
    let log = '';
    child.stderr.on('data', (text: Buffer) => (log += text.toString()));
    while (!(await answers(`${this.url}/hello`))) {
      if (child.exitCode !== null || performance.now() - begun > START_LIMIT)
        throw new Error(`${this.contender.title} did not start:\n${log}`);
      await sleep(3);
    }
    return performance.now() - begun;
  }

  async stop(): Promise<void> {
    if (this.#process?.kill()) await once(this.#process, 'exit');
    this.#process = null;
  }
}
