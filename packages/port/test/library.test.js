import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { extractLibrary } from '../dist/library/extract.js';
import { libraryClass } from '../dist/library/library.js';
import { describe as describeType } from '../dist/model/types.js';

function signatures(packageName, className, name) {
  return libraryClass(packageName, className)
    .members.methods.get(name)
    .map(({ scriptName, parameters, result, form, waits }) => {
      return `${form} ${describeType(result)} ${scriptName}(${parameters.map(describeType)}) ${waits}`;
    });
}

describe("the translator's knowledge of the library", () => {
  it('is what the declarations say today', function () {
    this.timeout(120_000);
    const built = readFileSync(new URL('../dist/library.json', import.meta.url), 'utf8');
    expect(JSON.stringify(extractLibrary()) === built, 'library.json is stale: run npm run build').to.equal(true);
  });

  it("has Java's types, names and waits", () => {
    expect(signatures('javax.servlet.http', 'HttpSession', 'getCreationTime')).to.eql([
      'plain long getCreationTime() never',
    ]);
    expect(signatures('jakarta.servlet', 'FilterChain', 'doFilter')).to.eql([
      'plain void doFilter(ServletRequest,ServletResponse) maybe',
    ]);
    expect(signatures('java.lang', 'String', 'charAt')).to.eql(['self char charAt(int) never']);
    expect(signatures('java.util.function', 'Predicate', 'test')).to.eql(['function boolean test(T) never']);
    expect(signatures('java.util', 'List', 'remove')).to.include('plain E removeAt(int) never');
    expect(signatures('java.lang', 'Thread', 'sleep')[0]).to.match(/always$/);
    expect([libraryClass('java.sql', 'Struct'), libraryClass('java.util', 'constructor')]).to.eql([null, null]);
  });
});
