import { expect } from 'chai';
import { urlPatternDoubt, urlPatternFault } from '../../dist/model/url-pattern.js';

describe('url patterns', () => {
  for (const pattern of ['', '/', '/*', '/a', '/a/b/*', '/a.b/', '*.do']) {
    it(`finds nothing wrong with "${pattern}"`, () => {
      expect([urlPatternFault(pattern), urlPatternDoubt(pattern)]).to.eql([null, null]);
    });
  }

  for (const [pattern, remedy] of [
    ['a', 'Use "/a"'],
    ['*', 'Use "/*"'],
    ['.do', 'Use "*.do"'],
    ['/*.do', 'Use "/*" or "*.do"'],
    ['shop/list*.do', 'Use "/shop/*" or "*.do"'],
    ['*.do/*', 'Use "*.do"'],
    ['/a\n/b', 'a url-pattern of its own'],
  ]) {
    it(`refuses ${JSON.stringify(pattern)}`, () => expect(urlPatternFault(pattern)).to.include(remedy));
  }

  for (const [pattern, remedy] of [
    ['/a*', 'use "/a/*"'],
    ['/a/*/b', 'use "/a/*"'],
    ['/**', 'use "/*"'],
    ['*.tar.gz', 'Use "*.gz"'],
    ['*.*', 'Use "/*"'],
  ]) {
    it(`allows but doubts "${pattern}"`, () => {
      expect(urlPatternFault(pattern)).to.equal(null);
      expect(urlPatternDoubt(pattern)).to.include(remedy);
    });
  }
});
