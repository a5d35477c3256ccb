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

/** Of a case marked `~`, only the type of the exception counts: its wording varies, even between runs of a JVM. */
const essence = (line, result) => (line.startsWith('~ ') ? result.replace(/^(throws [\w.]+).*/, '$1') : result);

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
        if (essence(line, actual) !== essence(line, expected[i]))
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
    const [cases, expected] = [casesOf, recorded].map((read) => sample(topics.flatMap(read)));
    const given = runOnJvm(cases);
    const changed = cases.flatMap((line, i) =>
      essence(line, given[i]) === essence(line, expected[i])
        ? []
        : [`${line}\n  recorded: ${expected[i]}\n  now: ${given[i]}`],
    );
    expect(changed.length, changed.join('\n')).to.equal(0);
  });
});
