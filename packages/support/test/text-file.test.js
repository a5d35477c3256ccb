import { expect } from 'chai';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { decodeText, locator, sniffEncoding } from '@nodelet/support/text-file';

describe('decodeText', () => {
  const text = 'name = Zoë, 東京 😀\r\n';

  for (const [encoding, addBOM] of [
    ['UTF-8', false],
    ['UTF-8', true],
    ['UTF-16LE', true],
    ['UTF-16BE', true],
    ['UTF-16LE', false],
    ['UTF-16BE', false],
    ['UTF-32LE', true],
    ['UTF-32BE', true],
  ]) {
    it(`reads ${encoding} ${addBOM ? 'with' : 'without'} a byte-order mark`, () => {
      expect(decodeText(iconv.encode(text, encoding, { addBOM }))).to.eql({ text, encoding, doubt: null });
    });
  }

  it('lets a byte-order mark beat the declared encoding', () => {
    expect(decodeText(Buffer.from('\ufeffé'), 'ISO-8859-1').text).to.equal('é');
  });

  it('follows a declaration that it finds in the file', () => {
    const bytes = iconv.encode('#SJIS 東京', 'shift_jis');
    expect(decodeText(bytes, (head) => /#(\w+)/.exec(head)[1]).text).to.equal('#SJIS 東京');
  });

  it('disbelieves a one-byte declaration of UTF-16', () => {
    expect(decodeText(Buffer.from('UTF-16 é'), () => 'UTF-16').text).to.equal('UTF-16 é');
  });

  it('reads ISO-2022-JP', () => {
    expect(decodeText(Buffer.from('\x1b$BEl5~\x1b(B', 'latin1'), 'ISO-2022-JP').text).to.equal('東京');
  });

  it('reads stray legacy bytes as windows-1252, keeps the UTF-8 around them, and says where', () => {
    const { text, doubt } = decodeText(Buffer.concat([Buffer.from('\ufeffé '), Buffer.from([0x80, 0x20, 0xe9, 0x81])]));
    expect(text).to.equal('é € é\x81');
    expect(doubt.offset).to.equal(2);
    expect(doubt.message).to.include('windows-1252');
  });

  it('doubts bytes that the declared encoding cannot hold', () => {
    expect(decodeText(Buffer.from([0x61, 0x82]), 'Shift_JIS').doubt.offset).to.equal(1);
  });

  it('throws for an unknown encoding', () => {
    expect(() => decodeText(Buffer.from('a'), 'klingon')).to.throw('klingon');
  });

  it('never loses a character without a doubt', () => {
    const property = fc.property(fc.uint8Array(), (bytes) => {
      fc.pre(sniffEncoding(bytes) === null);
      const { text, doubt } = decodeText(bytes);
      return doubt !== null || Buffer.from(text).equals(bytes);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('locator', () => {
  it('counts LF, CRLF and CR as one line end each', () => {
    const locate = locator('f', 'a\nb\r\nc\rde');
    const places = [0, 2, 5, 8].map(locate).map(({ line, column }) => `${line}:${column}`);
    expect(places).to.eql(['1:1', '2:1', '3:1', '4:2']);
  });
});
