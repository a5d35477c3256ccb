import { expect } from 'chai';
import { classes, CORE, TS, withApp } from '../pages.js';

const PAUSE = 'await new Promise((resolve) => setTimeout(resolve, 2));';
const BEAN = `${CORE}<jsp:useBean id="b" class="x.Bean"/>`;
const caught = (text) => `<c:catch var="e">${text}</c:catch>\${e.message}`;

describe('a bean in TypeScript with async methods', () => {
  const site = withApp(
    classes({
      Bean: `{ name = 'first';
        async getName() { ${PAUSE} return this.name; }
        async setName(name) { ${PAUSE} this.name = name; }
        async getNothing() {}
        async getLost() { ${PAUSE} throw new Error('lost'); }
        async twice(text) { ${PAUSE} return text + text; }
        getPromised() { return Promise.resolve(1); } }`,
    }),
  );

  for (const [title, text, expected] of [
    ['is waited for in the middle of an expression', "${b.twice(b.name).length() + 1} ${b['name']}", /^11 first$/],
    [
      'is set before the page goes on',
      "${b.name = 'a'}${b.name}<c:set target='${b}' property='name' value='b'/>${b.name}",
      /^aab$/,
    ],
    ['gives null for undefined', '${b.nothing == null}', /^true$/],
    [
      'has its failure put down to the property',
      caught('${b.lost}'),
      /Reading the property "lost" of .*Bean failed: Error: lost/,
    ],
    ['is not waited for where it does not say async', caught('${b.promised}'), /cannot print a promise/],
    ['is waited for in a page that awaits', `${TS}<% await null; %>\${b.name}`, /^first$/],
  ]) {
    const page = site.page(BEAN + text);
    it(title, async () => expect(await page()).to.match(expected));
  }

  const shared = site.page(`${BEAN}\${b.twice(b.twice(param.n))}`);
  it('keeps requests apart', async () => {
    expect(await Promise.all([1, 2, 3].map((n) => shared(`?n=${n}`)))).to.eql(['1111', '2222', '3333']);
  });
});
