import { deepStrictEqual } from 'node:assert';
import { expect } from 'chai';

/** The files beside this one were written by the first release, and must stay readable. Never write them again. */
export const SAMPLE_ID = '0123456789ABCDEF0123456789ABCDEF';

export async function expectSample(browser, node) {
  expect(await (await browser.fetch(node, '/private')).text()).to.equal('ann');
  await browser.run(node, ({ session }) => {
    const cart = session.getAttribute('cart');
    expect([cart.labels(), cart.lines[0].cart === cart]).to.eql([['tea SMALL', 'jam huge'], true]);
    deepStrictEqual(session.getAttribute('plain'), [
      new Map([['at', new Date(5)]]),
      new Set([1n]),
      Uint8Array.of(1, 255),
      { none: undefined, far: Infinity },
    ]);
    expect(String(session.getAttribute('java'))).to.equal(
      '[{price=1.50}, 2.0, fr_CA, 2024-02-29, MONDAY, [b, a], text]',
    );
    expect(session.getMaxInactiveInterval()).to.equal(0);
  });
  expect(node.logs).to.eql([]);
}
