import { BeanWriter, HyphenatedNameMapper, MixedContentEncodingStrategy } from '@nodelet/bean-xml';
import { ByteArrayOutputStream } from '@nodelet/java';
import { expect } from 'chai';
import fc from 'fast-check';
import { SaxesParser } from 'saxes';

const RUNS = { seed: 20080210, numRuns: 400 };

const awkward = fc.constantFrom(
  ...'<>&"\'\t\r\n\0\x01\x85 ]é€😀\uffff',
  ']]>',
  '<![CDATA[',
  '&amp;',
  '\ud800',
  '\udc00',
);
const anyText = fc.string({ unit: fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 1 })) });

/** Throws unless this is well-formed XML, namespaces included. */
function parse(xml) {
  const found = { text: '', attributes: [] };
  const parser = new SaxesParser({ xmlns: true });
  parser.on('text', (text) => (found.text += text));
  parser.on('cdata', (text) => (found.text += text));
  parser.on('attribute', (attribute) => found.attributes.push(attribute));
  parser.write(xml).close();
  return found;
}

function write(bean, { encoding = 'UTF-8', cdata, attributes }, configure = () => {}) {
  const out = new ByteArrayOutputStream();
  const writer = new BeanWriter(out, encoding);
  writer.setEndOfLine('');
  if (cdata) writer.setMixedContentEncodingStrategy(MixedContentEncodingStrategy.CDATA);
  writer.getXMLIntrospector().getConfiguration().setAttributesForPrimitives(attributes);
  configure(writer, writer.getXMLIntrospector().getConfiguration());
  writer.write(bean);
  return new TextDecoder(encoding, { fatal: true }).decode(out.toByteArray());
}

/** Objects, arrays, sets and maps that refer to each other in any way. */
const anyGraph = fc
  .array(
    fc.record({
      kind: fc.constantFrom(Object, Array, Set, Map),
      members: fc.array(
        fc.tuple(
          fc.oneof(anyText, fc.constantFrom('id', 'ID', 'xmlns', 'a:b', 'aB', 'a-b', 'toString', 'equals', 'next')),
          fc.oneof(fc.record({ to: fc.nat() }), anyText, fc.double(), fc.date(), fc.boolean(), fc.constant(null)),
        ),
        { maxLength: 5 },
      ),
    }),
    { minLength: 1, maxLength: 8 },
  )
  .map((plans) => {
    const nodes = plans.map(({ kind }) => new kind());
    nodes.forEach((node, index) => {
      for (const [key, member] of plans[index].members) {
        const value = member?.to === undefined ? member : nodes[member.to % nodes.length];
        if (node instanceof Map) node.set(key, value);
        else if (node instanceof Set) node.add(value);
        else if (Array.isArray(node)) node.push(value);
        else node[key] = value;
      }
    });
    return nodes[0];
  });

describe('BeanWriter output', () => {
  const flag = fc.boolean();

  it('reads back as the text that went in, with U+FFFD for what XML forbids', () => {
    const encoding = fc.constantFrom('UTF-8', 'UTF-16BE', 'US-ASCII', 'windows-1251', 'Shift_JIS');
    const property = fc.property(anyText, fc.record({ encoding, cdata: flag, attributes: flag }), (text, settings) => {
      const found = parse(write({ text }, settings));
      const read = found.attributes.find(({ name }) => name === 'text')?.value ?? found.text;
      // eslint-disable-next-line no-control-regex -- these are what XML forbids
      expect(read).to.equal(text.toWellFormed().replace(/[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g, '\ufffd'));
    });
    fc.assert(property, RUNS);
  });

  it('is well-formed for any graph, and each idref follows its id', () => {
    const settings = fc.record({ cdata: flag, attributes: flag, empty: flag, wrap: flag, hyphens: flag });
    let references = 0;
    const property = fc.property(anyGraph, settings, (root, chosen) => {
      const xml = write(root, chosen, (writer, configuration) => {
        writer.setWriteEmptyElements(chosen.empty);
        configuration.setWrapCollectionsInElement(chosen.wrap);
        if (chosen.hyphens) configuration.setAttributeNameMapper(new HyphenatedNameMapper());
      });
      if (xml === '') return !chosen.empty;
      const ids = new Set();
      for (const { name, value } of parse(xml).attributes) {
        if (name.toLowerCase() === 'id') ids.add(value);
        if (name !== 'idref') continue;
        expect(ids).to.include(value);
        references++;
      }
    });
    fc.assert(property, RUNS);
    expect(references).to.be.above(100);
  });
});
