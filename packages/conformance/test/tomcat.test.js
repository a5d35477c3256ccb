import { expect } from 'chai';
import { onPath, requires } from '../../../test-support/requires.js';
import { appsOf, loadCases } from '../dist/cases.js';
import { readRecording } from '../dist/recording.js';
import { formatFailure } from '../dist/report.js';
import { check } from '../dist/runner.js';
import { hasTomcat } from '../dist/tomcat-home.js';
import { startTomcat } from '../dist/tomcat.js';

describe('the recording', () => {
  // Compiling the fixtures and their pages takes longer than all the other tests, so it is left to CI.
  it('is what Tomcat answers', async function () {
    const wanted = process.env.NODELET_TEST_ALL;
    requires(this, wanted && hasTomcat() && onPath('javac'), 'Tomcat 10.1, a JDK and NODELET_TEST_ALL=1');
    this.timeout(900_000);
    const files = await loadCases();
    const tomcat = await startTomcat(appsOf(files));
    const failures = [];
    try {
      for (const { name, cases } of files) {
        const recording = readRecording(name);
        for (const item of cases) {
          const problems = await check(tomcat.url, item, recording[item.title], 'tomcat');
          if (problems.length > 0) failures.push(formatFailure({ item, problems }));
        }
      }
    } finally {
      await tomcat.close();
    }
    expect(failures).to.deep.equal([]);
  });
});
