import cluster, { type Worker } from 'node:cluster';
import type { Log } from '../settings/log.js';
import { Channel } from './channel.js';
import { closeUnclaimedConnection } from './handoff.js';
import { DISMISSAL, type Listening, type PrimaryCalls, WORKER_VARIABLE, type WorkerCalls } from './protocol.js';
import { Pulse } from './pulse.js';

// All in milliseconds.
const FIRST_DELAY = 100;
const LONGEST_DELAY = 30_000;
/** A worker that has served for this long was not caught in a loop of crashes. */
const STEADY = 10_000;
/** How long a scrape waits for a worker that is busy. */
const METRICS_PATIENCE = 2000;
const DATABASES_PATIENCE = 400;

const within = <T>(patience: number, answer: Promise<T> | undefined): Promise<T | null> =>
  new Promise((resolve) => {
    if (!answer) return resolve(null);
    setTimeout(resolve, patience, null).unref();
    answer.then(resolve, () => resolve(null));
  });
/** How long a worker that is dismissed gets to say where it is stuck. */
const LAST_WORDS = 2000;

/** The calls that are answered alike for every worker. */
type SharedCalls = Omit<PrimaryCalls, 'isStopping' | 'listening' | 'failed' | 'isStoreAvailable'> & {
  isStoreAvailable(): boolean;
};

/** One place among the workers, which is filled again whenever its process ends or stops answering. */
export class Post {
  /** Settles when its first process is listening, or has ended before that. */
  readonly opened: Promise<Listening>;
  readonly #number: number;
  readonly #shared: SharedCalls;
  /** Seconds of silence after which its worker is replaced; 0 for never. */
  readonly #timeout: number;
  readonly #log: Log;
  readonly #left = new Set<string>();
  #opening: { resolve(where: Listening): void; reject(error: Error): void } | null = null;
  #holder: { worker: Worker; channel: Channel<WorkerCalls>; ended: Promise<string | null> } | null = null;
  /** From when its worker listens. A start may take as long as it needs. */
  #pulse: Pulse | null = null;
  #seesStore = true;
  #delay = FIRST_DELAY;
  #timer: NodeJS.Timeout | undefined;
  #stopping = false;

  constructor(number: number, shared: SharedCalls, timeout: number, log: Log) {
    this.#number = number;
    this.#shared = shared;
    this.#timeout = timeout;
    this.#log = log;
    this.opened = new Promise((resolve, reject) => (this.#opening = { resolve, reject }));
    this.#fill();
  }

  /** Whether its worker has said, not long ago, that the session store is down. */
  get missesStore(): boolean {
    return !this.#seesStore && this.#pulse?.isSteady === true;
  }

  /** Whether its worker may still use the sessions of an application. */
  uses(path: string): boolean {
    return this.#holder !== null && !this.#left.has(path);
  }

  /** Null if there is no worker, or it does not answer in time. */
  metrics(): Promise<object | null> {
    return within(METRICS_PATIENCE, this.#holder?.channel.call('metrics'));
  }

  /** Null in the same cases, and if the worker has no pool. */
  databases(): Promise<boolean | null> {
    return within(DATABASES_PATIENCE, this.#holder?.channel.call('databases'));
  }

  /** Resolves with what went wrong, or with null if the worker stopped cleanly. */
  async stop(): Promise<string | null> {
    this.#stopping = true;
    clearTimeout(this.#timer);
    // A message and not a signal, which would kill a process that has yet to set up its handlers.
    this.#holder?.channel.call('stop').catch(() => {});
    return this.#holder?.ended ?? null;
  }

  kill(): void {
    this.#holder?.worker.process.kill('SIGKILL');
  }

  #fill(): void {
    const worker = cluster.fork({ [WORKER_VARIABLE]: this.#number });
    closeUnclaimedConnection(worker.process);
    const name = `Worker ${this.#number} (pid ${worker.process.pid})`;
    this.#left.clear();
    let listeningSince = Infinity;
    let failure: string | null = null;
    const channel = new Channel<WorkerCalls>(worker.process, {
      ...this.#shared,
      leave: (path) => {
        this.#left.add(path);
        return this.#shared.leave(path);
      },
      isStopping: () => this.#stopping,
      isStoreAvailable: (here) => (this.#seesStore = here) && this.#shared.isStoreAvailable(),
      listening: (where) => {
        listeningSince = Date.now();
        if (this.#holder?.worker === worker) this.#pulse = this.#watch(worker, channel, name);
        if (this.#opening === null) this.#log({ level: 'info', message: `${name} is listening.` });
        this.#opening?.resolve(where);
        this.#opening = null;
      },
      failed: (message) => void (failure = message),
    } satisfies PrimaryCalls);
    const ended = new Promise<string | null>((resolve) => {
      const end = (how: string, isClean: boolean): void => {
        if (this.#holder?.worker !== worker) return;
        this.#holder = null;
        this.#pulse?.stop();
        this.#pulse = null;
        this.#seesStore = true;
        // A signal to the whole group can catch a worker before it has handlers, and before it has anything to lose.
        resolve(isClean || listeningSince === Infinity ? null : `${name} ${how}.`);
        if (this.#opening !== null) this.#opening.reject(new Error(failure ?? `${name} ${how} as it was starting.`));
        else if (!this.#stopping)
          this.#refill(failure === null ? `${name} ${how}.` : `${name} could not start: ${failure}`, listeningSince);
      };
      worker.once('exit', (code, signal) => end(signal ? `was ended by ${signal}` : `exited with ${code}`, code === 0));
      worker.on('error', (error) => {
        // Any other error is a message that a dying worker did not get; its exit follows.
        if (worker.process.pid === undefined) end(`could not be made (${error.message})`, false);
      });
    });
    this.#holder = { worker, channel, ended };
  }

  #watch(worker: Worker, channel: Channel<WorkerCalls>, name: string): Pulse {
    return new Pulse(this.#timeout, {
      ping: async () => void (this.#seesStore = await channel.call('ping')),
      onSlow: (seconds) => this.#log({ level: 'warn', message: `${name} has not answered for ${seconds} s.` }),
      onBack: () => this.#log({ level: 'info', message: `${name} answers again.` }),
      onDead: () => {
        const message = `${name} has not answered for ${this.#timeout} s (--worker-timeout), and is ${this.#stopping ? 'ended' : 'replaced'}.`;
        this.#log({ level: 'error', message });
        worker.process.kill(process.platform === 'win32' ? 'SIGKILL' : DISMISSAL);
        setTimeout(() => worker.process.kill('SIGKILL'), LAST_WORDS).unref();
      },
    });
  }

  #refill(reason: string, listeningSince: number): void {
    if (Date.now() - listeningSince >= STEADY) this.#delay = FIRST_DELAY;
    this.#log({ level: 'error', message: `${reason} Another starts in ${this.#delay / 1000} s.` });
    this.#timer = setTimeout(() => this.#fill(), this.#delay);
    this.#delay = Math.min(this.#delay * 2, LONGEST_DELAY);
  }
}
