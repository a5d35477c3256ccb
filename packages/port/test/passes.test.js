import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect } from 'chai';
import { readDoc, ROOT } from '../../../test-support/docs.js';
import { pass, runPasses } from '../dist/passes.js';

describe('the passes', () => {
  const parse = pass(() => ({ program: 'parsed' }), [], ['program']);
  const readSite = ({ program }) => ({ site: `from ${program}` });
  const second = pass(readSite, ['program'], ['site']);

  it('hand on what they give', async () => {
    expect(await runPasses([parse, second], {})).to.include({ site: 'from parsed' });
  });

  it('refuse one that comes too early', async () => {
    const error = await runPasses([second, parse], {}).catch((thrown) => thrown);
    expect(error.message).to.equal('The pass "readSite" reads "program", which no pass before it gives.');
  });
});

describe("the translator's folders", () => {
  const section = readDoc('architecture.md').split('\n## The translator\n')[1].split('\n#')[0];
  const order = Array.from(section.matchAll(/^\| `(\w+)`/gm), ([, folder]) => folder);
  const root = join(ROOT, 'packages/port');

  it('are those of docs/architecture.md', () => {
    const folders = readdirSync(join(root, 'src'), { withFileTypes: true }).filter((entry) => entry.isDirectory());
    expect(order).to.have.members(folders.map(({ name }) => name));
  });

  it('import only from those above them there', () => {
    const sources = readdirSync(join(root, 'src'), { recursive: true }).filter((path) => /[\\/].*\.ts$/.test(path));
    const rank = (path) => order.indexOf(path.split('/')[0]);
    const wrong = sources.flatMap((source) => {
      const path = source.replaceAll('\\', '/').replace(/ts$/, 'js');
      const imports = readFileSync(join(root, 'dist', path), 'utf8').matchAll(
        /^(?:import|export) .* from '(\..*)';$/gm,
      );
      const targets = Array.from(imports, ([, specifier]) => posix.join(path, '..', specifier));
      return targets
        .filter((target) => rank(target) > rank(path) || rank(target) < 0)
        .map((target) => `${path}: ${target}`);
    });
    expect(wrong).to.eql([]);
  });
});
