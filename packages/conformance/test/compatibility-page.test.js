import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { loadCases } from '../dist/cases.js';
import { formatTable, reasonsOf } from '../dist/report.js';

const page = readFileSync(new URL('../../../docs/compatibility.md', import.meta.url), 'utf8');

// That no case fails is for the replay to show.
describe('docs/compatibility.md', () => {
  let cases;
  before(async () => (cases = (await loadCases([])).flatMap((file) => file.cases)));

  it('has the table of the cases as they are now', () => {
    const table = formatTable(
      cases.map((item) => ({ item, problems: [] })),
      'node',
    );
    expect(page.includes(table), `The table should be:\n${table}\n`).to.equal(true);
  });

  it('has every stated reason', () => {
    const reasons = new Set(cases.flatMap((item) => reasonsOf(item, 'uws')));
    expect([...reasons].filter((reason) => !page.replaceAll('\\', '').includes(reason))).to.eql([]);
  });
});
