import { expect } from 'chai';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { parseXml, XmlError } from '@nodelet/support/xml';

const parse = (input, options) => parseXml(input, { file: 'f.xml', ...options });
const place = ({ line, column }) => `${line}:${column}`;
const withSubset = (subset, body) => `<!DOCTYPE a [${subset}]>${body}`;

describe('parseXml', () => {
  it('gives names, namespaces, attributes, text and positions', () => {
    const { root } = parse(
      '<a xmlns="urn:a" xmlns:p="urn:p">\r\n <p:b\r\n k="1">\n  x<![CDATA[<y>]]>&amp;</p:b><c/><q:d/></a>',
    );
    expect(root.children.map((child) => [child.name, child.qualifiedName, child.namespace])).to.eql([
      ['b', 'p:b', 'urn:p'],
      ['c', 'c', 'urn:a'],
      ['d', 'q:d', ''],
    ]);
    const b = root.child('b');
    expect([b.attributes.get('k'), b.text, place(b.at), place(b.textAt)]).to.eql(['1', '\n  x<y>&', '2:2', '4:3']);
    expect([root.childText('b'), root.childText('z'), root.childrenNamed('c').length]).to.eql(['x<y>&', null, 1]);
  });

  it('gives the ids of a DOCTYPE, and does not ask for its DTD', () => {
    const resolveEntity = () => expect.fail('asked');
    const { doctype } = parse('<!-- <!DOCTYPE no> --><!DOCTYPE a PUBLIC "-//A\n  B" \'a.dtd\'><a/>', { resolveEntity });
    expect(doctype).to.eql({ name: 'a', publicId: '-//A B', systemId: 'a.dtd' });
  });

  for (const encoding of ['UTF-8', 'Shift_JIS', 'EUC-JP', 'GBK', 'UTF-16', 'UTF-16BE']) {
    it(`reads ${encoding}, with white space before the declaration`, () => {
      const { root, warnings } = parse(
        iconv.encode(`\n <?xml version="1.0" encoding="${encoding}"?>\n<a>東京</a>`, encoding),
      );
      expect([root.text, place(root.at), warnings]).to.eql(['東京', '3:1', []]);
    });
  }

  it("prefers the caller's encoding to the declared one", () => {
    const bytes = Buffer.from('<?xml version="1.0" encoding="UTF-8"?><a>é</a>', 'latin1');
    expect(parse(bytes, { encoding: 'ISO-8859-1' })).to.nested.include({ 'root.text': 'é', 'warnings.length': 0 });
  });

  it('warns at the first undeclared legacy byte', () => {
    const { root, warnings } = parse(Buffer.from('<a>\ncafé</a>', 'latin1'));
    expect([root.text, warnings.map(place)]).to.eql(['\ncafé', ['2:4']]);
  });

  describe('entities', () => {
    it('expands text, markup and nested entities, in content and attributes', () => {
      const subset = `<!-- it's --><!ELEMENT a ANY><!ATTLIST a k CDATA ">"><?pi?>
        <!ENTITY q '"Q"&amp;'><!ENTITY q "late"><!ENTITY n "[&q;]"><!ENTITY m "&#60;b k='&n;'>&n;</b>">`;
      const { root } = parse(withSubset(subset, '<a j="&n;" k="&q;">1&m;2&m;</a>'));
      expect([...root.attributes.values()]).to.eql(['["Q"&]', '"Q"&']);
      expect(root.content.map((node) => node.name ?? node)).to.eql(['1', 'b', '2', 'b']);
      expect([root.child('b').text, root.child('b').attributes.get('k')]).to.eql(['["Q"&]', '["Q"&]']);
    });

    it('reads external entities through the resolver, each with its own encoding and positions', () => {
      const files = {
        'names.ent': '<!ENTITY part SYSTEM "part.xml">',
        'part.xml': '<?xml encoding="ISO-8859-1"?>\n<b>é</b>',
      };
      const asked = [];
      const resolveEntity = (file, from) => {
        asked.push(`${from}>${file}`);
        return { file, bytes: Buffer.from(files[file], 'latin1') };
      };
      const xml = withSubset('<!ENTITY % names SYSTEM "names.ent">%names;', '<a>&part;&part;</a>');
      const b = parse(xml, { resolveEntity }).root.child('b');
      expect([b.text, b.at]).to.eql(['é', { file: 'part.xml', line: 2, column: 1 }]);
      expect(asked).to.eql(['f.xml>names.ent', 'names.ent>part.xml']);
    });

    const laughs = (leaf) =>
      `<!ENTITY e0 "${leaf}">` +
      [...Array(9).keys()].map((n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('');
    const chain = [...Array(99).keys()].map((n) => `<!ENTITY e${n} "&e${n + 1};">`).join('');
    for (const [kind, xml] of Object.entries({
      exponential: withSubset(laughs('ha'), '<a>&e9;</a>'),
      'exponential in an attribute': withSubset(laughs('ha'), '<a k="&e9;"/>'),
      'exponential and empty': withSubset(laughs(''), '<a>&e9;</a>'),
      quadratic: withSubset(`<!ENTITY e "${'x'.repeat(100_000)}">`, `<a>${'&e;'.repeat(1000)}</a>`),
      deep: withSubset(chain, '<a>&e0;</a>'),
    })) {
      it(`bounds expansion that is ${kind}`, () => expect(() => parse(xml)).to.throw(XmlError, 'past the limit'));
    }
  });

  for (const [xml, expected, options] of [
    ['', '1:1 there is no XML element'],
    ['<a>\n<b></a>', '2:4 </a> does not match <b> on line 2'],
    ['<a>\n <b>', '2:2 <b> is never closed'],
    ['<a/></b>', '1:5 </b> closes nothing'],
    ['<a/><b/>', 'second root'],
    ['<a/>\n x', '2:2 there is text outside'],
    ['<a>R&D</a>\n<!-- ; -->', '1:5 "&" must start an entity'],
    ['<a k="?x=1&y=2"/>', '1:11 "&" must start an entity'],
    ['<a>&nbsp;</a>', '1:4 the entity "nbsp" is not declared'],
    ['<a>&constructor;</a>', 'is not declared'],
    ['<a>\n<!-- x & y</a>', '2:1 this "<!--" is never closed'],
    ['<a><!-- x -- y --></a>', 'may not contain "--"'],
    ['<a>1 < 2</a>', 'write "&lt;"'],
    ['<a k=1/>', 'name="value"'],
    ['<a k="1" k="2"/>', '"k" is given twice'],
    ['<a k="1><b/></a>', 'closing quote'],
    ['<a>\x01</a>', 'U+0001'],
    ['<a>\uffff</a>', 'U+FFFF'],
    ['<a>&#xffff;</a>', 'character reference'],
    ['<a><!nonsense></a>', 'not well-formed'],
    ['<!DOCTYPE a b><a/>', 'DOCTYPE is malformed'],
    [withSubset('\n<!ENTITY e>', '<a/>'), '2:1 this declaration in the DOCTYPE is malformed'],
    [withSubset('<!ENTITY e "&e;">', '<a>&e;</a>'), 'contains itself'],
    [withSubset('<!ENTITY e "<b>">', '<a>&e;</b></a>'), '<b> is never closed'],
    [withSubset('<!ENTITY e "</a>">', '<a>&e;</a>'), '</a> closes nothing'],
    [withSubset('<!ENTITY e "<b/>">', '<a k="&e;"/>'), 'cannot stand in an attribute'],
    [withSubset('<!ENTITY e SYSTEM "e.xml">', '<a>&e;</a>'), 'external entities are not read here'],
    ['<?xml version="1.0" encoding="klingon"?><a/>', 'the encoding "klingon" is unknown'],
    ['<a>'.repeat(201), 'nested more than 200 deep'],
    ['<a>12345</a>', 'larger than 8 bytes', { limits: { maxBytes: 8 } }],
    ['<a><b/><b/></a>', 'more than 2 elements', { limits: { maxElements: 2 } }],
    ['<a>&e;&e;</a>', 'used more than 1 times', { limits: { maxEntityUses: 1 } }],
  ]) {
    it(`says of ${JSON.stringify(xml.slice(0, 50))}: ${expected}`, () => {
      expect(() => parse(Buffer.from(xml), options)).to.throw(XmlError, expected);
    });
  }

  it('keeps the children that were complete before a fault', () => {
    expect(() => parse('<a><b/><c><d/></a>'))
      .to.throw(XmlError)
      .that.satisfies(({ partial }) => partial.root.children.map(({ name }) => name).join() === 'b');
  });

  it('gives a tree or a located error for any jumble of markup', () => {
    const pieces = `<a> </a> <b </b> /> > < " ' k= &e; &amp; & ; %e; <!-- --> <![CDATA[ ]]> <?xml ?> <!DOCTYPE [ ] <!ENTITY SYSTEM e % \r \n é`;
    const jumble = fc.array(fc.constantFrom(...pieces.split(' '), ' '), { maxLength: 20 }).map((list) => list.join(''));
    const property = fc.property(jumble, jumble, fc.boolean(), (one, two, framed) => {
      try {
        return parse(framed ? withSubset(`<!ENTITY e "${one}">`, `<a>&e;${two}</a>`) : one + two).root.name !== '';
      } catch (error) {
        return error instanceof XmlError && error.at.line >= 1 && error.at.column >= 1;
      }
    });
    fc.assert(property, { seed: 2, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) });
  });
});
