import { expect } from 'chai';
import * as api from '../../dist/index.js';

const OWN = /^(constructor|[gs]et(Request|Response)|isWrapperFor)$/;

for (const name of ['ServletRequest', 'ServletResponse', 'HttpServletRequest', 'HttpServletResponse']) {
  const Wrapper = api[`${name}Wrapper`];

  describe(`${name}Wrapper`, () => {
    it('passes each call on with its arguments, and gives back what a getter returns', () => {
      const methods = Object.entries(Object.getOwnPropertyDescriptors(Wrapper.prototype)).filter(
        ([key, { value }]) => typeof value === 'function' && !OWN.test(key),
      );
      expect(methods.length).to.be.above(15);
      for (const [key, { value }] of methods) {
        const args = Array.from({ length: value.length }, (_, index) => `argument ${index}`);
        const calls = [];
        const wrapper = new Wrapper({
          [key]: (...given) => calls.push(given.filter((arg) => arg !== undefined)) && key,
        });
        const result = wrapper[key](...args);
        expect(calls, key).to.have.length(1);
        expect(calls[0].slice(0, args.length), key).to.eql(args);
        if (/^(get|is|contains|encode|start|change|authenticate|login)/.test(key)) expect(result).to.equal(key);
      }
    });

    it('knows what it wraps, at any depth, and refuses to wrap nothing', () => {
      class Inner extends Wrapper {}
      const core = {};
      const outer = new Wrapper(new Inner(core));
      expect([core, Inner, {}, Date].map((wanted) => outer.isWrapperFor(wanted))).to.eql([true, true, false, false]);
      expect(() => new Wrapper(null)).to.throw(api.IllegalArgumentException);
    });
  });
}

describe('a subclass of a wrapper', () => {
  it('is read through its overrides by the properties', () => {
    class Put extends api.HttpServletRequestWrapper {
      getMethod() {
        return 'PUT';
      }
    }
    expect(new Put({}).method).to.equal('PUT');
  });

  it('may keep fields that are named like properties', () => {
    class Recording extends api.HttpServletResponseWrapper {
      setStatus(status) {
        this.status = status;
      }
      getStatus() {
        return this.status;
      }
      getWriter() {
        this.writer = 'own';
        return this.writer;
      }
    }
    const response = new Recording({});
    response.setStatus(404);
    expect([response.getStatus(), response.getWriter()]).to.eql([404, 'own']);
  });
});

describe('a subclass of ServletOutputStream', () => {
  class Collecting extends api.ServletOutputStream {
    bytes = [];
    write(byte) {
      this.bytes.push(byte);
    }
  }

  it('prints ISO-8859-1 through write(int)', () => {
    const out = new Collecting();
    out.println('é');
    expect(out.bytes).to.eql([0xe9, 13, 10]);
    expect(() => out.print('€')).to.throw(api.IOException, 'getWriter');
  });

  it('gives other requests a turn in drain', async () => {
    let turned = false;
    setImmediate(() => (turned = true));
    await new Collecting().drain();
    expect(turned).to.equal(true);
  });
});
