import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import iconv from 'iconv-lite';
import { webXml, writeFiles } from '../../../test-support/app.js';
import { needsPorting } from '../dist/detect.js';
import { port } from '../dist/index.js';
import { outputOf, portProject } from './support.js';

const A = 'package app; public class A {}';
const greeting = (text) =>
  `class A {\n  // ${text}\n  public static void main(String[] args) { System.out.print("${text}" + """\n    a\n    b"""); }\n}\n`;
const refusal = (options) =>
  port({ out: join(writeFiles({}), 'out'), ...options }).then(
    () => 'no refusal',
    (error) => error.message,
  );

describe('a project', () => {
  for (const [name, sources, web, more] of [
    [
      'Maven',
      'src/main/java',
      'src/main/webapp',
      { 'pom.xml': '', 'src/test/java/T.java': 'class T {}', 'target/x/WEB-INF/a': '' },
    ],
    [
      'Maven with folders of its own',
      'code',
      'site',
      { 'pom.xml': '<sourceDirectory>${basedir}/code</sourceDirectory><warSourceDirectory>site</warSourceDirectory>' },
    ],
    ['Eclipse', 'src', 'WebContent', { 'build/classes/app/A.class': '' }],
    [
      'Eclipse with folders of its own',
      'logic',
      'pages',
      {
        '.classpath': '<classpathentry kind="src" path="logic"/><classpathentry kind="src" path="test"/>',
        'test/T.java': 'class T {}',
      },
    ],
    ['a repository with the project in a folder', 'Shop/src', 'Shop/WebContent', { 'README.md': '', 'docs/a.txt': '' }],
    [
      'Maven with modules',
      'core/src/main/java',
      'web/src/main/webapp',
      { 'pom.xml': '<module>core</module><module>web</module>', 'core/pom.xml': '', 'web/pom.xml': '' },
    ],
    [
      'Maven on Windows, with comments and properties',
      'code/java',
      'site/www',
      {
        'pom.xml': Buffer.from(
          '\ufeff<!-- <encoding>none</encoding><sourceDirectory>old</sourceDirectory> --><www>.\\site\\www</www><sourceDirectory>${basedir}\\code\\java</sourceDirectory><warSourceDirectory>${www}</warSourceDirectory>',
          'utf16le',
        ),
        'old/Old.java': 'class Old {}',
      },
    ],
    [
      'Eclipse with a web root of its own',
      'src',
      'site/www',
      { '.settings/org.eclipse.wst.common.component': '<wb-resource deploy-path="/" source-path="/site/www"/>' },
    ],
    ['Eclipse on the way to Maven', 'src', 'src/main/webapp', { 'src/test/java/T.java': 'class T {}' }],
    ['a project that has been on a Mac', 'src', 'web', { 'src/app/._A.java': '\0\x05\x16\x07' }],
    [
      'IntelliJ',
      'code',
      'web',
      {
        'a.iml':
          '<sourceFolder url="file://$MODULE_DIR$/code" isTestSource="false"/><sourceFolder url="file://$MODULE_DIR$/checks" isTestSource="true"/>',
        'checks/T.java': 'class T {}',
      },
    ],
    ['NetBeans', 'src/java', 'web', {}],
    ['an application with its sources', 'WEB-INF/classes', '.', { 'WEB-INF/classes/app/A.class': '' }],
  ]) {
    it(`is found in the layout of ${name}`, async () => {
      const files = {
        [`${sources}/app/A.java`]: A,
        [`${sources}/app/a.properties`]: 'a=1',
        [`${web}/WEB-INF/web.xml`]: webXml(''),
        [`${web}/a.css`]: 'a{}',
      };
      const ported = await portProject({ ...files, ...more });
      expect([ported.classes, ported.problems, ported.source('app.A')]).to.eql([1, [], 'export class A {}\n']);
      expect(['WEB-INF/classes/app/a.properties', 'WEB-INF/web.xml', 'a.css'].map((path) => ported.read(path))).to.eql([
        'a=1',
        webXml(''),
        'a{}',
      ]);
      expect(['A.java', 'A.class'].filter((file) => existsSync(join(ported.out, 'WEB-INF/classes/app', file)))).to.eql(
        [],
      );
      expect(needsPorting(ported.out)).to.equal(false);
    });
  }

  for (const page of ['webcontent/a.jsp', 'pages/a.jsp', 'a.jsp']) {
    it(`needs no WEB-INF beside ${page}`, async () => {
      expect((await portProject({ 'src/A.java': A, [page]: 'a' })).read('a.jsp')).to.equal('a');
    });
  }

  it('takes the resources that its pom.xml names, but not the web root among them', async () => {
    const resources = ['conf', 'web'].map((name) => `<resource><directory>${name}</directory></resource>`).join('');
    const pom = `<resources>${resources}</resources>`;
    const ported = await portProject({ 'pom.xml': pom, 'src/A.java': A, 'conf/a.txt': 'a', 'web/b.txt': 'b' });
    expect([ported.read('WEB-INF/classes/a.txt'), ported.read('b.txt')]).to.eql(['a', 'b']);
  });

  it('is refused if it holds several applications', async () => {
    const project = writeFiles({ 'a/src/A.java': A, 'a/web/a.jsp': '', 'b/src/A.java': A, 'b/web/a.jsp': '' });
    expect(await refusal({ project })).to.include('holds several applications: a, b. Give the folder of one.');
  });

  it('does not serve a web.xml that lies loose among its sources', async () => {
    const ported = await portProject({ 'A.java': A, 'web.xml': webXml('') });
    expect([ported.read('WEB-INF/web.xml'), existsSync(join(ported.out, 'web.xml'))]).to.eql([webXml(''), false]);
  });

  it('may keep its sources loose, and they are not served', async () => {
    const ported = await portProject({ 'A.java': A, 'WEB-INF/web.xml': webXml('') });
    expect([ported.classes, existsSync(join(ported.out, 'A.java'))]).to.eql([1, false]);
  });

  for (const [name, source, root] of [
    ['its sources at the top, and its application in a folder', 'A.java', 'site'],
    ['its sources in a folder of any name', 'servlets/A.java', 'web'],
    ['both in folders of any name', 'code/A.java', 'deploy/site'],
    ['itself deep in a repository', 'work/week1/shop/src/A.java', 'work/week1/shop/web'],
  ]) {
    it(`may keep ${name}`, async () => {
      const ported = await portProject({
        [source]: A,
        'test/ATest.java': 'class ATest {}',
        'notes.txt': 'private',
        [`${root}/WEB-INF/web.xml`]: webXml(''),
        [`${root}/WEB-INF/classes/A.class`]: '',
        [`${root}/a.txt`]: 'a',
      });
      expect([ported.classes, ported.read('a.txt'), ported.read('WEB-INF/web.xml')]).to.eql([1, 'a', webXml('')]);
      expect(existsSync(join(ported.out, 'notes.txt'))).to.equal(false);
    });
  }

  for (const [path, more] of [
    ['web.xml', {}],
    ['etc/web.xml', { 'web/a.txt': 'a' }],
    ['web/web.xml', { 'pom.xml': '<project><webXml>${basedir}\\web\\web.xml</webXml></project>' }],
    ['live.xml', { 'pom.xml': '<project><webXml>live.xml</webXml></project>', 'web/WEB-INF/web.xml': webXml('') }],
  ]) {
    it(`may keep its descriptor in ${path}`, async () => {
      const descriptor = webXml('<display-name>apart</display-name>');
      const ported = await portProject({ 'src/A.java': A, [path]: descriptor, ...more });
      expect([ported.read('WEB-INF/web.xml'), existsSync(join(ported.out, 'web.xml'))]).to.eql([descriptor, false]);
    });
  }

  it('keeps the descriptor in WEB-INF, if a stray one is not named by the build', async () => {
    const ported = await portProject({ 'src/A.java': A, 'web.xml': 'old', 'web/WEB-INF/web.xml': webXml('') });
    expect(ported.read('WEB-INF/web.xml')).to.equal(webXml(''));
  });

  it('is told of a front page that is in no web root', async () => {
    const { notes } = await portProject({ 'src/A.java': A, 'index.html': 'hello' });
    expect(notes.join()).to.include('index.html:1 The project has no web root');
  });

  it("is told where it asks for Tomcat's folders", async () => {
    const { notes } = await portProject({
      'src/A.java': 'class A { // "catalina.home"\n String logs = System.getProperty("catalina.base") + "/logs"; }',
    });
    expect(notes).to.have.length(1);
    expect(notes[0]).to.include('src/A.java:2 Only Tomcat sets the system property "catalina.base"');
  });

  it('keeps no link that leads out of it', async () => {
    const project = writeFiles({ 'src/A.java': A, 'web/a.txt': 'a', 'secret.txt': 'secret' });
    symlinkSync('a.txt', join(project, 'web/inside.txt'));
    symlinkSync('../secret.txt', join(project, 'web/outside.txt'));
    const ported = await portProject(project);
    expect([ported.read('inside.txt'), existsSync(join(ported.out, 'outside.txt'))]).to.eql(['a', false]);
  });

  for (const [name, bytes, more = {}, text = 'Grüße'] of [
    ['UTF-8 with a byte-order mark and CRLF', `\ufeff${greeting('Grüße').replaceAll('\n', '\r\n')}`],
    ['CR alone and a DOS end mark', `${greeting('Grüße').replaceAll('\n', '\r')}\x1a`],
    ['UTF-16', Buffer.from(`\ufeff${greeting('Grüße')}`, 'utf16le')],
    ['Windows-1252 that nothing declares', Buffer.from(greeting('Grüße'), 'latin1')],
    ...Object.entries({
      gbk: '您还没有登录，请先进行登录后操作！这个用户的信息不存在。',
      big5: '您還沒有登入，請先進行登入後再操作！這個使用者的資料不存在。',
      cp949: '로그인이 필요합니다. 사용자의 정보가 없습니다. 다시 시도해 주시기 바랍니다.',
      shift_jis: 'ログインしていません。このユーザーの情報はありません。もう一度ためしてください。',
      'euc-jp': 'ログインしていません。このユーザーの情報はありません。もう一度ためしてください。',
      latin1: 'Contraseña inválida: la sesión terminó. Größe ändern, déjà été créé. Atenção às informações.',
    }).map(([name, text]) => [`${name} that only its text shows`, iconv.encode(greeting(text), name), {}, text]),
    [
      'UTF-8 beside files in GBK',
      greeting('Grüße'),
      { 'src/B.java': iconv.encode('class B {} // 您还没有登录，请先进行登录后操作！这个用户的信息不存在。', 'gbk') },
    ],
    [
      'GBK that only its other files show',
      iconv.encode(greeting('商品'), 'gbk'),
      { 'src/B.java': iconv.encode('class B {} // 您还没有登录，请先进行登录后操作！这个用户的信息不存在。', 'gbk') },
      '商品',
    ],
    [
      'the encoding of its pom.xml',
      Buffer.from(greeting('\xc4\xe0'), 'latin1'),
      { 'pom.xml': '<project.build.sourceEncoding>windows-1251</project.build.sourceEncoding>' },
      'Да',
    ],
    [
      'UTF-8, whatever its build says',
      greeting('Grüße'),
      { 'nbproject/project.properties': 'source.encoding=US-ASCII' },
    ],
  ]) {
    it(`may be saved in ${name}`, async () => {
      expect(await outputOf(await portProject({ 'src/A.java': bytes, ...more }), 'A')).to.equal(`${text}a\nb`);
    });
  }

  it('is told of a no-break space in its code', async () => {
    const { problems } = await portProject({ 'src/A.java': 'class A {\n void a() { int\u00a0n = 1; } }' });
    expect(problems.join()).to.match(/^src\/A.java:2 .*the space U\+00A0/);
  });

  it('hears of progress', async () => {
    const project = writeFiles({
      'src/A.java': A,
      'src/B.java': 'class B {}',
      'src/C.java': 'class C {}',
      'web/a.jsp': '<%= 1 %>',
    });
    const calls = [];
    await port({ project, out: join(project, 'out'), onProgress: (...call) => calls.push(call.join('/')) });
    expect(calls).to.eql(['1/4', '2/4', '3/4', '4/4']);
  });
});

