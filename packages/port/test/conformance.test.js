import { basename, join } from 'node:path';
import { expect } from 'chai';
import { writeFiles } from '../../../test-support/app.js';
import { appsOf, loadCases } from '../../conformance/dist/cases.js';
import { buildFixtures } from '../../conformance/dist/fixtures.js';
import { serveFolders } from '../../conformance/dist/nodelet.js';
import { readRecording } from '../../conformance/dist/recording.js';
import { check } from '../../conformance/dist/runner.js';
import { port } from '../dist/index.js';

const files = await loadCases();

describe("the conformance suite's Java fixtures, ported", () => {
  const problems = [];
  let server;

  before(async function () {
    this.timeout(300_000);
    const work = writeFiles({});
    const folders = [];
    for (const project of buildFixtures(appsOf(files), 'java-source', join(work, 'java'))) {
      const out = join(work, 'ported', basename(project));
      problems.push(...(await port({ project, out })).problems);
      folders.push(out);
    }
    server = await serveFolders(folders, 'node');
  });
  after(() => server?.close());

  it('have nothing left untranslated', () => expect(problems).to.eql([]));

  for (const { name, cases } of files) {
    it(`pass the cases of ${name}`, async function () {
      this.timeout(120_000);
      const recording = readRecording(name);
      const failures = [];
      for (const item of cases) {
        failures.push(
          ...(await check(server.url, item, recording[item.title], 'node')).map((text) => `${item.id}: ${text}`),
        );
      }
      expect(failures).to.eql([]);
    });
  }
});
