import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { referenceData } from '../../../../test-support/requires.js';
import { canonicalPath, contextPathIn, encodePath, normalizePath } from '../../dist/mapping/canonical-path.js';
import { RawClient, request } from '../connector/raw-client.js';
import { classes, servlet, useApp } from '../support.js';

describe('canonical paths', () => {
  const accepted = {
    '/shop/cart': '/shop/cart',
    '/shop;v=2/cart;jsessionid=1': '/shop/cart',
    '/shop///cart//': '/shop/cart/',
    '/shop/./old/../cart': '/shop/cart',
    '/shop/cart/..': '/shop',
    '/shop/.hidden/...': '/shop/.hidden/...',
    '/caf%C3%A9/a%20b/100%25': '/café/a b/100%',
    '/a%3Bb/%252e%252e/c+d': '/a;b/%2e%2e/c+d',
  };
  for (const [raw, path] of Object.entries(accepted))
    it(`reads ${raw}`, () => expect(canonicalPath(raw)).to.equal(path));

  const refused = [
    'shop',
    '',
    '/..',
    '/a/../..',
    '/a/%2E/b',
    '/a/..;x/b',
    '/a%2fb',
    '/a;%2F/b',
    '/a\\b',
    '/a%5cb',
    '/a%0Ab',
    '/a%7f',
    '/a%',
    '/a%g0',
    '/%C3',
    '/%C0%AE',
    '/a/;x/b',
    '/a#b',
    '/<b>',
    '/"',
  ];
  for (const raw of refused) it(`refuses ${JSON.stringify(raw)}`, () => expect(canonicalPath(raw)).to.equal(null));

  it('leaves nothing that could be read two ways, whatever comes', () => {
    const piece = fc.constantFrom(
      '/',
      '.',
      '..',
      ';',
      '%2e',
      '%2F',
      '%25',
      '%',
      'a',
      '\\',
      '%00',
      '%C3%A9',
      '%3B',
      '\xe9',
    );
    const property = fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const path = canonicalPath(`/${pieces.join('')}`);
      if (path === null) return;
      expect(path).not.to.match(/\/\/|\/\.\.?(\/|$)|[\\\0]/);
      expect(canonicalPath(encodePath(path))).to.equal(path);
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });

  it('normalizes the paths that an application gives', () => {
    expect(['/a/../b', '/a/.', '//a//b/', '/a/../..'].map(normalizePath)).to.eql(['/b', '/a/', '/a/b/', null]);
  });

  it('never spells a context path as a link to another host', () => {
    expect(contextPathIn('//shop/cart', '/shop')).to.equal('/shop');
    expect(contextPathIn('//evil.example/../shop/cart', '/shop')).to.equal('/evil.example/../shop');
  });

  describe('over HTTP', () => {
    const app = useApp(classes(servlet('/*', 'doGet(req, res) { res.getWriter().print(req.getPathInfo()); }')), {
      connector: 'node',
    });

    it("answers the specification's examples", async function () {
      const data = JSON.parse(readFileSync(referenceData(this, 'uri-paths.json'), 'utf8'));
      const rows = Array.isArray(data) ? data : Object.values(data).find(Array.isArray);
      expect(rows).to.have.length(84);
      for (const { target, path, status = 200 } of rows) {
        const client = (await RawClient.open(app.port)).send(request(`GET ${target}`));
        const response = await client.response();
        client.socket.destroy();
        expect(response.status, target).to.equal(status);
        if (path) expect(Buffer.from(response.body, 'latin1').toString(), target).to.equal(path);
      }
    });
  });
});
