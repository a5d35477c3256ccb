import { Throwable } from '@nodelet/java';
import { JString } from '@nodelet/java/lang';
import { URI, URL } from '@nodelet/java/net';
import { DecimalFormat, MessageFormat, SimpleDateFormat } from '@nodelet/java/text';
import { ZonedDateTime } from '@nodelet/java/time';
import { DateTimeFormatter } from '@nodelet/java/time/format';
import { HashMap, List, TreeMap } from '@nodelet/java/util';
import { expect } from 'chai';
import fc from 'fast-check';

describe('any pattern gives a result or a Java exception', () => {
  const users = {
    'a regular expression': [
      'a 1 ( ) (?i) (?<n> (?<= (?> [ ] [^ && - ^ $ | * + ? {2} { \\ \\1 \\w \\W \\b \\p{L} \\Q \\E . 😀',
      (text) => JString.replaceAll('a1😀', text, '$0'),
    ],
    'a format string': ['% % s d f t Y 0 1 9 $ . , - ( < x g c n', (text) => JString.format(text, 1, 2.5, 'a')],
    'a decimal pattern': [
      "# 0 , . ; E % ¤ ' - a",
      (text) => new DecimalFormat(text).parse(new DecimalFormat(text).format(-12.5)),
    ],
    'a date pattern': [
      "y M MMM d E H h a z X w ' - 1",
      (text) => new SimpleDateFormat(text).parse(new SimpleDateFormat(text).format(0)),
    ],
    'a java.time pattern': [
      "y M MMM d E H h a z X VV S e Q ' [ ] -",
      (text) =>
        DateTimeFormatter.ofPattern(text).parse(
          ZonedDateTime.parse('2024-01-02T03:04Z').format(DateTimeFormatter.ofPattern(text)),
        ),
    ],
    'a message': ["{ } {0 , ' number date choice 0# 1< | a", (text) => MessageFormat.format(text, 1)],
    'an address': [
      'http : / // ? # @ [ ] % a 1 . .. é',
      (text) => [new URL(new URL('http://h/'), text).getPort(), new URI(text).normalize().resolve(text)],
    ],
  };
  for (const [name, [pieces, use]] of Object.entries(users)) {
    it(name, () => {
      fc.assert(
        fc.property(fc.string({ unit: fc.constantFrom(...pieces.split(' ')), maxLength: 8 }), (text) => {
          try {
            use(text);
          } catch (error) {
            if (!(error instanceof Throwable)) throw error;
          }
        }),
        { seed: 1, numRuns: 1500 },
      );
    });
  }
});

describe('maps', () => {
  it("hold what JavaScript's Map holds after any changes", () => {
    const steps = fc.array(fc.tuple(fc.constantFrom('put', 'put', 'remove', 'iterate'), fc.nat(40)), {
      maxLength: 120,
      size: 'max',
    });
    fc.assert(
      fc.property(steps, (changes) => {
        const [model, maps] = [new Map(), [new HashMap(), new TreeMap((a, b) => a.get(0) - b.get(0))]];
        changes.forEach(([action, key], i) => {
          if (action === 'put') model.set(key, i);
          else model.delete(key);
          for (const map of maps) {
            // Every key has the same hash code.
            const boxed = List.of(key, -31 * key);
            if (action === 'put') map.put(boxed, i);
            else if (action === 'remove') map.remove(boxed);
            else map.keySet().removeIf((other) => other.equals(boxed));
          }
        });
        for (const map of maps)
          expect(new Map([...map].map(([key, value]) => [key.get(0), value]))).to.deep.equal(model);
      }),
      { seed: 1, numRuns: 50 },
    );
  });
});
