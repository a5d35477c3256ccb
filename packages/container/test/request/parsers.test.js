import { ISO_8859_1, UTF_8 } from '@nodelet/support/charset';
import { formatHttpDate, parseHttpDate } from '@nodelet/servlet-api/internal/http-date';
import { expect } from 'chai';
import fc from 'fast-check';
import { cookieValues, parseCookies } from '../../dist/request/cookies.js';
import { headerParameters } from '../../dist/request/header-parameters.js';
import { acceptedLocales } from '../../dist/request/locales.js';
import { decodeComponent, Parameters } from '../../dist/request/parameters.js';
import { safeHeaderValue } from '../../dist/response/headers.js';
import { DEFAULT_LIMITS } from '../../dist/settings/limits.js';

const check = (...args) => fc.assert(fc.property(...args), { seed: 3, numRuns: 2000 });
const madeOf = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 20 }).map((parts) => parts.join(''));

function parse(text, charset = UTF_8) {
  const parameters = new Parameters(DEFAULT_LIMITS);
  parameters.addEncoded(text, charset);
  return [...parameters.values].flatMap(([name, values]) => values.map((value) => [name, value]));
}

describe('request parsers, fuzzed', () => {
  it('reads back any form that a browser encodes', () => {
    const text = (minLength) => fc.string({ unit: 'grapheme', minLength });
    check(fc.uniqueArray(fc.tuple(text(1), text(0)), { selector: ([name]) => name }), (pairs) => {
      expect(parse(new URLSearchParams(pairs).toString())).to.eql(pairs);
    });
  });

  it('passes over only the malformed pairs of a form', () => {
    check(
      madeOf('&', '=', '%', '%4', '%41', '+', 'a', '\xff'),
      fc.constantFrom(UTF_8, ISO_8859_1),
      (noise, charset) => {
        expect(parse(`first=1&${noise}&last=2`, charset)).to.include.deep.members([
          ['first', '1'],
          ['last', '2'],
        ]);
      },
    );
  });

  it('decodes a piece of a text as it does that piece alone', () => {
    const piece = madeOf('%', '%4', '%41', '%e9', '+', 'a', '1', '\xe9');
    check(piece, piece, piece, (before, text, after) => {
      const within = decodeComponent(before + text + after, ISO_8859_1, before.length, before.length + text.length);
      // This one has no quick way for ASCII.
      const general = decodeComponent(text, { decode: (bytes) => bytes.toString('latin1') });
      expect(within).to.equal(general);
    });
  });

  it('finds a cookie among any noise, the quick way as the full way', () => {
    check(madeOf(';', '=', '"', ' ', ',', 'a', 'xid', 'idx', '\\', '\xe9', '__proto__'), (noise) => {
      const header = `${noise}; id=42; ${noise}`;
      const full = parseCookies([header], DEFAULT_LIMITS).filter((cookie) => cookie.getName() === 'id');
      expect(full.map((cookie) => cookie.getValue())).to.eql(['42']);
      expect(cookieValues(header, 'id')).to.eql(['42']);
    });
  });

  it('reads back every date that it writes, and takes a damaged one for none or for a date', () => {
    const seconds = fc.integer({ min: 0, max: 2 ** 32 });
    check(seconds, fc.nat(28), fc.string({ maxLength: 2 }), (second, at, damage) => {
      const text = formatHttpDate(second * 1000);
      expect(parseHttpDate(text)).to.equal(second * 1000);
      expect(parseHttpDate(text.slice(0, at) + damage + text.slice(at + 1)) ?? 0).to.satisfy(Number.isInteger);
    });
  });

  it('reads the three forms of a date, and refuses days that do not exist', () => {
    const forms = [
      'Tue, 03 Mar 2020 04:05:06 GMT',
      'Tuesday, 03-Mar-20 04:05:06 GMT',
      'Tue Mar  3 04:05:06 2020',
      'Tue, 03 Mar 2020 05:35:06 +0130',
    ];
    for (const text of forms) expect(parseHttpDate(text), text).to.equal(Date.UTC(2020, 2, 3, 4, 5, 6));
    for (const text of ['Mon, 31 Feb 2020 04:05:06 GMT', '2020-03-03', '1', ''])
      expect(parseHttpDate(text), text).to.equal(null);
  });

  it('always finds a locale, and parameters that lie inside their header', () => {
    check(madeOf('en', '-', 'US', ',', ';', 'q', '=', '0', '.5', '"', '\\', '*', ' '), (header) => {
      expect(acceptedLocales([header])).not.to.have.length(0);
      for (const { start, end, value } of headerParameters(header)) expect(header.slice(start, end)).to.include(value);
    });
  });

  it('keeps any text inside one response header', () => {
    check(fc.string({ unit: 'binary' }), madeOf('\r', '\n', '\0', 'a', '\u010a'), (text, breaks) => {
      expect(safeHeaderValue(text + breaks)).to.match(/^[\t -~\x80-\xff]*$/);
    });
  });
});
