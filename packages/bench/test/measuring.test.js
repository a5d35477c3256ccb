import { expect } from 'chai';
import { drawChart } from '../dist/chart.js';
import { isLevel, parseWrk } from '../dist/load.js';
import { median, race, summarize } from '../dist/race.js';
import { formatResults } from '../dist/report.js';

const REPORT = '     99%  850.00us\n  300 requests in 3.00s, 1.00MB read\nRequests/sec:    100.50\n';

describe('the benchmark', () => {
  it("reads wrk's report, and refuses one with failures", () => {
    expect(parseWrk(REPORT)).to.eql({ rate: 100.5, requests: 300, p99: 0.85 });
    expect(() => parseWrk(`${REPORT}  Non-2xx or 3xx responses: 2`)).to.throw('Non-2xx');
    expect(() => parseWrk(`${REPORT}  Socket errors: connect 0, read 3, write 0, timeout 0`)).to.throw('read 3');
  });

  it('takes the median, and warms up while the rate still rises', () => {
    expect([median([9, 1, 2]), median([1, 2, 4, 9])]).to.eql([2, 3]);
    expect([isLevel([10, 20, 30], 2), isLevel([10, 30, 29, 30.5], 2), isLevel([10], 1)]).to.eql([false, true, false]);
  });

  it('runs every workload in each round, in alternating order, after rounds that do not count', async () => {
    const heat = (id) => [id, new Map(['a', 'b'].map((name) => [name, id + name]))];
    const order = [];
    const run = async (load) => (order.push(load), { rate: order.length <= 8 ? 1 : 500, p99: 1, cpu: 1 });
    const summaries = await race(new Map([heat('x'), heat('y')]), 2, run);
    expect(order.slice(8).join()).to.equal('xa,xb,ya,yb,xb,xa,yb,ya');
    expect(summaries.y.b.rate).to.equal(500);
  });

  it('compares rates within a round, so that a drifting machine cancels out', () => {
    const samples = (...rates) => rates.map((rate) => ({ rate, p99: 3, cpu: 900_000 / rate }));
    const summary = summarize(samples(20, 45, 160, 50, 30), samples(10, 30, 40, 50, 10));
    expect(summary).to.deep.include({ rate: 45, ratio: 2, middleHalf: [1.5, 3], p99: 3, busy: 0.9 });
  });

  it('compares processor time instead, where a database limits the rate', () => {
    const [own, base] = [50, 100].map((cpu) => [{ rate: 1000, p99: 3, cpu }]);
    expect([summarize(own, base, true).ratio, summarize(own, base).ratio]).to.eql([2, 1]);
  });

  describe('its report', () => {
    const summary = (rate, ratio) => ({ rate, ratio, middleHalf: [ratio - 0.1, ratio + 0.1], p99: 1, cpu: 1, busy: 1 });
    const results = (ratio, start = 200, memory = 40) => ({
      summaries: {
        hello: {
          tomcat: summary(2000, 1),
          nodelet: summary(5000, ratio),
          node: summary(2000, ratio - 0.5),
          jetty: summary(1000, 0.5),
        },
      },
      footprints: { tomcat: { firstStart: 1, start: 1000, memory: 100 }, nodelet: { firstStart: 1, start, memory } },
    });

    it('gives ratios to Tomcat in the table and the chart', () => {
      expect(formatResults(results(2.5))).to.match(/Nodelet, uWebSockets.js +\| +5,000 \| 2\.50× \| +2\.40–2\.60/);
      expect(drawChart(results(2.5))).to.include('5k, 2.5× Tomcat');
    });

    it('names each target that is missed', () => {
      expect(formatResults(results(1.5))).to.match(/is met\.$/);
      expect(formatResults(results(1.49, 201, 41))).to.match(
        /missed:.. Hello servlet \(Nodelet, uWebSockets.js\); Hello servlet \(Nodelet, Node \d+'s sockets\); Time to first answer; Memory\.$/,
      );
    });
  });
});
