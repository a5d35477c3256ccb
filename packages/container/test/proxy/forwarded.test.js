import { expect } from 'chai';
import fc from 'fast-check';
import { startApp } from '../../../../test-support/app.js';
import { behindProxies } from '../../dist/proxy/forwarded.js';
import { firstValue } from '../../dist/connector/framing.js';
import { formatOrigin, originOf } from '../../dist/request/head.js';
import { ask, CONNECTORS, probeApp } from '../server/support.js';

/** The origin and client that an application would see. */
function seen(family, fields, peer = '10.0.0.1') {
  const headers = ['host', 'inner:8080', ...fields];
  const exchange = {
    secure: false,
    headers: () => headers,
    header: (name) => firstValue(headers, name),
    remote: () => ({ address: peer, port: 1 }),
  };
  let result;
  behindProxies(['10.0.0.0/8, 2001:db8::/64'], family)((passed) => (result = passed))(exchange);
  return `${formatOrigin(originOf(result))} ${result.remote().address} ${result.remote().port}`;
}

describe('behind a proxy', () => {
  for (const [fields, expected] of [
    [{}, 'http://inner:8080 10.0.0.1 1'],
    [{ for: '192.0.2.1', proto: 'HTTPS', host: 'shop.example' }, 'https://shop.example 192.0.2.1 0'],
    [{ proto: 'https', port: '443' }, 'https://inner 10.0.0.1 1'],
    [{ host: 'shop.example:1', port: '8443' }, 'http://shop.example:8443 10.0.0.1 1'],
    [{ for: '198.51.100.9, 192.0.2.1, 10.0.0.2', proto: 'https' }, 'https://inner:8080 192.0.2.1 0'],
    [{ for: '192.0.2.1, 10.0.0.2', proto: 'https, http' }, 'https://inner:8080 192.0.2.1 0'],
    [{ for: '10.0.0.9, 192.0.2.1', proto: 'https, http', host: 'forged, real' }, 'http://real 192.0.2.1 0'],
    [{ for: '10.0.0.3, 10.0.0.2' }, 'http://inner:8080 10.0.0.3 0'],
    [{ for: '192.0.2.1:4711' }, 'http://inner:8080 192.0.2.1 4711'],
    [{ for: '2001:DB8:1::0A, [2001:db8::1]:80' }, 'http://inner:8080 2001:db8:1:0:0:0:0:a 0'],
    [{ for: '::ffff:192.0.2.1' }, 'http://inner:8080 192.0.2.1 0'],
    [{ for: '64:ff9b::10.0.0.2' }, 'http://inner:8080 64:ff9b:0:0:0:0:a00:2 0'],
    [{ for: '192.0.2.1, <b>', proto: 'ftp', host: 'a/b', port: '70000' }, 'http://inner:8080 10.0.0.1 1'],
  ]) {
    it(`reads X-Forwarded ${JSON.stringify(fields)}`, () => {
      const headers = Object.entries(fields).flatMap(([name, value]) => [`x-forwarded-${name}`, value]);
      expect(seen('x-forwarded', headers)).to.equal(expected);
      expect(seen('forwarded', headers)).to.equal('http://inner:8080 10.0.0.1 1');
      expect(seen('x-forwarded', headers, '192.0.2.7')).to.equal('http://inner:8080 192.0.2.7 1');
    });
  }

  for (const [value, expected] of [
    ['for=192.0.2.1;proto=https;host=shop.example', 'https://shop.example 192.0.2.1 0'],
    ['For="[2001:db8:1::1]:4711"; Host="shop.example:81";by=_a', 'http://shop.example:81 2001:db8:1:0:0:0:0:1 4711'],
    ['for=192.0.2.1;proto=https,, for=10.0.0.2;proto=http;', 'https://inner:8080 192.0.2.1 0'],
    ['for=10.0.0.9;host=forged, for=192.0.2.1', 'http://inner:8080 192.0.2.1 0'],
    ['for=192.0.2.1, for=unknown;proto=https', 'https://inner:8080 10.0.0.1 1'],
    ['for=192.0.2.1;note="a,for=10.0.0.2;b"', 'http://inner:8080 192.0.2.1 0'],
    ['nonsense', 'http://inner:8080 10.0.0.1 1'],
  ]) {
    it(`reads Forwarded: ${value}`, () => {
      expect(seen('forwarded', ['forwarded', value])).to.equal(expected);
      expect(seen('x-forwarded', ['forwarded', value])).to.equal('http://inner:8080 10.0.0.1 1');
    });
  }

  it('lets nothing that a client writes change what the proxy adds', () => {
    const text = fc.string({ unit: fc.constantFrom(...'",;=\\ a:[]', 'for=', 'proto=https', 'host=x', '10.0.0.2') });
    const holds = (forged) => {
      expect(seen('forwarded', ['forwarded', `${forged}, for="192.0.2.1:9"`])).to.equal(
        'http://inner:8080 192.0.2.1 9',
      );
      const lines = ['x-forwarded-for', forged, 'x-forwarded-for', '192.0.2.1'];
      expect(seen('x-forwarded', lines)).to.equal('http://inner:8080 192.0.2.1 0');
    };
    fc.assert(fc.property(text, holds), { seed: 7, numRuns: 300 });
  });

  it('refuses settings that name no proxy or header', () => {
    for (const entry of ['proxy.example', '10.0.0.0/33', '10.0.0.0/', '*'])
      expect(() => behindProxies([entry], 'forwarded')).to.throw(`"${entry}" is no proxy address`);
    expect(() => behindProxies([], 'via')).to.throw('Choose x-forwarded or forwarded');
  });

  const APP = probeApp(
    `doGet(req, res) {
      req.getSession();
      res.getWriter().print([req.getScheme(), req.getServerName(), req.getServerPort(), req.getRemoteAddr()].join());
    }`,
    `<security-constraint>
      <web-resource-collection><web-resource-name>s</web-resource-name><url-pattern>/safe</url-pattern></web-resource-collection>
      <user-data-constraint><transport-guarantee>CONFIDENTIAL</transport-guarantee></user-data-constraint>
    </security-constraint>`,
  );
  const headers = { 'x-forwarded-for': '192.0.2.1', 'x-forwarded-proto': 'https', 'x-forwarded-host': 'shop.example' };

  for (const connector of CONNECTORS) {
    it(`gives an application on ${connector} the client's view, from a trusted proxy only`, async () => {
      const replies = [];
      for (const trustedProxies of ['loopback', ['private'], undefined]) {
        const app = await startApp(APP, { connector, trustedProxies, redirectPort: 443 });
        replies.push(await ask(`${app.url}/safe`, { headers }).finally(app.close));
      }
      const [trusted, ...others] = replies;
      expect(trusted.text).to.equal('https,shop.example,443,192.0.2.1');
      expect(trusted.headers['set-cookie'][0]).to.include('Secure');
      for (const reply of others) expect(reply.headers.location).to.equal('https://127.0.0.1/safe');
    });
  }
});
