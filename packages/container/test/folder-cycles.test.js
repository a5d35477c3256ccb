import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { writeFiles } from '../../../test-support/app.js';
import { ROOT } from '../../../test-support/docs.js';

const RULE = 'nodelet/no-folder-cycles';

function linter(cwd) {
  return new ESLint({
    cwd,
    overrideConfigFile: join(ROOT, 'eslint.config.js'),
    overrideConfig: [ts.configs.disableTypeChecked, { languageOptions: { parserOptions: { tsconfigRootDir: cwd } } }],
    ruleFilter: ({ ruleId }) => ruleId === RULE,
  });
}

/** What the project's linter says of `file`, in a new package of these sources. */
async function cyclesIn(file, sources) {
  const root = writeFiles({});
  const src = writeFiles(sources, join(root, 'packages/new/src'));
  const filePath = join(src, file);
  const [{ messages }] = await linter(root).lintText(readFileSync(filePath, 'utf8'), { filePath });
  return messages.map(({ line, message }) => `${line}: ${message.split('. ')[0]}`);
}

describe('the linter, on cycles between folders,', () => {
  const circle = (back) => ({ 'a/one.ts': "\nimport '../b/two.js';", 'b/two.ts': '', 'b/three.ts': back });

  for (const back of [
    "import { x } from '../a/other.js';",
    "import { type X } from '../a/other.js';",
    "export * from '../a/other.js';",
    "export const later = () => import('../a/other.js');",
    "export const later = () => createRequire(import.meta.url)('../a/other.js');",
  ]) {
    it(`refuses one that is closed by ${back}`, async () => {
      expect(await cyclesIn('a/one.ts', circle(back))).to.eql([
        '2: a/ imports b/, which leads back to it through b/three.ts',
      ]);
    });
  }

  it('lets types go either way', async () => {
    const types = `import type { X } from '../a/one.js';
      export type { Y } from '../a/one.js';
      export type Z = typeof import('../a/one.js');`;
    expect(await cyclesIn('a/one.ts', circle(types))).to.eql([]);
  });

  it('follows one through a third folder and a loose file', async () => {
    const sources = {
      ...circle("import '../c/four.js';"),
      'c/four.ts': "import '../top.js';",
      'top.ts': "import './a/one.js';",
    };
    expect(await cyclesIn('a/one.ts', sources)).to.eql([
      '2: a/ imports b/, which leads back to it through b/three.ts, then c/four.ts, then top.ts',
    ]);
  });

  it('looks inside folders too, and leaves files side by side alone', async () => {
    const sources = {
      'a/x/one.ts': "import './two.js';\nimport '../y/three.js';",
      'a/x/two.ts': "import './one.js';",
      'a/y/three.ts': "import '../x/two.js';",
    };
    expect(await cyclesIn('a/x/one.ts', sources)).to.eql([
      '2: a/x/ imports a/y/, which leads back to it through a/y/three.ts',
    ]);
  });

  it('is on in every package', async () => {
    const eslint = linter(ROOT);
    for (const name of readdirSync(join(ROOT, 'packages'))) {
      const { rules } = await eslint.calculateConfigForFile(`packages/${name}/src/folder/file.ts`);
      expect(rules[RULE], name).to.eql([2]);
    }
  });
});
