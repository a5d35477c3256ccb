import { listGet } from '@nodelet/java/internal/collections';
import { holding } from '@nodelet/java/runtime';
import { expect } from 'chai';

describe('an array of fractions that is handed over as an Object', () => {
  it('gives elements that print as in Java, in every dimension, and stays the same array', () => {
    const rows = [[1], null];
    expect(holding('double', rows)).to.equal(rows);
    expect(String(listGet(listGet(rows, 0), 0))).to.equal('1.0');
    expect([listGet(rows, 1), listGet(rows, 2), rows[0][0]]).to.eql([null, null, 1]);
    expect(String(listGet(holding('float', [Math.fround(1.1)]), 0))).to.equal('1.1');
  });
});
