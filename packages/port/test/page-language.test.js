import { readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { check, serve } from '@nodelet/container';
import { expect } from 'chai';
import { startApp, writeFiles } from '../../../test-support/app.js';
import { portProject, servlet } from './support.js';

const TS = '<%@ page language="typescript" %>';
const HALF = '<%= 7 / 2 %>';
const CLASS = { 'WEB-INF/classes/app/B.ts': 'export class B { static half(n: number) { return n / 2; } }' };

/** What a page answers, and whether the application was moved to be ported. */
async function answerOf(path, page, options) {
  const logs = [];
  const server = await serve({ apps: path, port: 0, log: ({ message }) => logs.push(message), ...options });
  try {
    return [await (await fetch(server.urls[0] + page)).text(), logs.some((message) => message.startsWith('Ported '))];
  } finally {
    await server.close();
  }
}

const installed = (folder, name) => ({
  [`${folder}node_modules/${name}/package.json`]: '{ "type": "module", "main": "index.js" }',
  [`${folder}node_modules/${name}/index.js`]: `export default '${folder}';`,
  [`${folder}node_modules/${name}/sample.jsp`]: '<% broken %',
});

describe("a page's language", function () {
  this.timeout(120_000);

  for (const [what, files, answer, isMoved] of [
    ['Java by default', { 'a.jsp': HALF }, '3', true],
    [
      'Java beside TypeScript classes and pages',
      { ...CLASS, 'a.jsp': HALF, 'b.jsp': `${TS}<% const n = 1; %>` },
      '3',
      false,
    ],
    ['Java that calls a TypeScript class', { ...CLASS, 'a.jsp': '<%= app.B.half(7) %> <%= 7 / 2 %>' }, '3.5 3', false],
    [
      'Java in a fragment of a page with no code',
      { ...CLASS, 'a.jsp': '<%@ include file="f.inc" %>', 'f.inc': HALF },
      '3',
      false,
    ],
    [
      'TypeScript where it says so',
      { 'a.jsp': TS + HALF, 'WEB-INF/classes/app/A.java': servlet('A', '') },
      '3.5',
      true,
    ],
    [
      'TypeScript in what such a page includes',
      { 'a.jsp': `${TS}<%@ include file="f.jsp" %>`, 'f.jsp': HALF, 'b.jsp': HALF },
      '3.5',
      true,
    ],
  ]) {
    it(`is ${what}, under run, --dev and port`, async () => {
      const folder = writeFiles(files);
      expect(await answerOf(folder, 'a.jsp')).to.eql([answer, isMoved]);
      expect(await answerOf(folder, 'a.jsp', { dev: true })).to.eql([answer, isMoved]);
      expect(await answerOf((await portProject(folder)).out, 'a.jsp')).to.eql([answer, false]);
    });
  }

  it('leaves a TypeScript application in its own folder, and writes nothing there', async () => {
    const folder = writeFiles({ ...CLASS, 'a.jsp': '<%= 1 + 1 %> <%= application.getRealPath("/a.jsp") %>' });
    const before = readdirSync(folder, { recursive: true });
    expect(await answerOf(folder, 'a.jsp')).to.eql([`2 ${join(realpathSync(folder), 'a.jsp')}`, false]);
    expect((await check(folder)).problems).to.eql([]);
    expect(readdirSync(folder, { recursive: true })).to.eql(before);
  });

  it('is looked at again when the page changes under --dev, which reloads only for Java', async () => {
    const app = await startApp({ ...CLASS, 'a.jsp': TS + HALF }, { dev: true });
    const edited = (page) => writeFiles({ 'a.jsp': page }, app.dir) && app.text('/a.jsp');
    try {
      expect([await app.text('/a.jsp'), await edited(`${TS}<%= 9 / 2 %> `)]).to.eql(['3.5', '4.5 ']);
      expect(app.log()).not.to.include('Reloaded');
      expect([await edited(HALF), await edited('<%= 19 / 2 %>'), await edited(TS + HALF)]).to.eql(['3', '9', '3.5']);
      expect(await edited('<% const n = 1; %>')).to.include('add language=');
    } finally {
      await app.close();
    }
  });

  for (const [what, files] of Object.entries({
    'a Java page': { 'site/java.jsp': HALF },
    'a Java class': { 'site/WEB-INF/classes/app/A.java': servlet('A', '') },
  })) {
    it(`leaves an application with ${what} its node_modules, within it and above`, async () => {
      const root = writeFiles({
        ...installed('', 'far'),
        ...installed('', 'near'),
        ...installed('site/WEB-INF/', 'near'),
        ...files,
        'site/WEB-INF/classes/B.ts': "export { default as far } from 'far'; export { default as near } from 'near';",
        'site/a.jsp': `${TS}<%! import { far, near } from '/WEB-INF/classes/B.js'; %>[<%= far %>][<%= near %>]`,
      });
      expect((await answerOf(join(root, 'site'), 'a.jsp'))[0]).to.equal('[][site/WEB-INF/]');
    });
  }
});
