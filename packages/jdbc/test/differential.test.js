import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ByteArrayOutputStream, PrintStream } from '@nodelet/java/io';
import { System } from '@nodelet/java/lang';
import { TimeZone } from '@nodelet/java/util';
import { expect } from 'chai';
import { onPath, requires } from '../../../test-support/requires.js';
import { portProject, typeErrors } from '../../port/test/support.js';
import { DEBIAN_JARS, onJvm, PROGRAMS, recordingOf, targetOf } from './programs/support.js';
import { useDatabase } from './support.js';

const SERVERS = { sqlite: 'sqlite', postgresql: 'postgres', mariadb: 'mariadb', mysql8: 'mariadb', mysql5: 'mariadb' };

/** A driver's recording, with our answer in place of each that `differences/<driver>.diff` lists. */
function expectedOf(driver) {
  const lines = readFileSync(recordingOf(driver), 'utf8').split('\n');
  const differences = readFileSync(join(PROGRAMS, 'differences', `${driver}.diff`), 'utf8');
  for (const [, theirs, ours] of differences.matchAll(/^- (.*)\n\+ (.*)$/gm)) {
    expect(lines, 'a listed difference').to.include(theirs);
    lines[lines.indexOf(theirs)] = ours;
  }
  return lines.join('\n');
}

// scripts/record.js runs them on a JVM.
describe('Java programs on JDBC', () => {
  let ported;
  before(async function () {
    this.timeout(120_000);
    ported = await portProject(PROGRAMS);
  });
  afterEach(() => TimeZone.setDefault(null));

  it('port with nothing left out, and pass tsc', async function () {
    this.timeout(120_000);
    expect(ported.problems).to.eql([]);
    expect(await typeErrors(ported.out)).to.equal('');
  });

  for (const [driver, kind] of Object.entries(SERVERS)) {
    describe(`with the driver ${driver}`, function () {
      this.timeout(120_000);
      const db = useDatabase(kind);
      const target = () => targetOf(driver, { [kind]: db });

      it('print what they printed on a JVM', async () => {
        const [url, ...account] = target();
        const [out, bytes] = [System.out, new ByteArrayOutputStream()];
        System.setOut(new PrintStream(bytes));
        try {
          const edition = /^mysql(\d)/.exec(driver)?.[1];
          await (await ported.load('All')).main([edition ? `${url}?connector=${edition}` : url, ...account]);
        } finally {
          System.setOut(out);
        }
        expect(bytes.toString()).to.equal(expectedOf(driver));
      });

      if (!DEBIAN_JARS[driver]) return;
      it('still print that on a JVM', async function () {
        requires(this, onPath('javac') && existsSync(DEBIAN_JARS[driver]), `a JDK and ${DEBIAN_JARS[driver]}`);
        expect(await onJvm(DEBIAN_JARS[driver], target())).to.equal(readFileSync(recordingOf(driver), 'utf8'));
      });
    });
  }
});
