import { expect } from 'chai';
import { drawChart } from '../dist/chart.js';
import { isLevel, median, parseWrk } from '../dist/load.js';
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

  it('gives ratios to Tomcat in the table and the chart', () => {
    const sample = (rate) => ({ rate, p99: 1, cpu: 1 });
    const results = {
      samples: { hello: { tomcat: sample(2000), nodelet: sample(5000), jetty: sample(1000) } },
      footprints: {},
    };
    expect(formatResults(results)).to.match(/Nodelet +\| +5,000 \| 2\.50×/);
    expect(drawChart(results)).to.include('5k, 2.5× Tomcat');
  });
});
