import { setImmediate as turn } from 'node:timers/promises';
import { setLogSink } from '@nodelet/java/internal/log-sink';
import { JObject, Thread, ThreadLocal } from '@nodelet/java/lang';
import { synchronized } from '@nodelet/java/runtime';
import { Timer, TimerTask } from '@nodelet/java/util';
import {
  ArrayBlockingQueue,
  CountDownLatch,
  Executors,
  RejectedExecutionException,
  ThreadPoolExecutor,
  TimeUnit,
} from '@nodelet/java/util/concurrent';
import { ReentrantLock } from '@nodelet/java/util/concurrent/locks';
import { expect } from 'chai';

describe('exclusion across waits', () => {
  const withLock = async (lock, body) => {
    await lock.lock();
    try {
      return await body();
    } finally {
      lock.unlock();
    }
  };

  for (const [name, guard] of Object.entries({ synchronized, ReentrantLock: withLock })) {
    it(`${name} admits one holder at a time, lets it in again, and is freed by an exception`, async () => {
      const [lock, events] = [new ReentrantLock(), []];
      const visit = (id) =>
        guard(lock, async () => {
          events.push(`+${id}`);
          await turn();
          await guard(lock, turn);
          events.push(`-${id}`);
          if (id === 1) throw new Error('failed');
        });
      const early = Promise.allSettled([visit(1), visit(2)]);
      await turn();
      await visit(3);
      expect((await early).map(({ status }) => status)).to.deep.equal(['rejected', 'fulfilled']);
      expect(events.join('')).to.equal('+1-1+2-2+3-3');
    });

    it(`${name} tells apart callers that one source of events starts, as a connection does requests`, async () => {
      const [lock, visits, gate] = [new ReentrantLock(), [], new CountDownLatch(1)];
      let inside = 0;
      const timer = setInterval(() => visits.push(guard(lock, () => (inside++, gate.await()))), 1);
      while (visits.length < 3) await Thread.sleep(1);
      clearInterval(timer);
      expect(inside).to.equal(1);
      gate.countDown();
      await Promise.all(visits);
    });
  }

  it('wait frees the monitor until notified', async () => {
    const [lock, events] = [{}, []];
    const waiter = synchronized(lock, async () => {
      await JObject.wait(lock);
      events.push('woken');
    });
    await synchronized(lock, async () => {
      JObject.notifyAll(lock);
      await turn();
      events.push('notifier leaves');
    });
    await waiter;
    expect(events).to.deep.equal(['notifier leaves', 'woken']);
  });

  it('a started thread does not share the locks of its starter', async () => {
    const [lock, events] = [{}, []];
    const thread = new Thread(() => synchronized(lock, () => events.push('thread')));
    await synchronized(lock, async () => {
      thread.start();
      await Thread.sleep(3);
      events.push('starter');
    });
    await thread.join();
    expect(events).to.deep.equal(['starter', 'thread']);
  });
});

describe('ThreadLocal', () => {
  it('keeps a value for each request across its waits, and from the next on the same connection', async () => {
    const [user, requests] = [new ThreadLocal(), []];
    async function handle(name) {
      const inherited = user.get();
      user.set(name);
      await Thread.sleep(5);
      const own = user.get();
      user.remove();
      return [inherited, own, user.get()];
    }
    const timer = setInterval(() => requests.push(handle(requests.length)), 1);
    while (requests.length < 3) await Thread.sleep(1);
    clearInterval(timer);
    expect(await Promise.all(requests)).to.deep.equal(requests.map((_, i) => [null, i, null]));
  });
});

describe('background work', () => {
  let logged;
  beforeEach(() => {
    logged = [];
    setLogSink((level, _name, message, error) => logged.push(`${level} ${message} ${error.message}`));
  });
  afterEach(() => setLogSink(null));

  const fail = () => {
    throw new Error('broken');
  };
  const taskOf = (run) => Object.assign(new TimerTask(), { run });

  it('logs the exception of a thread', async () => {
    const thread = new Thread(fail, 'worker');
    thread.start();
    await thread.join();
    expect(logged).to.deep.equal(['error Exception in thread "worker" broken']);
  });

  it("runs no more tasks at once than a pool's size, and outlives a failing one", async () => {
    const pool = Executors.newFixedThreadPool(2);
    let [active, most] = [0, 0];
    pool.execute(fail);
    const futures = await pool.invokeAll(
      [1, 2, 3, 4, 5].map((n) => async () => {
        most = Math.max(most, ++active);
        await Thread.sleep(20);
        active--;
        return n;
      }),
    );
    expect([most, await futures.get(4).get(), logged.length]).to.deep.equal([2, 5, 1]);
  });

  it('refuses tasks past a bounded queue and after shutdown, and interrupts the running ones', async () => {
    const pool = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue(1));
    const sleeper = pool.submit(() => Thread.sleep(Number.MAX_SAFE_INTEGER));
    pool.execute(fail);
    expect(() => pool.execute(fail)).to.throw(RejectedExecutionException, 'full');
    expect([...pool.shutdownNow()]).to.deep.equal([fail]);
    expect(() => pool.execute(fail)).to.throw(RejectedExecutionException, 'shut down');
    expect(await sleeper.get().catch(String)).to.include('InterruptedException: sleep interrupted');
    expect(await pool.awaitTermination(5, TimeUnit.SECONDS)).to.equal(true);
  });

  it('repeats a timer task until it cancels itself', async () => {
    const [timer, done] = [new Timer(true), new CountDownLatch(3)];
    let runs = 0;
    const task = taskOf(() => {
      if (++runs === 3) task.cancel();
      done.countDown();
    });
    timer.scheduleAtFixedRate(task, new Date(), 1);
    expect(() => timer.schedule(task, 1)).to.throw('Task already scheduled or cancelled');
    await done.await(5, TimeUnit.SECONDS);
    await Thread.sleep(10);
    expect(runs).to.equal(3);
  });

  it('ends a timer whose task throws, with its other tasks', async () => {
    const timer = new Timer('clock');
    const later = taskOf(fail);
    timer.schedule(taskOf(fail), 0);
    timer.schedule(later, 60_000);
    while (logged.length === 0) await Thread.sleep(1);
    expect([logged, later.cancel()]).to.deep.equal([['error Exception in thread "clock" broken'], false]);
    expect(() => timer.schedule(taskOf(fail), 0)).to.throw('Timer already cancelled.');
  });
});
