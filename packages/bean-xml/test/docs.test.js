import { expect } from 'chai';
import { startApp } from '../../../test-support/app.js';
import { samplesOf } from '../../../test-support/docs.js';
import { toXml } from './support.js';

const [opening, propertyTypes, naming] = samplesOf('bean-xml.md', 'ts');
const [output, mapping] = samplesOf('bean-xml.md', 'xml');
const page = (script) => `<%@ page language="typescript" %><%\n${script}%>`;
const LOAF = "{ code: 'L1', seeds: ['rye'], cost: 2, name: 'Cob' }";
const BREAD = '<bread sku="L1"><seeds><seed>rye</seed></seeds><name>Cob</name></bread>';

describe('the samples of docs/bean-xml.md', () => {
  let app;
  before(async () => {
    app = await startApp({
      'WEB-INF/classes/opening.ts': `${opening}export const text = out.toString();`,
      'WEB-INF/classes/Jar.ts': `export class Jar { ${propertyTypes} price = 3; lid = null; weights = [1]; }`,
      'WEB-INF/classes/Loaf.ts': 'export class Loaf {}',
      'WEB-INF/classes/Loaf.betwixt': mapping,
      'WEB-INF/classes/named/Other.ts': `export ${naming.slice(0, naming.indexOf('writer.'))}`,
      'WEB-INF/classes/named/Loaf.betwixt': mapping,
      'opening.jsp': page("import { text } from '/WEB-INF/classes/opening.js';\nout.print(text);"),
      ...Object.fromEntries(
        [
          ['Jar', 'Jar', '{}'],
          ['Loaf', 'Loaf', LOAF],
          ['named/Other', 'Loaf', LOAF],
        ].map(([file, name, values]) => [
          `${file}.jsp`,
          page(`import { ${name} } from '/WEB-INF/classes/${file}.js';
            globalThis.sampleBean = Object.assign(new ${name}(), ${values});`),
        ]),
      ),
    });
  });
  after(() => {
    delete globalThis.sampleBean;
    return app.close();
  });

  async function written(file) {
    expect((await app.fetch(`/${file}.jsp`)).status, app.log()).to.equal(200);
    return toXml(globalThis.sampleBean);
  }

  it('write the ferry', async () => expect(await app.text('/opening.jsp')).to.equal(output));

  it('declare types', async () => {
    expect(await written('Jar')).to.equal('<Jar><price>3.0</price><weights><Float>1.0</Float></weights></Jar>');
  });

  it('map a class by the file beside it, or by the one that it names', async () => {
    expect([await written('Loaf'), await written('named/Other')]).to.eql([BREAD, BREAD]);
  });
});
