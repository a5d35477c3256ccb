import { exec } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { startApp, writeFiles } from '../../../test-support/app.js';
import { onPath, requires } from '../../../test-support/requires.js';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'packages'))
    .map((name) => `packages/${name}/README.md`)
    .filter((page) => existsSync(join(ROOT, page))),
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const BLOCK = /^```(\w*)(?: title="([^"]*)")?\n([^]*?)^```/gm;

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocksOf = (page) =>
  [...read(page).matchAll(BLOCK)].map(([, language, title, code]) => ({ language, title, code }));
const filesOf = (page) =>
  Object.fromEntries(
    blocksOf(page)
      .filter(({ title }) => title)
      .map(({ title, code }) => [title, code]),
  );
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
      const app = await startApp(filesOf(page));
      const transcript = blocksOf(page)
        .filter(({ language }) => language === 'console')
        .map(({ code }) => code)
        .join('');
      const steps = [...transcript.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)];
      try {
        // For the samples that are programs.
        symlinkSync(join(ROOT, 'node_modules'), join(app.dir, 'node_modules'), 'junction');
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

  it('docs/sessions.md shows classes that outlast a restart', async () => {
    const files = {
      ...filesOf('docs/sessions.md'),
      'WEB-INF/classes/shop/Buy.ts': `
        import { HttpServlet, WebServlet } from '@nodelet/servlet-api';
        import { Cart } from './Cart.js';
        import { Wallet } from './Wallet.js';
        @WebServlet('/buy')
        export class Buy extends HttpServlet {
          doGet(request, response) {
            const session = request.getSession();
            if (session.isNew()) session.setAttribute('all', [new Cart(), new Wallet()]);
            const [cart, wallet] = session.getAttribute('all');
            response.getWriter().print(JSON.stringify([cart.items.push('tea'), cart.prices, wallet.add(5)]));
            cart.prices = () => 1;
          }
        }`,
    };
    const sessionStore = `file:${writeFiles({})}`;
    const headers = {};
    for (const expected of ['[1,null,1]', '[2,null,2]']) {
      const app = await startApp(files, { sessionStore });
      try {
        const response = await app.fetch('/buy', { headers });
        headers.Cookie ??= response.headers.get('Set-Cookie').split(';')[0];
        expect(await response.text()).to.equal(expected);
      } finally {
        await app.close();
      }
    }
    expect(headers.Cookie).to.match(/^SID=/);
  });

  it('docs/operations.md shows a unit that systemd takes', async function () {
    // Not even CI has to have systemd.
    if (!onPath('systemd-analyze')) this.skip();
    const { code } = blocksOf('docs/operations.md').find(({ language }) => language === 'ini');
    const cwd = writeFiles({ 'shop.service': code.replace('/usr/bin/node', process.execPath) });
    const { stdout, stderr } = await promisify(exec)('systemd-analyze verify ./shop.service', { cwd });
    // An unknown key or a bad value is only a warning.
    expect(stdout + stderr).not.to.include('shop.service');
  });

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
