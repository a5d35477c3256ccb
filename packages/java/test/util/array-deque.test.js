import { ArrayDeque } from '@nodelet/java/util';
import { ConcurrentLinkedQueue } from '@nodelet/java/util/concurrent';
import { expect } from 'chai';

describe('a deque, in code that an earlier port wrote,', () => {
  it("removes by value where the Java said remove(2), as Java's does", () => {
    for (const type of [ArrayDeque, ConcurrentLinkedQueue]) {
      const deque = new type([1, 2, 3]);
      expect([deque.removeAt(2), deque.removeAt(7), [...deque]]).to.eql([true, false, [1, 3]]);
    }
  });
});
