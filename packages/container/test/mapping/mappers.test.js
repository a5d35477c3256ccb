import { expect } from 'chai';
import fc from 'fast-check';
import { FilterMapper } from '../../dist/mapping/filter-mapper.js';
import { ServletMapper } from '../../dist/mapping/servlet-mapper.js';

describe('servlet mapping', () => {
  const patterns = ['/', '', '/shop', '/shop/*', '/shop/cart/*', '/shop/cart/all.do', '*.do', '/start/home'];
  const mappings = [
    ...patterns.map((pattern) => ({ pattern, target: pattern })),
    { pattern: '*.jsp', target: '*.jsp', servesFiles: true },
  ];
  const files = new Set(['/docs/index.html', '/pages/index.jsp']);
  const mapper = new ServletMapper(mappings, ['index.jsp', 'index.do', 'index.html', 'home'], (path) =>
    files.has(path),
  );

  for (const [path, ...expected] of [
    ['/', '', '', '/'],
    ['/shop', '/shop', '/shop', null],
    ['/shop/', '/shop/*', '/shop', '/'],
    ['/shopping', '/', '/shopping', null],
    ['/shop/a.do', '/shop/*', '/shop', '/a.do'],
    ['/shop/cart', '/shop/cart/*', '/shop/cart', null],
    ['/shop/cart/1/2/3/4/5/6', '/shop/cart/*', '/shop/cart', '/1/2/3/4/5/6'],
    ['/shop/cart/all.do', '/shop/cart/all.do', '/shop/cart/all.do', null],
    ['/a.b.do', '*.do', '/a.b.do', null],
    ['/a.do/b', '/', '/a.do/b', null],
    ['/SHOP', '/', '/SHOP', null],
    ['/pages/', '*.jsp', '/pages/index.jsp', null],
    ['/docs/', '/', '/docs/index.html', null],
    ['/start/', '/start/home', '/start/home', null],
    ['/other/', '*.do', '/other/index.do', null],
  ]) {
    it(`sends ${path} to "${expected[0]}"`, () => {
      const { target, servletPath, pathInfo } = mapper.map(path);
      expect([target, servletPath, pathInfo]).to.eql(expected);
    });
  }
});

describe('filter mapping', () => {
  it('gives from its memory the chain that it would work out afresh', () => {
    const pattern = fc.constantFrom('/*', '/', '', '/a', '/a/*', '/a/b', '/a/b/*', '/a/b.x', '*.x', '*.y', '*.x.y');
    const path = fc.constantFrom(
      '/',
      '/a',
      '/a/',
      '/ab',
      '/a/b',
      '/a/b/c',
      '/a/b.x',
      '/a/c.x',
      '/c.y',
      '/c.x.y',
      '/c.x/d',
      null,
    );
    const property = fc.property(
      fc.array(pattern, { maxLength: 6 }),
      fc.array(path, { minLength: 8 }),
      (patterns, paths) => {
        const mappings = patterns.map((value, index) => ({
          filterName: { value: `f${index}` },
          urlPatterns: [{ value }],
          servletNames: [],
          dispatchers: ['REQUEST'],
        }));
        const create = () => new FilterMapper(mappings, new Map(patterns.map((_, index) => [`f${index}`, index])));
        const used = create();
        for (const each of paths) expect(used.chain(each, 's', 'REQUEST')).to.eql(create().chain(each, 's', 'REQUEST'));
      },
    );
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });
});
