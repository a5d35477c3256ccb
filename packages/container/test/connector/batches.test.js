import { expect } from 'chai';
import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Batches } from '../../dist/connector/uws/batches.js';
import { Saturation } from '../../dist/connector/uws/saturation.js';

describe('saturation', () => {
  let saturation, now;
  beforeEach(() => {
    saturation = new Saturation();
    now = 1000;
  });

  /** How many of `count` such turns made a batch. A batch lasts `inBatch` times as long. */
  function turns(count, { requests = 50, lasting = 1, inBatch = 0.8, after = 0.01, pipelined = false } = {}) {
    let batches = 0;
    for (let turn = 0; turn < count; turn++) {
      const isBatch = saturation.turnBegins((now += after));
      saturation.turnEnds((now += isBatch ? lasting * inBatch : lasting), requests, pipelined);
      if (isBatch) batches++;
    }
    return batches;
  }

  it('takes many crowded turns', () => {
    expect([turns(32), turns(1)]).to.eql([0, 1]);
  });

  it('is not reached by few requests, dear ones, or bursts with rests between', () => {
    const loads = [{ requests: 3, lasting: 0.1 }, { lasting: 50 }, { after: 20 }];
    expect(loads.map((load) => turns(500, load))).to.eql([0, 0, 0]);
  });

  it('takes the faster way, and tries the other in one turn of 32', () => {
    const settled = (inBatch) => (turns(320, { inBatch }), turns(160, { inBatch }));
    expect([0.8, 1.2, 0.8].map(settled)).to.eql([155, 5, 155]);
  });

  it('is not talked out of the faster way by a few stalled turns', () => {
    turns(320);
    turns(64, { inBatch: 5 });
    expect(turns(32)).to.equal(31);
  });

  it('outlasts a slow turn, but not a run of them', () => {
    turns(1600);
    expect([turns(2, { lasting: 50 }), turns(10, { lasting: 50 }), turns(10, { lasting: 50 })]).to.eql([2, 7, 0]);
  });

  it('ends with the load', () => {
    turns(1600);
    expect(turns(1, { after: 20 })).to.equal(0);
  });

  it('is ruled out for ten minutes by a client that pipelines', () => {
    turns(100);
    turns(1, { pipelined: true });
    expect(turns(590_000)).to.equal(0);
    expect(turns(10_000)).to.be.above(0);
  });
});

describe('batches', () => {
  const { turnBegins, turnEnds } = Saturation.prototype;
  let events, ends, saturated, batches;

  const request = (name, aborted = false) => ({
    name,
    aborted,
    hold: () => events.push(`hold ${name}`),
    release: () => events.push(`release ${name}`),
  });
  async function serve({ name }) {
    events.push(`serve ${name}`);
    await null;
    events.push(`resume ${name}`);
  }

  beforeEach(() => {
    [events, ends, saturated, batches] = [[], [], true, new Batches({ open: 4 }, serve)];
    Saturation.prototype.turnBegins = () => saturated;
    Saturation.prototype.turnEnds = (_, ...report) => ends.push(report);
  });
  afterEach(() => Object.assign(Saturation.prototype, { turnBegins, turnEnds }));

  it('run every request, and the promises that are ready, before any response leaves', async () => {
    expect([batches.takes(request('a')), batches.takes(request('b'))]).to.eql([true, true]);
    await nextTurn();
    expect(events.join()).to.equal('hold a,hold b,serve a,serve b,resume a,resume b,release a,release b');
    expect(ends).to.eql([[2, false]]);
  });

  it('give each request an asynchronous context of its own, on which thread-local values rest', async () => {
    const user = new AsyncLocalStorage();
    batches = new Batches({ open: 4 }, ({ name }) => (events.push(user.getStore()), user.enterWith(name)));
    for (const name of ['a', 'b']) batches.takes({ name, hold() {}, release() {} });
    await nextTurn();
    user.disable();
    expect(events).to.eql([undefined, undefined]);
  });

  it('leave requests to the caller while there is time to spare, or few connections', async () => {
    expect(new Batches({ open: 3 }, serve).takes(request('a'))).to.equal(false);
    saturated = false;
    expect(batches.takes(request('b'))).to.equal(false);
    await nextTurn();
    expect([events, ends]).to.eql([[], [[1, false]]]);
  });

  it('take a request that was closed in its turn for pipelining, and do not run it', async () => {
    batches.takes(request('a', true));
    await nextTurn();
    expect([events, ends]).to.eql([['hold a', 'release a'], [[1, true]]]);
  });

  it('take more requests than connections for pipelining, in that turn alone', async () => {
    saturated = false;
    for (const count of [5, 4]) {
      for (let i = 0; i < count; i++) batches.takes(request(i));
      await nextTurn();
    }
    expect(ends).to.eql([
      [5, true],
      [4, false],
    ]);
  });
});
