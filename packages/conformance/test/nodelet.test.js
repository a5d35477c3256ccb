import { expect } from 'chai';
import { appsOf, loadCases } from '../dist/cases.js';
import { startNodelet, uwsLoads } from '../dist/nodelet.js';
import { readRecording } from '../dist/recording.js';
import { check } from '../dist/runner.js';

const files = await loadCases();

for (const connector of ['node', 'uws']) {
  describe(`conformance on the ${connector} connector`, () => {
    let server;

    before(async function () {
      if (connector === 'uws' && !uwsLoads()) {
        // Where it has no binary for this Node, there is nothing that CI could install.
        console.log('\n  Skipped, as uWebSockets.js does not load here: conformance on it');
        this.skip();
      }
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
