import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Locale, TimeZone } from '@nodelet/java/util';
import { expect } from 'chai';
import { requires } from '../../../../test-support/requires.js';
import { casesOf, recordingOf, runHere, runOnJvm, topics, ZONE } from './harness.js';

/** Each line ends in a bar, which keeps trailing spaces from editors. */
const recorded = (topic) =>
  readFileSync(recordingOf(topic), 'utf8')
    .split(/\|\r?\n/)
    .slice(0, -1);

describe('the JDK, beside recordings from Java 17', () => {
  let locale;
  before(() => {
    locale = Locale.getDefault();
    Locale.setDefault(Locale.US);
    TimeZone.setDefault(TimeZone.getTimeZone(ZONE));
  });
  after(() => {
    Locale.setDefault(locale);
    TimeZone.setDefault(null);
  });

  for (const topic of topics) {
    it(`gives Java's results for ${topic}`, async () => {
      const [cases, expected] = [casesOf(topic), recorded(topic)];
      expect(expected.length, 'the cases have changed: run record.js').to.equal(cases.length);
      const differences = [];
      for (const [i, line] of cases.entries()) {
        const actual = await runHere(line, expected[i]);
        const essence = (result) => (line.startsWith('~ ') ? result.replace(/^(throws [\w.]+).*/, '$1') : result);
        if (essence(actual) !== essence(expected[i]))
          differences.push(`${line}\n   Java: ${expected[i]}\n   here: ${actual}`);
      }
      if (differences.length > 0)
        expect.fail(`${differences.length} of ${cases.length} differ:\n${differences.join('\n')}`);
    });
  }

  it('has recordings that a JVM still gives', function () {
    requires(
      this,
      / version "17\b/.test(spawnSync('java', ['-version'], { encoding: 'utf8' }).stderr ?? ''),
      'a JDK 17',
    );
    this.timeout(300_000);
    // Compiling every case is slow, so all are checked only where nothing may be skipped.
    const sample = (all) => all.filter((_, i) => process.env.NODELET_TEST_ALL || i % 25 === 0);
    expect(runOnJvm(sample(topics.flatMap(casesOf)))).to.deep.equal(sample(topics.flatMap(recorded)));
  });
});
