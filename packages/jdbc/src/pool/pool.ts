/** The one pool, behind every library's data source. It opens connections as they are asked for. */
import { setTimeout as sleep } from 'node:timers/promises';
import { ClassPath } from '@nodelet/java/internal/class-path';
import { log } from '@nodelet/java/internal/log-sink';
import type { SQLException } from '../api/exceptions.js';
import { logOnce } from '../driver/settings.js';
import { Link } from '../link/link.js';
import { Handle } from '../objects/handle.js';
import { abandoned, handleOf, LeakHunt, loosen, type Seat } from './loans.js';
import { isPlain, type PoolFigures, type PoolPlan, prepare, restore } from './plan.js';
import { pools, type WatchedPool } from './registry.js';

interface Waiter {
  readonly since: number;
  /** A failure is made by the waiter, so that its stack shows the application's call. */
  readonly settle: (outcome: Handle | (() => SQLException)) => void;
}

/** A connection that has been silent for longer is tested before a loan, as a firewall drops one without a word. */
const TRUSTED_FOR = 1000;
const TEST_SECONDS = 5;
/** The first connection loads the driver, which a short `maxWait` was not meant to cover. */
const CONNECT_PATIENCE = 2000;
const WAITERS_TICK = 25;
const SWEEP_EVERY = 5000;
const HEALTH_PATIENCE = 300;
/** More pools than this for one URL are taken for an application that makes one for each request. */
const MOST_ALIKE = 8;

const watchedApplications = new WeakSet<ClassPath>();
const running = (): Pool[] => [...pools] as Pool[];
const closerOf = (application: ClassPath) => (): void => {
  for (const pool of running()) if (pool.application === application) pool.close(true);
};

export class Pool implements WatchedPool {
  readonly name: string;
  readonly application: ClassPath | undefined;
  readonly #plan: PoolPlan;
  readonly #isPlain: boolean;
  readonly #seats = new Map<Link, Seat>();
  /** The last is lent first, so that the others can time out. There are none while anyone waits. */
  #idle: Seat[] = [];
  readonly #waiters: Waiter[] = [];
  readonly #hunt = new LeakHunt();
  readonly #counts = { loans: 0, timeouts: 0, reclaimed: 0 };
  #opening = 0;
  /** Connections that are being opened, tested or reset, and will soon serve a waiter. */
  #coming = 0;
  /** Of the last attempt to connect; null if that worked. */
  #failure: { error: SQLException; at: number; attempts: number } | null = null;
  #hasConnected = false;
  #isClosed = false;
  #ticker: NodeJS.Timeout | undefined;
  #sweeper: NodeJS.Timeout | undefined;

  /** It closes when `application` stops. */
  constructor(plan: PoolPlan, application = ClassPath.current()) {
    this.name = plan.name;
    this.application = application;
    this.#plan = plan;
    this.#isPlain = isPlain(plan.state);
    if (application && !watchedApplications.has(application)) application.onClose(closerOf(application));
    if (application) watchedApplications.add(application);
    this.#wake();
  }

