import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { AbstractBeanWriter, BaseMixedContentEncodingStrategy, BeanWriter } from '@nodelet/bean-xml';
import { ByteArrayOutputStream, CharConversionException, IOException } from '@nodelet/java';
import { expect } from 'chai';
import { newWriter, toXml } from './support.js';

describe('BeanWriter destinations', () => {
  it('writes to a Node stream in an encoding, and ends it on close', async () => {
    const stream = new PassThrough();
    const writer = new BeanWriter(stream, 'ISO-8859-1');
    writer.write('price', 'é€');
    expect(stream.read().toString('latin1')).to.equal('<price>é&#8364;</price>\n');
    writer.close();
    await once(stream.resume(), 'end');
    expect(() => writer.write('late')).to.throw(IOException, 'Stream closed');
  });

  it('writes to standard output, and leaves it open', () => {
    const script = `import { BeanWriter } from '@nodelet/bean-xml';
      const writer = new BeanWriter(); writer.write('a', 1); writer.close(); console.log('still open');`;
    const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: import.meta.dirname });
    expect(String(printed)).to.equal('<a>1</a>\nstill open\n');
  });

  it('sends long output to a byte stream as it goes, and the rest on close', () => {
    const out = new ByteArrayOutputStream();
    const writer = new BeanWriter(out);
    writer.write('all', Array(2000).fill('x'));
    expect(out.size()).to.be.above(30_000);
    writer.close();
    expect(out.toString()).to.equal(`<all id="1">\n${'<String>x</String>\n'.repeat(2000)}</all>\n`);
  });

  it('refuses a name that the encoding cannot hold', () => {
    const writer = new BeanWriter(new ByteArrayOutputStream(), 'US-ASCII');
    expect(() => writer.write({ größe: 1 })).to.throw(CharConversionException, '"größe"');
  });

  it('warns of a line end that is not white space', () => {
    const { writer, logged } = newWriter();
    writer.setEndOfLine('\r\n');
    writer.setEndOfLine('|');
    expect(logged).to.eql(['The line end "|" is not white space, so it will be read as text.']);
  });
});

describe('BeanWriter hooks', () => {
  it('sends all markup through the protected methods', () => {
    class Shouting extends BeanWriter {
      expressElementStart(name) {
        super.expressElementStart(name.toUpperCase());
      }
      expressElementEnd(name) {
        super.expressElementEnd(name?.toUpperCase());
      }
      escapeBodyValue(value) {
        return `${super.escapeBodyValue(value)}@${this.getIndentLevel()}`;
      }
      escapeAttributeValue(value) {
        return `#${value}`;
      }
    }
    const { writer, text } = newWriter(Shouting);
    writer.setWriteIDs(true);
    writer.write('a', { b: '<', c: null });
    expect(text()).to.equal('<A id="#1"><B>&lt;@2</B><C/></A>');
  });

  it('reports events to a subclass of AbstractBeanWriter', () => {
    const events = [];
    class Recorder extends AbstractBeanWriter {
      start = () => events.push('start');
      end = () => events.push('end');
      startElement(_context, _uri, localName, name, attributes) {
        events.push([localName, name, attributes.getLength(), attributes.getLocalName(0), attributes.getValue(0)]);
      }
      bodyText(context, text) {
        events.push(`${context.getCurrentDescriptor().getQualifiedName()}: ${text}`);
      }
    }
    new Recorder().write('x:a', { b: '<' });
    expect(events).to.eql(['start', ['a', 'x:a', 1, 'id', '1'], ['b', 'b', 0, null, null], 'b: <', 'end']);
  });

  it('lets a strategy choose CDATA by element', () => {
    class ForCode extends BaseMixedContentEncodingStrategy {
      encodeAsCDATA(element) {
        return element.getLocalName() === 'code';
      }
    }
    expect(toXml({ code: '<', text: '<' }, (writer) => writer.setMixedContentEncodingStrategy(new ForCode()))).to.equal(
      '<Object><code><![CDATA[<]]></code><text>&lt;</text></Object>',
    );
  });
});
