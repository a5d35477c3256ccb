import { ArrayDeque, List } from '@nodelet/java/util';
import { ConcurrentLinkedQueue } from '@nodelet/java/util/concurrent';
import { expect } from 'chai';

describe('a deque', () => {
  it("is no list, but keeps a list's methods for the programs that call them", () => {
    for (const type of [ArrayDeque, ConcurrentLinkedQueue]) {
      const deque = new type([3, 1, 2, 1]);
      expect(deque).to.not.be.instanceOf(List);
      expect([deque.get(2), deque.indexOf(1), deque.lastIndexOf(1)]).to.eql([2, 1, 3]);
      expect([deque.set(3, 7), deque.removeAt(1), [...deque]]).to.eql([1, 1, [3, 2, 7]]);
      deque.sort(null);
      deque.replaceAll((element) => element * 2);
      expect([...deque]).to.eql([4, 6, 14]);
      deque.add(1, 5);
      deque.addAll(0, [1, 2]);
      deque.subList(1, 3).clear();
      const cursor = deque.listIterator(2);
      cursor.set(cursor.previous() * 10);
      expect([...deque]).to.eql([1, 50, 6, 14]);
    }
  });
});
