import { join } from 'node:path';
import { serve } from '@nodelet/container';
import { expect } from 'chai';
import { writeFiles } from '../../../test-support/app.js';
import { portProject, servlet } from './support.js';

const dependency = (id, more = '', group = '${project.groupId}') =>
  `<dependency><groupId>${group}</groupId><artifactId>${id}</artifactId>${more}</dependency>`;
const pom = (id, dependencies = '', parent = '') =>
  `<project><parent><groupId>shop</groupId><artifactId>all</artifactId>${parent}</parent>
    <artifactId>${id}</artifactId><dependencies>${dependencies}</dependencies></project>`;
const top = (modules, more = '') =>
  `<project><groupId>shop</groupId><artifactId>all</artifactId>${more}
    <modules>${modules.map((path) => `<module>${path}</module>`).join('')}</modules></project>`;
const source = (folder, name, value = `"${name}"`) => ({
  [`${folder}/src/main/java/app/${name}.java`]: `package app; public class ${name} { public static String get() { return ${value}; } }`,
});
const WEB = {
  'web/src/main/java/app/A.java': servlet('A', 'out.print(Core.get());'),
  'web/src/main/webapp/own.txt': 'own',
};

const BUILD = {
  'pom.xml': top(
    ['web', 'libs', 'admin', 'testing', 'tool', 'skin'],
    `<properties><project.build.sourceEncoding>ISO-8859-5</project.build.sourceEncoding></properties>
    <dependencyManagement><dependencies>${dependency('tool')}</dependencies></dependencyManagement>`,
  ),
  'libs/pom.xml':
    '<project><artifactId>libs</artifactId><modules><module>core</module><module>text/pom.xml</module></modules></project>',
  'web/pom.xml': pom(
    'web',
    `${dependency('shop-core', `<exclusions><exclusion><artifactId>tool</artifactId></exclusion></exclusions>`)}
    ${dependency('testing', '<scope>test</scope>')} ${dependency('tool', '', 'org.other')} ${dependency('skin', '<type>war</type>')}
    <!-- ${dependency('admin')} -->`,
  ),
  ...WEB,
  'libs/core/pom.xml': pom('shop-core', dependency('text') + dependency('web')),
  ...source('libs/core', 'Core', '"core " + Text.get()'),
  'libs/core/src/main/resources/core.properties': '',
  'libs/core/src/main/resources/META-INF/resources/core.css': 'css',
  'libs/core/src/test/java/app/CoreTest.java': 'class CoreTest {}',
  'libs/text/pom.xml': pom('text'),
  'libs/text/src/main/java/app/Text.java': Buffer.from(
    'package app; class Text { static String get() { return "\xb6"; } }',
    'latin1',
  ),
  'skin/pom.xml': pom('skin'),
  'skin/src/main/webapp/own.txt': 'skin',
  'skin/src/main/webapp/skin.txt': 'skin',
  'admin/pom.xml': pom('admin'),
  'admin/src/main/webapp/index.jsp': '',
  ...Object.assign(
    ...['testing', 'tool'].map((name) => ({ [`${name}/pom.xml`]: pom(name), ...source(name, name.toUpperCase()) })),
  ),
};

describe('one module of a build', () => {
  it('is ported with the modules that it depends on, and no others', async () => {
    const { problems, classes, read, source } = await portProject(join(writeFiles(BUILD), 'web'));
    expect([problems, classes]).to.eql([[], 3]);
    expect(source('app.Text')).to.include('Ж');
    expect(['own.txt', 'skin.txt', 'core.css', 'WEB-INF/classes/core.properties'].map((path) => read(path))).to.eql([
      'own',
      'skin',
      'css',
      '',
    ]);
  });

  it('is reloaded by --dev when one of those changes', async () => {
    const root = writeFiles(BUILD);
    const server = await serve({ apps: join(root, 'web'), port: 0, dev: true, log() {} });
    const answer = async () => (await fetch(`${server.urls[0]}A`)).text();
    try {
      expect(await answer()).to.match(/^core /);
      writeFiles(source('libs/core', 'Core', '"changed"'), root);
      expect(await answer()).to.equal('changed');
    } finally {
      await server.close();
    }
  });

  const CORE = { ...WEB, ...source('core', 'Core') };
  const beside = (group) => ({
    ...CORE,
    'web/pom.xml': pom('web', dependency('core', '', group)),
    'core/pom.xml': `<project><groupId>${group}</groupId><artifactId>core</artifactId></project>`,
  });
  for (const [what, files] of Object.entries({
    'with the parent in a folder beside them': {
      ...WEB,
      ...source('deep/core', 'Core'),
      'parent/pom.xml': top(['../web', '..\\deep\\core']),
      'web/pom.xml': pom('web', dependency('core'), '<relativePath>../parent/pom.xml</relativePath>'),
      'deep/core/pom.xml': pom('core'),
    },
    'where the parent has the dependency': {
      ...CORE,
      'pom.xml': top(['web', 'core'], `<dependencies>${dependency('core')}</dependencies>`),
      'web/pom.xml': pom('web'),
      'core/pom.xml': pom('core'),
    },
    'of the same group, with no build around them': beside('shop'),
    'in a Gradle build': {
      ...CORE,
      ...source('testing', 'Testing'),
      'settings.gradle': "include 'web', 'core'",
      'web/build.gradle':
        "dependencies {\n  implementation project(':core')\n  testImplementation project(':testing')\n}",
    },
  })) {
    it(`finds another ${what}`, async () => {
      expect(await portProject(join(writeFiles(files), 'web'))).to.deep.include({ problems: [], classes: 2 });
    });
  }

  it("does not take a stranger's project that lies beside it", async () => {
    expect(await portProject(join(writeFiles(beside('org.other')), 'web'))).to.include({ classes: 1 });
  });
});