  get figures(): PoolFigures {
    const [idle, waiting] = [this.#idle.filter(({ link }) => link.isIdle).length, this.#waiters.length];
    const active = [...this.#seats.values()].filter(({ borrower }) => borrower).length;
    return { active, idle, waiting, opening: this.#opening, max: this.#plan.maxSize, ...this.#counts };
  }

  borrow(): Promise<Handle> {
    const now = performance.now();
    const seat = this.#idle.at(-1);
    if (seat && this.#isFit(seat, now) && now - seat.link.idleSince < TRUSTED_FOR)
      return Promise.resolve(this.#lend(this.#idle.pop()!, now));
    return this.#wait(now);
  }

  async isUp(): Promise<boolean> {
    this.#retire((seat) => !seat.link.isIdle);
    const isInDoubt = this.#failure
      ? performance.now() - this.#failure.at > TRUSTED_FOR
      : ![...this.#seats.keys()].some((link) => link.isOpen);
    const silent = this.#idle.at(-1);
    let probe: Promise<void> | undefined;
    if (isInDoubt && this.#opening === 0 && this.#hasRoom) probe = this.#open();
    else if (silent && performance.now() - silent.link.idleSince > SWEEP_EVERY) probe = this.#test(this.#idle.pop()!);
    if (probe) await Promise.race([probe, sleep(HEALTH_PATIENCE, null, { ref: false })]);
    return this.#failure === null;
  }

  /** Loans may finish, unless `includingLoans`. */
  close(includingLoans = false): void {
    this.#isClosed = true;
    for (const { settle } of this.#waiters.splice(0)) settle(() => this.#plan.faults.closed());
    this.#retire(() => true);
    if (includingLoans) for (const seat of this.#seats.values()) this.#discard(seat);
    if (this.#seats.size === 0) this.#rest();
  }

  get #hasRoom(): boolean {
    return !this.#isClosed && this.#seats.size + this.#opening < this.#plan.maxSize;
  }

  #isFit({ link, openedAt }: Seat, now: number): boolean {
    return link.isIdle && (now - openedAt < this.#plan.maxLifetime || !link.dialect.isShared);
  }

  #lend(seat: Seat, now: number): Handle {
    this.#counts.loans++;
    seat.lentAt = now;
    return (seat.borrower = new Handle(seat.link, this.#takeBack));
  }

  readonly #takeBack = (link: Link): void => {
    const seat = this.#seats.get(link);
    if (!seat) return link.close();
    seat.borrower = null;
    if (this.#isPlain && !link.needsReset) this.#offer(seat);
    else void this.#reset(seat);
  };

  async #wait(since: number): Promise<Handle> {
    if (this.#isClosed) throw this.#plan.faults.closed();
    if (!this.#sweeper) this.#wake();
    const outcome = await new Promise<Handle | (() => SQLException)>((settle) => {
      this.#waiters.push({ since, settle });
      this.#ticker ??= setInterval(() => this.#tick(), WAITERS_TICK);
      this.#provide();
    });
    if (typeof outcome === 'function') throw outcome();
    return outcome;
  }

  /** Sees that a connection is on its way for each waiter, as far as there is room. */
  #provide(): void {
    while (this.#waiters.length > this.#coming) {
      const seat = this.#idle.pop();
      const now = performance.now();
      if (!seat) {
        if (!this.#hasRoom || this.#isPausing(now)) return;
        void this.#open();
      } else if (!this.#isFit(seat, now)) this.#discard(seat);
      else if (now - seat.link.idleSince >= TRUSTED_FOR) void this.#test(seat);
      else this.#waiters.shift()!.settle(this.#lend(seat, now));
    }
  }

  /** A pool that retries does so with one connection at a time. */
  #isPausing(now: number): boolean {
    const failure = this.#failure;
    if (!failure || failure.attempts === 0) return false;
    return this.#opening > 0 || now - failure.at < this.#plan.attempts.delay;
  }

  #offer(seat: Seat): void {
    const now = performance.now();
    if (this.#isClosed || !this.#isFit(seat, now)) this.#discard(seat);
    else if (this.#waiters.length > 0) return this.#waiters.shift()!.settle(this.#lend(seat, now));
    else this.#idle.push(seat);
    if (this.#waiters.length > 0) this.#provide();
  }

  #discard(seat: Seat): void {
    this.#seats.delete(seat.link);
    seat.link.close();
    if (this.#isClosed && this.#seats.size === 0) this.#rest();
  }

  /** Closes the idle connections that `isDue` picks, the one that has been idle longest first. */
  #retire(isDue: (seat: Seat, left: number) => boolean): void {
    let left = this.#idle.length;
    this.#idle = this.#idle.filter((seat) => {
      if (!isDue(seat, left)) return true;
      left--;
      this.#discard(seat);
      return false;
    });
  }

  async #open(): Promise<void> {
    const { url, properties } = this.#plan;
    const open = (): Promise<Link> => Link.open(url, properties);
    let link: Link | undefined;
    this.#opening++;
    this.#coming++;
    try {
      link = await (this.application?.run(open) ?? open());
      await prepare(link, this.#plan);
    } catch (error) {
      link?.close();
      this.#opening--;
      this.#coming--;
      return this.#failed(error as SQLException);
    }
    this.#opening--;
    this.#coming--;
    if (this.#failure) log('info', 'jdbc', `The pool ${this.name} has reached its database.`);
    [this.#failure, this.#hasConnected] = [null, true];
    const seat = { link, openedAt: performance.now(), lentAt: 0, borrower: null };
    this.#seats.set(link, seat);
    this.#offer(seat);
    this.#provide();
  }

  #failed(error: SQLException): void {
    const { attempts, faults } = this.#plan;
    if (!this.#failure && !this.#isClosed)
      log('warn', 'jdbc', `The pool ${this.name} cannot connect: ${error.message}`);
    const hasConnected = this.#hasConnected;
    const allowed = hasConnected ? attempts.later : attempts.first;
    const made = this.#waiters.length > 0 ? (this.#failure?.attempts ?? 0) + 1 : 0;
    this.#failure = { error, at: performance.now(), attempts: made < allowed ? made : 0 };
    if (made < allowed) return;
    const refused = allowed > 1 ? this.#waiters.length : Math.min(1, this.#waiters.length - this.#coming);
    for (const { settle } of this.#waiters.splice(0, refused)) settle(() => faults.cannotConnect(error, hasConnected));
    this.#provide();
  }

  async #test(seat: Seat): Promise<void> {
    this.#coming++;
    const isValid = await seat.link.isValid(TEST_SECONDS);
    this.#coming--;
    if (isValid) return this.#offer(seat);
    // The others have been silent for longer, and each could take as long to fail.
    this.#retire(({ link }) => link.idleSince <= seat.link.idleSince - TRUSTED_FOR);
    this.#discard(seat);
    this.#provide();
  }

  async #reset(seat: Seat): Promise<void> {
    // A statement that is still running may take any time, so nobody counts on that connection.
    const isSoon = Number(seat.link.isIdle);
    this.#coming += isSoon;
    try {
      await restore(seat.link, this.#plan);
    } catch (error) {
      if (this.#plan.commitsOnReturn) log('error', 'jdbc', `The pool ${this.name} could not end a transaction.`, error);
      seat.link.close();
      this.#seats.delete(seat.link);
    }
    this.#coming -= isSoon;
    if (this.#seats.has(seat.link)) this.#offer(seat);
    else this.#provide();
  }

  /** Runs while anyone waits. One timer for all is much cheaper than one for each. */
  #tick(): void {
    const { faults } = this.#plan;
    const isConnecting = this.#opening > 0 && this.#failure === null;
    const maxWait = Math.max(this.#plan.maxWait, isConnecting ? CONNECT_PATIENCE : 0);
    const now = performance.now();
    while (this.#waiters.length > 0 && now - this.#waiters[0].since >= maxWait) {
      const { since, settle } = this.#waiters.shift()!;
      const [figures, failure] = [this.figures, this.#failure?.error ?? null];
      this.#counts.timeouts++;
      settle(() => faults.timeout(Math.round(now - since), figures, failure));
    }
    if (this.#waiters.length === 0) {
      clearInterval(this.#ticker);
      this.#ticker = undefined;
    } else if (now - this.#waiters[0].since >= WAITERS_TICK) {
      if (!this.#hasRoom && !this.#reclaim()) void this.#hunt.run([...this.#seats.values()], () => this.#reclaim());
      this.#provide();
    }
  }

  /** Takes back the loans that will not be returned, and tells whether there were any. */
  #reclaim(): boolean {
    // Code that finds its connection lost often asks for another without closing it.
    for (const seat of this.#seats.values()) if (seat.borrower && !seat.link.isOpen) this.#discard(seat);
    const found = abandoned(this.#seats.values(), this.#plan.abandonedAfter);
    for (const seat of found) {
      this.#counts.reclaimed++;
      const handle = handleOf(seat);
      // What nobody finished is never committed.
      if (seat.link.inTransaction) this.#discard(seat);
      if (handle) handle.close();
      else this.#takeBack(seat.link);
    }
    const remedy = 'Close each in a finally block, or with try-with-resources.';
    if (found.length > 0)
      logOnce('warn', `The pool ${this.name} took back connections that were not closed. ${remedy}`);
    this.#provide();
    return found.length > 0;
  }

  #sweep(): void {
    const { minIdle, maxIdle, idleTimeout } = this.#plan;
    const now = performance.now();
    this.#reclaim();
    loosen(this.#seats.values());
    this.#retire((seat, left) => {
      const allowed = left > maxIdle ? SWEEP_EVERY : left > minIdle ? idleTimeout : Infinity;
      return !this.#isFit(seat, now) || (seat.link.dialect.isShared && now - seat.link.idleSince > allowed);
    });
  }

  #wake(): void {
    const alike = running().filter(
      (pool) => pool.application === this.application && pool.#plan.url === this.#plan.url,
    );
    pools.add(this);
    this.#sweeper = setInterval(() => this.#sweep(), SWEEP_EVERY).unref();
    if (alike.length < MOST_ALIKE) return;
    logOnce(
      'warn',
      `There are more than ${MOST_ALIKE} pools for one database. Make the data source once, and keep it.`,
    );
    const older = alike.slice(0, 1 - MOST_ALIKE);
    for (const pool of older) pool.#giveWay();
    const lent = older.flatMap((pool) => [...pool.#seats.values()]);
    if (lent.length < MOST_ALIKE) return;
    void this.#hunt.run(lent, () => older.filter((pool) => pool.#reclaim()).length > 0);
  }

  #giveWay(): void {
    this.#retire(({ link }) => link.dialect.isShared);
    if (this.#seats.size + this.#opening + this.#waiters.length === 0) this.#rest();
  }

  /** Nothing here keeps it from the collector now. The next loan wakes it. */
  #rest(): void {
    pools.delete(this);
    clearInterval(this.#sweeper);
    this.#sweeper = undefined;
  }
}
