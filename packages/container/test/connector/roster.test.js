import { expect } from 'chai';
import fc from 'fast-check';
import { Roster } from '../../dist/connector/roster.js';

describe('a roster', () => {
  it('holds what a set does, through any comings and goings', () => {
    const steps = fc.array(fc.tuple(fc.nat(4), fc.boolean()), { maxLength: 40 });
    const follows = (moves) => {
      const items = Array.from({ length: 5 }, (_, id) => ({ id, slot: -1 }));
      const [roster, set] = [new Roster(), new Set()];
      for (const [id, leaves] of moves) {
        if (leaves) expect(roster.delete(items[id])).to.equal(set.delete(items[id]));
        else if (!set.has(items[id])) for (const each of [roster, set]) each.add(items[id]);
        expect(roster.size).to.equal(set.size);
        expect([...roster]).to.have.members([...set]);
      }
    };
    fc.assert(fc.property(steps, follows), { seed: 1 });
  });
});
