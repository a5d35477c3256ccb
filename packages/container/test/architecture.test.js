import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { readDoc, ROOT } from '../../../test-support/docs.js';

const foldersIn = (parent) =>
  readdirSync(join(ROOT, parent), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);

/** The words in each cell of the table under a heading. */
function tableUnder(heading) {
  const section = readDoc('architecture.md').split(`\n## ${heading}\n`)[1].split('\n#')[0];
  const rows = section.match(/^\|.*/gm).slice(2);
  return rows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.match(/[\w-]+/g) ?? []),
  );
}

describe('docs/architecture.md', () => {
  const eslint = new ESLint({
    cwd: ROOT,
    overrideConfig: ts.configs.disableTypeChecked,
    ruleFilter: ({ ruleId }) => ruleId.startsWith('no-restricted-'),
  });

  /** Those of `sources` that the linter refuses in a file of `folder`. */
  async function refused(folder, sources, write = (source) => `import '${source}';`) {
    const [{ messages }] = await eslint.lintText(sources.map(write).join('\n'), { filePath: `${folder}/probe.ts` });
    return messages.map(({ line }) => sources[line - 1]);
  }

  it('lists the packages and the folders of the container, and no others', () => {
    expect(tableUnder('Packages').flatMap(([names]) => names)).to.have.members(foldersIn('packages'));
    expect(tableUnder('The container').flatMap(([, names]) => names)).to.have.members(
      foldersIn('packages/container/src'),
    );
  });

  it('has the layers that the linter holds', async () => {
    const layers = [];
    for (const [name, folders] of tableUnder('The container')) {
      if (name.length > 0) layers.push([]);
      layers.at(-1).push(...folders);
    }
    const modulesOf = (some) => some.flat().map((folder) => `../${folder}/module.js`);
    for (const [index, folders] of layers.entries()) {
      for (const folder of folders) {
        const higher = modulesOf(layers.slice(0, index));
        expect(await refused(`packages/container/src/${folder}`, modulesOf(layers)), folder).to.eql(higher);
      }
    }
  });

  it('has an order of packages that the linter holds, also for what is loaded on first use', async () => {
    const sources = ['@nodelet/java/util', '@nodelet/servlet-api', '@nodelet/port', '@nodelet/container'];
    for (const write of [
      undefined,
      (source) => `await import('${source}');`,
      (source, index) => `export type Module${index} = typeof import('${source}');`,
    ]) {
      expect(await refused('packages/jsp/src', sources, write)).to.eql(sources.slice(2));
    }
  });
});

describe("the root's package.json", () => {
  const dependenciesOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'))).dependencies ?? {};

  it('lists all that the published packages depend on, since an install from a tarball gets no more', () => {
    const published = foldersIn('packages').filter((name) => !['bench', 'conformance', 'examples'].includes(name));
    const needed = published.flatMap((name) => Object.keys(dependenciesOf(`packages/${name}`)));
    expect(Object.keys(dependenciesOf('.'))).to.include.members(needed);
  });
});
