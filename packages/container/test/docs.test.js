import { exec } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { startApp } from '../../../test-support/app.js';
import { onPath, requires } from '../../../test-support/requires.js';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const BLOCK = /^```(\w*)(?: title="([^"]*)")?\n([^]*?)^```/gm;

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocksOf = (page) =>
  [...read(page).matchAll(BLOCK)].map(([, language, title, code]) => ({ language, title, code }));
const anchorsOf = (page) =>
  [
    ...read(page)
      .replace(BLOCK, '')
      .matchAll(/^#+ (.*)/gm),
  ].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

describe('the docs', () => {
  for (const page of PAGES.filter((each) => blocksOf(each).some(({ title }) => title))) {
    it(`${page} shows an application that answers as it says`, async function () {
      requires(this, onPath('curl'), 'curl');
      const blocks = blocksOf(page);
      const app = await startApp(
        Object.fromEntries(blocks.filter(({ title }) => title).map(({ title, code }) => [title, code])),
      );
      const transcript = blocks
        .filter(({ language }) => language === 'console')
        .map(({ code }) => code)
        .join('');
      const steps = [...transcript.matchAll(/^\$ (curl .*)\n((?:(?!\$ ).*\n)*)/gm)];
      try {
        expect(steps).not.to.have.length(0);
        for (const [, command, expected] of steps) {
          const { stdout } = await promisify(exec)(command.replaceAll('127.0.0.1:8080', `127.0.0.1:${app.port}`), {
            cwd: app.dir,
          });
          expect(stdout.trim(), command).to.equal(expected.trim());
        }
      } finally {
        await app.close();
      }
    });
  }

  it('have no link that leads nowhere', () => {
    const broken = PAGES.flatMap((page) =>
      [...read(page).matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor))
          ? []
          : [`${page} ${link}`];
      }),
    );
    expect(broken).to.eql([]);
  });

  it("name each of the container's folders, and each package, in the architecture", () => {
    const folders = ['packages', 'packages/container/src'].flatMap((parent) =>
      readdirSync(join(ROOT, parent), { withFileTypes: true }),
    );
    expect(
      folders
        .filter((entry) => entry.isDirectory() && !read('docs/architecture.md').includes(`\`${entry.name}\``))
        .map(({ name }) => name),
    ).to.eql([]);
  });
});
