import { expect } from 'chai';
import { requires } from '../../../test-support/requires.js';
import { appsOf, loadCases } from '../dist/cases.js';
import { startNodelet, uwsLoads } from '../dist/nodelet.js';
import { readRecording } from '../dist/recording.js';
import { check } from '../dist/runner.js';

const files = await loadCases();

for (const connector of ['node', 'uws']) {
  describe(`conformance on the ${connector} connector`, () => {
    let server;

    before(async function () {
      requires(this, connector === 'node' || (await uwsLoads()), 'a uWebSockets.js that loads');
      this.timeout(120_000);
      server = await startNodelet(appsOf(files), connector);
    });
    after(() => server?.close());

    for (const { name, cases } of files) {
      const recording = readRecording(name);
      for (const item of cases) {
        it(`${item.id} (${item.section})`, async () => {
          expect(await check(server.url, item, recording[item.title], connector)).to.deep.equal([]);
        });
      }
    }
  });
}
