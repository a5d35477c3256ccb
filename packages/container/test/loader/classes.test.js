import { expect } from 'chai';
import { startApp, webXml, writeFiles } from '../../../../test-support/app.js';
import { check, serve } from '../../dist/index.js';
import { useApp } from '../support.js';

const declare = (names) =>
  webXml(
    names
      .map(
        (
          name,
          index,
        ) => `<servlet><servlet-name>s${index}</servlet-name><servlet-class>${name}</servlet-class></servlet>
    <servlet-mapping><servlet-name>s${index}</servlet-name><url-pattern>/${index}</url-pattern></servlet-mapping>`,
      )
      .join('\n'),
  );
const IMPORT = `import { HttpServlet } from '@nodelet/servlet-api';\n`;
const REQUIRE = `const { HttpServlet } = require('@nodelet/servlet-api');\n`;
const body = (expression) => `extends HttpServlet { doGet(req, res) { res.getWriter().print(${expression}); } }`;
const at = (path) => `WEB-INF/classes/a/${path}`;

describe('loading classes', () => {
  const cases = [
    [
      'a default export in TypeScript, with types among its imports',
      'a.A',
      {
        [at('A.ts')]:
          `import { HttpServlet, Filter, Part } from '@nodelet/servlet-api';\nenum E { ok }\nlet p: Part | Filter;\nexport default class ${body('E[0]')}`,
      },
    ],
    [
      'a named export in .mts, after a top-level await',
      'a.B',
      { [at('B.mts')]: `${IMPORT}const word = await Promise.resolve('ok');\nexport class B ${body('word')}` },
    ],
    [
      'an ES module in .js, with no package.json',
      'a.C',
      { [at('C.js')]: `${IMPORT}export default class C ${body("'ok'")}` },
    ],
    ['CommonJS in .js', 'a.D', { [at('D.js')]: `${REQUIRE}module.exports = class D ${body("'ok'")}` }],
    [
      'a named export in .cjs',
      'a.E',
      {
        [at('E.cjs')]: `${REQUIRE}module.exports = { E: class ${body("require('./e.cjs')")} }`,
        [at('e.cjs')]: `module.exports = 'ok';`,
      },
    ],
    [
      'imports by .js, with no extension, of a folder and of JSON',
      'a.F',
      {
        [at('F.ts')]:
          `${IMPORT}import { o } from './o.js';\nimport { k } from './k';\nimport data from './f.json';\nexport class F ${body('o + k + data.rest')}`,
        [at('o.ts')]: `export const o: string = 'o';`,
        [at('k/index.ts')]: `export const k = 'k';`,
        [at('f.json')]: '\ufeff{ "rest": "" }',
      },
    ],
    [
      'a nested class',
      'a.G$Inner',
      { [at('G.ts')]: `${IMPORT}export class G { static Inner = class ${body("'ok'")} }` },
    ],
    [
      'a class in an npm package, which shares the one HttpServlet',
      'lib#H',
      {
        'WEB-INF/node_modules/lib/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
        'WEB-INF/node_modules/lib/main.js': `${IMPORT}export class H ${body("'ok'")}`,
      },
    ],
    [
      'a file saved as UTF-16',
      'a.I',
      { [at('I.ts')]: Buffer.from(`\ufeff${IMPORT}export class I ${body("'é' === '\\u00e9' && 'ok'")}`, 'utf16le') },
    ],
    [
      'a file saved as windows-1252',
      'a.J',
      { [at('J.ts')]: Buffer.from(`${IMPORT}export class J ${body("'é' === '\\u00e9' && 'ok'")}`, 'latin1') },
    ],
    [
      'a file that reads one beside it',
      'a.K',
      {
        [at('K.mjs')]:
          `${IMPORT}import { readFileSync } from 'node:fs';\nexport class K ${body("readFileSync(new URL('k k.txt', import.meta.url))")}`,
        [at('k k.txt')]: 'ok',
      },
    ],
    [
      'an exception class under its Java name',
      'a.L',
      {
        [at('L.ts')]:
          `${IMPORT}import Oops from './Oops.js';\nexport class L ${body("String(new Oops('x')) === 'a.Oops: x' && 'ok'")}`,
        [at('Oops.ts')]:
          `import { RuntimeException } from '@nodelet/servlet-api';\nexport default class Oops extends RuntimeException {}`,
      },
    ],
  ];
  const app = useApp(
    Object.assign({ 'WEB-INF/web.xml': declare(cases.map(([, name]) => name)) }, ...cases.map(([, , files]) => files)),
  );
  cases.forEach(([title], index) =>
    it(`takes ${title}`, async () => expect(await app.text(`/${index}`)).to.equal('ok')),
  );

  it('gives each application its own module instances', async () => {
    const path = writeFiles({
      'WEB-INF/web.xml': declare(['a.A', 'a.B']),
      [at('A.ts')]: `${IMPORT}import { state } from './state.js';\nexport class A ${body('++state.count')}`,
      [at('state.ts')]: 'export const state = { count: 0 };',
      [at('B.cjs')]: `${REQUIRE}let count = 0;\nexports.B = class ${body('++count')}`,
    });
    const server = await serve({
      apps: ['/x', '/y'].map((contextPath) => ({ path, contextPath })),
      port: 0,
      log: () => {},
    });
    const counts = [];
    for (const url of ['/x/0', '/x/0', '/y/0', '/x/1', '/x/1', '/y/1'])
      counts.push(await (await fetch(server.url + url)).text());
    await server.close();
    expect(counts.join()).to.equal('1,2,1,1,2,1');
  });

  it('points stacks at the TypeScript line', async () => {
    const failing = await startApp({
      'WEB-INF/web.xml': declare(['a.A']),
      [at('A.ts')]: `${IMPORT}interface Gone {\n}\n\nexport class A ${body('null!.x')}`,
    });
    await failing.fetch('/0');
    await failing.close();
    expect(failing.log()).to.match(/a\/A\.ts:5:/);
  });

  it('reports every class that cannot be loaded in one go, each where it can be mended', async () => {
    const error = await startApp({
      'WEB-INF/web.xml': declare(['a.Helo', 'a.Broken', 'a.Hidden', 'a.Throws', 'nowhere#X', '../x', 'b.Hello']),
      [at('Hello.ts')]: '',
      [at('Broken.ts')]: 'export class Broken {\n  x = ;\n}',
      [at('Hidden.ts')]: 'class Hidden {}',
      [at('Throws.ts')]: '\n\nthrow new Error("at load");',
    }).catch((thrown) => thrown);
    const lines = error.message.split('\n').slice(1);
    expect(lines[0]).to.match(
      /^WEB-INF\/web\.xml:2:\d+ error: .*Tried WEB-INF\/classes\/a\/Helo\.ts, .*Helo\.cjs\. Did you mean "a\.Hello"\?/,
    );
    expect(lines[1]).to.match(/^WEB-INF\/classes\/a\/Broken\.ts:2:7 error: Unexpected ";"/);
    expect(lines[2]).to.include('Write "export default class Hidden"');
    expect(lines[3]).to.match(/^WEB-INF\/classes\/a\/Throws\.ts:3:\d+ error: .*at load/);
    expect(lines[4]).to.include('the package "nowhere" was not found');
    expect(lines[5]).to.include('"../x" is no class name');
    expect(lines[6]).to.include('Did you mean "a.Hello"?');
  });

  it('keeps apart the classes that modules of one folder export under one name', async () => {
    const page = (path, head) => `@WebServlet('${path}') export ${head} ${body(`'${path}'`)}\n`;
    const imports = `import { HttpServlet, WebServlet } from '@nodelet/servlet-api';\n`;
    const own = await startApp({
      'WEB-INF/web.xml': declare(['a.Declared']),
      [at('Declared.ts')]: `${IMPORT}export class Declared ${body("'/0'")}`,
      [at('One.ts')]: imports + page('/one', 'class One') + page('/default', 'default class Other'),
      [at('One.js')]: imports + page('/one', 'class One').replace("print('/one')", "print('stale')"),
      [at('x.ts')]: imports + page('/x', 'class Page') + page('/namesake', 'class Declared'),
      [at('y.ts')]: imports + page('/y', 'class Page'),
    });
    try {
      for (const path of ['/0', '/one', '/default', '/x', '/namesake', '/y'])
        expect(await own.text(path)).to.equal(path);
    } finally {
      await own.close();
    }
  });

  it('finds the line of a failure whatever the folder is called, and whatever the message says', async () => {
    const root = writeFiles({
      'site (é) #1/WEB-INF/web.xml': declare(['a.Throws']),
      [`site (é) #1/${at('Throws.ts')}`]: '\n\nthrow new Error("see file://host/x:1");',
    });
    const error = await serve({ apps: `${root}/site (é) #1`, port: 0 }).catch((thrown) => thrown);
    expect(error.message).to.match(/^WEB-INF\/classes\/a\/Throws\.ts:3:\d+ error: .*see file/m);
  });

  it('warns of a decorated class that is not exported', async () => {
    const { problems } = await check(
      writeFiles({
        [at('Guard.ts')]: `import { WebFilter } from '@nodelet/servlet-api';
          @WebFilter('/*') class Guard { doFilter() {} }
          @WebFilter('/*') export default class Shown { doFilter() {} }`,
      }),
    );
    expect(problems.map(({ line, message }) => `${line} ${message}`)).to.eql([
      '2 the decorator on Guard is ignored, as the class is not exported. Write "export class".',
    ]);
  });
});
