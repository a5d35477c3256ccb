import {
  BufferedReader,
  ByteArrayInputStream,
  ByteArrayOutputStream,
  IndexOutOfBoundsException,
  InputStream,
  InputStreamReader,
  IOException,
  OutputStream,
  PrintWriter,
  Writer,
} from '@nodelet/java';
import { expect } from 'chai';
import fc from 'fast-check';

/** A stream in Java's manner, which overrides only `read()`. */
class Trickle extends InputStream {
  constructor(bytes) {
    super();
    this.bytes = [...bytes];
  }
  read() {
    return this.bytes.shift() ?? -1;
  }
  available() {
    return 1;
  }
}

describe('streams', () => {
  it('build array calls on a subclass that handles single bytes', () => {
    const seen = [];
    class Collector extends OutputStream {
      write(byte) {
        seen.push(byte);
      }
    }
    const source = new Trickle([1, 2, 3]);
    expect([source.skip(1), source.transferTo(new Collector()), source.read(new Uint8Array(1)), seen]).to.deep.equal([
      1,
      2,
      -1,
      [2, 3],
    ]);
  });

  it('refuse a range outside the array', () => {
    expect(() => new ByteArrayOutputStream().write(new Uint8Array(2), 1, 2)).to.throw(IndexOutOfBoundsException);
    expect(() => new ByteArrayInputStream(new Uint8Array(2), -1, 1)).to.throw(IndexOutOfBoundsException);
  });

  it('find the same lines however the bytes arrive', () => {
    const texts = fc.string({ unit: fc.constantFrom('a', 'é', '😀', '\r', '\n') });
    fc.assert(
      fc.property(texts, (text) => {
        const expected = text.match(/[^\r\n]*(\r\n|\r|\n)|[^\r\n]+/g)?.map((line) => line.trimEnd()) ?? [];
        for (const Source of [Trickle, ByteArrayInputStream]) {
          expect([...new BufferedReader(new InputStreamReader(new Source(Buffer.from(text)))).lines()]).to.deep.equal(
            expected,
          );
        }
      }),
      { seed: 1 },
    );
  });

  it('let a PrintWriter note an IOException, and no other', async () => {
    const failingWith = (error) =>
      new PrintWriter(
        Object.assign(new Writer(), {
          write() {
            throw error;
          },
        }),
        true,
      );
    const out = failingWith(new IOException());
    expect(out.checkError()).to.equal(false);
    out.println('a');
    await out.drain();
    expect(out.checkError()).to.equal(true);
    expect(() => failingWith(new TypeError('bug')).print('a')).to.throw('bug');
  });
});
