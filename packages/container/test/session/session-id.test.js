import { expect } from 'chai';
import { newSessionId } from '../../dist/session/session-id.js';

describe('session ids', () => {
  it('have 32 hexadecimal digits, and no half of one comes again, however many are made', () => {
    const ids = Array.from({ length: 1000 }, () => newSessionId());
    for (const id of ids) expect(id).to.match(/^[0-9A-F]{32}$/);
    expect(new Set(ids.flatMap((id) => [id.slice(0, 16), id.slice(16)])).size).to.equal(2000);
  });
});
