import { spawnSync } from 'node:child_process';
import { Locale, TimeZone } from '@nodelet/java/util';
import { expect } from 'chai';
import { requires } from '../../../../test-support/requires.js';
import { agrees, caseFiles, readCases } from './case-files.js';
import { runHere, runOnJvm, ZONE } from './harness.js';

function expectAgreement(cases, results) {
  const differences = cases.flatMap((one, index) =>
    agrees(one, results[index])
      ? []
      : `${one.file}:${one.line}: ${one.code}\n  recorded: ${one.result ?? 'nothing; run record.js'}\n       now: ${results[index]}`,
  );
  expect(cases).not.to.be.empty;
  expect(differences.length, differences.join('\n')).to.equal(0);
}

const casesIn = (file) => readCases(file).map((one) => ({ ...one, file }));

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

  for (const file of caseFiles) {
    it(`gives Java's results for ${file}`, async () => {
      const [cases, results] = [casesIn(file), []];
      for (const { code, result } of cases) results.push(await runHere(code, result ?? ''));
      expectAgreement(cases, results);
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
    const cases = caseFiles.flatMap(casesIn).filter((_, i) => process.env.NODELET_TEST_ALL || i % 25 === 0);
    expectAgreement(cases, runOnJvm(cases.map(({ code }) => code)));
  });
});