describe('port refuses', () => {
  it('a folder that has files, unless it is forced, and then deletes none', async () => {
    const [project, out] = [
      writeFiles({ 'src/A.java': A }),
      writeFiles({ 'mine.txt': 'mine', 'WEB-INF/classes/app/A.ts': 'old' }),
    ];
    const read = (path) => readFileSync(join(out, path), 'utf8');
    expect(await refusal({ project, out })).to.match(/already exists.*--force/);
    expect(read('WEB-INF/classes/app/A.ts')).to.equal('old');
    await port({ project, out, force: true });
    expect([read('mine.txt'), read('WEB-INF/classes/app/A.ts')]).to.eql(['mine', 'export class A {}\n']);
  });

  it('to write over the project, even if it is forced', async () => {
    const project = writeFiles({ 'src/A.java': A, 'web/a.jsp': '<%= 1 %>' });
    for (const out of ['.', '..', 'web', 'src', 'src/A.java']) {
      expect(await refusal({ project, out: join(project, out), force: true })).to.match(
        /Give (another|a) folder as --out/,
      );
    }
  });

  it('compiled classes alone', async () => {
    expect(await refusal({ project: writeFiles({ 'WEB-INF/classes/A.class': '' }) })).to.match(
      /Porting needs the sources/,
    );
  });

  it('a folder with nothing to port, and what is no folder', async () => {
    expect(await refusal({ project: writeFiles({ 'notes.txt': '' }) })).to.match(/no Java sources and no JSP pages/);
    expect(await refusal({ project: '/no/such/folder' })).to.match(/is not a folder/);
  });

  it('an encoding that does not exist', async () => {
    expect(
      await refusal({ project: writeFiles({ 'src/A.java': A, 'pom.xml': '<encoding>UTF-9</encoding>' }) }),
    ).to.match(/"UTF-9"/);
  });
});
