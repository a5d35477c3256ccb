import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { outputOf, portProject, typeErrors } from './support.js';

const programs = fileURLToPath(new URL('programs', import.meta.url));

// scripts/record.js runs them on a JVM.
describe('ported programs', () => {
  let ported;
  before(async function () {
    this.timeout(120_000);
    ported = await portProject(programs);
  });

  it('have nothing left untranslated', () => expect(ported.problems).to.eql([]));

  for (const file of readdirSync(`${programs}/recorded`)) {
    const name = file.slice(0, -'.txt'.length);
    it(`print what ${name} printed on a JVM`, async () => {
      expect(await outputOf(ported, name)).to.equal(readFileSync(`${programs}/recorded/${file}`, 'utf8'));
    });
  }

  it('pass tsc with the tsconfig.json beside them', async function () {
    this.timeout(120_000);
    expect(await typeErrors(ported.out)).to.equal('');
  });
});
