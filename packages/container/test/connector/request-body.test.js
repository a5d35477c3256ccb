import { expect } from 'chai';
import { Guard } from '../../dist/connector/guard.js';
import { RequestBody } from '../../dist/connector/request-body.js';
import { DEFAULT_LIMITS } from '../../dist/settings/limits.js';
import { noise } from './rough-client.js';

const MIB = 1024 * 1024;

describe('a request body whose client cannot be held back', () => {
  function flooded(limits) {
    const supply = { warnings: [], losses: 0, bodyTaken() {}, bodyLost: () => supply.losses++ };
    supply.guard = new Guard({ limits: { ...DEFAULT_LIMITS, ...limits }, warn: (line) => supply.warnings.push(line) });
    const body = new RequestBody(supply, false);
    for (let at = 0; at < 8 * MIB; at += MIB / 2) body.add(noise(0, 8 * MIB).subarray(at, at + MIB / 2));
    return { body, supply, budget: supply.guard.spoolBudget };
  }

  it('waits in a file, and comes out whole and in order', () => {
    const { body, budget } = flooded();
    expect(budget.used).to.be.above(6 * MIB);
    const chunks = [];
    body.isComplete = true;
    body.read({ data: (chunk) => chunks.push(chunk), end: () => chunks.push(Buffer.from('.')) });
    expect(Buffer.concat(chunks).equals(Buffer.concat([noise(0, 8 * MIB), Buffer.from('.')]))).to.equal(true);
    expect(budget.used).to.equal(0);
  });

  it('leaves no file when nobody has read it by the end of the response', () => {
    const { body, budget } = flooded();
    body.release();
    body.add(noise(0, 2 * MIB));
    expect([budget.used, body.isFull]).to.eql([0, false]);
  });

  for (const [limit, flag] of [
    ['maxBodySize', '--max-body-size'],
    ['maxSpoolSize', '--max-spool-size'],
  ]) {
    it(`closes its connection at ${flag}, and logs that`, () => {
      const { supply, budget } = flooded({ [limit]: 3 * MIB });
      expect([supply.losses, budget.used]).to.eql([1, 0]);
      expect(supply.warnings.join('\n')).to.match(new RegExp(`^A connection was closed, .* 3145728 \\(${flag}\\)\\.$`));
    });
  }
});
