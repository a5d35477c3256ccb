import { readFileSync } from 'node:fs';
import * as api from '@nodelet/bean-xml';
import { ByteArrayOutputStream, StringWriter } from '@nodelet/java';
import { expect } from 'chai';
import { buildValues } from './beans.js';

const { cases } = JSON.parse(readFileSync(new URL('cases.json', import.meta.url), 'utf8'));

const replacing = (from, to) => (recorded) => {
  expect(recorded.expected).to.include(from);
  return { expected: recorded.expected.replace(from, to) };
};

/** Where the output differs on purpose. docs/bean-xml.md gives the reasons. */
const DIFFERENCES = {
  'escape-body': replacing('\r|\u0001', '&#13;|\ufffd'),
  'escape-attribute': replacing('\t|\n|\r|\u0001', '&#9;|&#10;|&#13;|\ufffd'),
  'cdata-strategy': replacing('x]]&gt;y', 'x]]]]><![CDATA[>y'),
  'own-id-as-attribute': replacing('<nameless size="4"/>', '<nameless size="4" id="2"/>'),
  'root-primitives': replacing('<Character>q</Character>', '<String>q</String>'),
  'mapping-text-empty-elements-off': () => ({ expected: '<word>lost</word>\n' }),
  'cycle-empty-elements-off': () => ({
    expected: '<Buoy id="1">\n  <next id="2">\n    <next idref="1"/>\n  </next>\n</Buoy>\n',
  }),
  'write-with-name': ({ expected }) => ({
    throws: 'IllegalArgumentException',
    partialOutput: expected.slice(0, expected.indexOf('<not a')),
  }),
  'encoding-iso-8859-1': ({ expected }) => ({
    expectedHex: Buffer.from(expected.replace('??', '&#8364;&#128512;'), 'latin1').toString('hex'),
  }),
};

class PrefixIds {
  #count = 0;

  constructor(prefix) {
    this.prefix = prefix;
  }

  nextId() {
    return this.prefix + ++this.#count;
  }
}

/** The recorded calls are Java, and read the same in JavaScript. */
function replay(recorded) {
  const out = recorded.streamEncoding ? new ByteArrayOutputStream() : new StringWriter();
  const scope = { ...api, PrefixIds, ...buildValues(recorded) };
  let error = null;
  try {
    const writer = new api.BeanWriter(out, recorded.streamEncoding);
    writer.setLog({ warn() {}, error() {} });
    const calls = recorded.config.map((call) => `this.${call};`).join('\n');
    new Function(...Object.keys(scope), calls).apply(writer, Object.values(scope));
  } catch (thrown) {
    error = thrown;
  }
  return { error, output: recorded.streamEncoding ? Buffer.from(out.toByteArray()).toString('hex') : out.toString() };
}

describe('BeanWriter, beside the output of Commons Betwixt 0.8', () => {
  const zone = process.env.TZ;
  afterEach(() => (zone === undefined ? delete process.env.TZ : (process.env.TZ = zone)));

  for (const recorded of cases) {
    const difference = DIFFERENCES[recorded.name];
    it(`${recorded.name}${difference ? ' (differs on purpose)' : ''}: ${recorded.description}`, () => {
      process.env.TZ = recorded.timeZone ?? 'UTC';
      const wanted = difference?.(recorded) ?? recorded;
      const { error, output } = replay(recorded);
      if (error && !wanted.throws) throw error;
      expect(error?.name).to.equal(wanted.throws);
      if (wanted.message) expect(error.message).to.equal(wanted.message);
      expect(output).to.equal(
        wanted.partialOutput ?? wanted.expectedHex ?? wanted.expectedLegacyLocale ?? wanted.expected,
      );
    });
  }
});
