import { UnsupportedEncodingException } from '@nodelet/java';
import { getCharset } from '@nodelet/java/internal/charset';
import { findCharset } from '@nodelet/support/charset';
import { expect } from 'chai';

describe('character sets', () => {
  it("answer to Java's spellings", () => {
    const names = ['UTF8', '8859_1', 'ISO8859_15', 'Cp1251', 'MS932', 'UnicodeBig', 'EUC_KR'];
    expect(names.map((name) => getCharset(name).name)).to.deep.equal([
      'UTF-8',
      'ISO-8859-1',
      'ISO-8859-15',
      'windows-1251',
      'windows-31j',
      'UTF-16',
      'EUC-KR',
    ]);
  });

  it('refuse what is no character set', () => {
    for (const name of ['base64', 'hex', 'utf-7', '', 'a b', 'x'.repeat(41), 'constructor'])
      expect(findCharset(name), name).to.equal(null);
    expect(() => getCharset('nope')).to.throw(UnsupportedEncodingException, 'nope');
  });

  it('write one question mark for a character that they lack', () => {
    for (const name of ['ISO-8859-1', 'windows-1252', 'US-ASCII'])
      expect(getCharset(name).encode('a😀日').toString(), name).to.equal('a??');
  });

  it('decode a character that spans two pieces', () => {
    for (const name of ['UTF-8', 'Shift_JIS', 'UTF-16']) {
      const decoder = getCharset(name).newDecoder();
      const pieces = [...getCharset(name).encode('日本')].map((byte) => decoder.write(Buffer.of(byte)));
      expect(pieces.join('') + (decoder.end() ?? ''), name).to.equal('日本');
    }
  });
});
