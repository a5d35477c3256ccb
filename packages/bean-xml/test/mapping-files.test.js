import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputSource } from '@nodelet/bean-xml';
import { ByteArrayInputStream, FileNotFoundException, StringReader } from '@nodelet/java';
import { expect } from 'chai';
import { startApp } from '../../../test-support/app.js';
import { newWriter, toXml } from './support.js';

const MAPPING = '<info><element name="bröd"><attribute name="sort" property="name"/></element></info>';
const MAPPED = '<bröd sort="Rye"/>';
const UNMAPPED = '<Loaf><baker><town>Oban</town></baker><grams>800</grams><name>Rye</name></Loaf>';

const newClass = () =>
  class Loaf {
    name = 'Rye';
    grams = 800;
    baker = { town: 'Oban' };
  };

function writeBy(source) {
  const { writer, logged, text } = newWriter();
  writer.write(new (newClass())(), new InputSource(typeof source === 'string' ? new StringReader(source) : source));
  return { xml: text(), logged };
}

describe('.betwixt files', () => {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'bean-xml-'))));
  after(() => rmSync(folder, { recursive: true }));

  it('are found beside the class of an application', async () => {
    const app = await startApp({
      'WEB-INF/web.xml': `<web-app><servlet><servlet-name>s</servlet-name><servlet-class>S</servlet-class></servlet>
        <servlet-mapping><servlet-name>s</servlet-name><url-pattern>/s</url-pattern></servlet-mapping></web-app>`,
      'WEB-INF/classes/shop/Loaf.ts': `export class Loaf { getName(): string { return 'Rye'; } }`,
      'WEB-INF/classes/shop/Loaf.betwixt': MAPPING,
      'WEB-INF/classes/S.ts': `import { BeanWriter } from '@nodelet/bean-xml';
        import { HttpServlet } from '@nodelet/servlet-api';
        import { Loaf } from './shop/Loaf.js';
        export default class S extends HttpServlet {
          doGet(request, response) { new BeanWriter(response.getOutputStream()).write(new Loaf()); }
        }`,
    });
    try {
      expect(await (await app.fetch('/s')).text()).to.equal('<bröd sort="Rye" id="1"/>\n');
    } finally {
      await app.close();
    }
  });

  it('are named by a static field, or registered', () => {
    const file = join(folder, 'Loaf.betwixt');
    writeFileSync(file, MAPPING);
    const Named = Object.assign(newClass(), { betwixt: pathToFileURL(file) });
    expect(toXml(new Named())).to.equal(MAPPED);
    for (const source of [file, new InputSource(new ByteArrayInputStream(Buffer.from(MAPPING)))]) {
      const Loaf = newClass();
      expect(toXml(new Loaf(), (writer) => writer.getXMLIntrospector().register(Loaf, source))).to.equal(MAPPED);
      expect(toXml(new Loaf())).to.equal(UNMAPPED);
    }
  });

  it('must exist if they are named', () => {
    const Loaf = Object.assign(newClass(), { betwixt: join(folder, 'None.betwixt') });
    expect(() => toXml(new Loaf())).to.throw(FileNotFoundException, 'None.betwixt');
  });

  it('are read as people save them', () => {
    const saved = [
      Buffer.from(`\ufeff${MAPPING}\r\n`),
      Buffer.from(`\ufeff${MAPPING}`, 'utf16le'),
      Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${MAPPING}`, 'latin1'),
      Buffer.from(MAPPING.replace('"name"', '" name "')),
    ];
    for (const bytes of saved) expect(writeBy(bytes)).to.eql({ xml: MAPPED, logged: [] });
  });

  it('map the inside of a bean, or the attributes of a simple value, in place', () => {
    const { xml } = writeBy(`<info><element name="a">
      <element name="by" property="baker"><attribute name="in" property="town"/></element>
      <element property="grams"><attribute name="of" property="name"/></element></element></info>`);
    expect(xml).to.equal('<a><by in="Oban"/><grams of="Rye">800</grams></a>');
  });

  it('declare the namespaces that they use, once in each scope', () => {
    const { writer, configuration, text } = newWriter();
    configuration.getPrefixMapper().setPrefix('urn:food', 'f');
    const mapping = `<info><element name="a" uri="urn:food">
      <element name="b" uri="urn:food"><attribute name="c" uri="urn:other" value="1"/></element>
      <element name="d" uri="urn:other"/></element></info>`;
    writer.write({}, new InputSource(Buffer.from(mapping)));
    expect(text()).to.equal(
      '<f:a xmlns:f="urn:food"><f:b xmlns:bt1="urn:other" bt1:c="1"/><bt1:d xmlns:bt1="urn:other"/></f:a>',
    );
  });

  it('can ask for defaults without adders, or without properties', () => {
    class Shelf {
      jars = ['fig'];
      addJar(_jar) {}
    }
    const written = (option) => {
      const mapping = Buffer.from(`<info><element name="s"><addDefaults ${option}="false"/></element></info>`);
      return toXml(new Shelf(), (writer) => writer.getXMLIntrospector().register(Shelf, mapping));
    };
    expect(written('add-adders')).to.equal('<s><jars><String>fig</String></jars></s>');
    expect(written('add-properties')).to.equal('<s/>');
  });

  const inside = (mappings) => `<info><element name="a">\n${mappings}</element></info>`;

  for (const [mapping, message] of [
    ['<info>\n<element name="a"></info>', /:2:\d+ error: /],
    ['<mapping/>', /:1:1 error: A mapping file begins with <info>, not <mapping>/],
    ['<info/>', /error: <info> holds 0 <element>s/],
    ['<info primitiveTypes="attr"><element name="a"/></info>', /Use "attribute" or "element"/],
    [inside('<element name="b c"/>'), /:2:1 error: "b c" cannot name an XML element/],
    [inside('<attribute property="name"/>'), /:2:1 error: This <attribute> has no name/],
    [inside('<attribute name="b"/><attribute name="b"/>'), /:2:22 error: .* already has an attribute "b"/],
    [inside('<element name="x:b" uri="urn:x"/>'), /both a prefix and a uri/],
    [inside('<hide/>'), /does not say what to hide/],
  ]) {
    it(`are ignored, with the place and the reason, for ${JSON.stringify(mapping)}`, () => {
      const { xml, logged } = writeBy(mapping);
      expect(xml).to.equal(UNMAPPED);
      expect(logged[0]).to.match(message);
      expect(logged.at(-1)).to.include('as if it had no mapping file');
    });
  }

  it('warn of what is misspelt, and still apply', () => {
    const { xml, logged } = writeBy(inside('<elemnt/><element name="b" propery="name"/><text property="nane"/>'));
    expect(xml).to.equal('<a><b/></a>');
    expect(logged.map((line) => /Did you mean "(\w+)"/.exec(line)[1])).to.eql(['element', 'property', 'name']);
  });
});
