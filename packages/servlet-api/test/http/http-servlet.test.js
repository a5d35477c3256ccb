import { expect } from 'chai';
import { HttpServlet, IllegalArgumentException, IllegalStateException } from '../../dist/index.js';

/** Runs a servlet with no container, as a user's own unit test would. */
async function serve(servlet, method, { protocol = 'HTTP/1.1', since = () => -1 } = {}) {
  const seen = { status: 200 };
  const set = (name, value) => void (seen[name] = value);
  const setStatus = (status) => set('status', status);
  await servlet.service(
    { getMethod: () => method, getProtocol: () => protocol, getDateHeader: since },
    { setStatus, sendError: setStatus, setHeader: set, setDateHeader: set, containsHeader: (name) => name in seen },
  );
  return seen;
}

class Page extends HttpServlet {
  doGet(_request, response) {
    response.setHeader('ran', 'doGet');
  }
}

describe('HttpServlet, with a mock request', () => {
  it('gives each method to its handler, and waits for it', async () => {
    for (const name of ['Get', 'Head', 'Post', 'Put', 'Patch', 'Delete', 'Options', 'Trace']) {
      class One extends HttpServlet {
        async [`do${name}`](_request, response) {
          response.setHeader('ran', await name);
        }
      }
      expect(await serve(new One(), name.toUpperCase())).to.eql({ status: 200, ran: name });
    }
  });

  it('runs doGet for HEAD, and refuses what is not overridden', async () => {
    const Allow = 'GET, HEAD, TRACE, OPTIONS';
    expect(await serve(new Page(), 'HEAD')).to.eql({ status: 200, ran: 'doGet' });
    expect(await serve(new Page(), 'OPTIONS')).to.eql({ status: 200, Allow });
    expect(await serve(new Page(), 'PUT')).to.eql({ status: 405, Allow });
    expect(await serve(new Page(), 'PUT', { protocol: 'HTTP/1.0' })).to.eql({ status: 400 });
    expect(await serve(new Page(), 'get')).to.eql({ status: 501 });
  });

  it('compares the time of change in whole seconds, and ignores a malformed date', async () => {
    class Dated extends Page {
      async getLastModified() {
        return 5999;
      }
    }
    const whole = { status: 200, 'Last-Modified': 5999, ran: 'doGet' };
    const malformed = () => {
      throw new IllegalArgumentException('no date');
    };
    expect(await serve(new Dated(), 'GET', { since: () => 5000 })).to.eql({ status: 304 });
    expect(await serve(new Dated(), 'GET', { since: () => 4000 })).to.eql(whole);
    expect(await serve(new Dated(), 'GET', { since: malformed })).to.eql(whole);
  });

  it('has its configuration from init on', () => {
    class Named extends HttpServlet {
      init() {
        this.name = this.getServletName();
      }
    }
    const servlet = new Named();
    expect(() => servlet.getServletName()).to.throw(IllegalStateException, 'init()');
    HttpServlet.prototype.init.call(servlet, { getServletName: () => 'one' });
    expect(servlet.name).to.equal('one');
  });

  it('takes null for an unknown time of change, not for 1970', async () => {
    const servlet = Object.assign(new Page(), { getLastModified: () => null });
    expect(await serve(servlet, 'GET', { since: () => 5000 })).to.eql({ status: 200, ran: 'doGet' });
  });
});
