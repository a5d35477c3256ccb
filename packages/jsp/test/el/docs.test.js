import { expect } from 'chai';
import { readDoc } from '../../../../test-support/docs.js';
import { print } from './evaluate.js';

describe('docs/expression-language.md', () => {
  it('shows what each expression of its first table prints', () => {
    const rows = [...readDoc('expression-language.md').matchAll(/^\| `\$\{(.*)\}` +\| `(.*)` +\|$/gm)];
    expect(rows).not.to.have.length(0);
    expect(rows.map(([, expression]) => print(expression))).to.eql(rows.map(([, , printed]) => printed));
  });
});
