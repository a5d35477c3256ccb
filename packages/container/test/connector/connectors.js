import { listen } from '../../dist/connector/listen.js';
import { listenWithNode } from '../../dist/connector/node/connector.js';
import { findUws } from '../../dist/connector/uws/search.js';

/** `{ entry, faults }` where uWebSockets.js loads, and else `{ problem }`. */
export const UWS = await findUws();
export const hasUws = 'entry' in UWS;
export const uwsHas = (fault) => hasUws && UWS.faults.includes(fault);

if (process.env.NODELET_TEST_SOUND_UWS && UWS.faults?.length !== 0)
  throw new Error(`NODELET_TEST_SOUND_UWS asks for a sound uWebSockets.js: ${JSON.stringify(UWS)}`);

/** `fallback` is the Node connector as it is where Node's parser cannot be used directly. */
export function listenOn(kind, handler, options) {
  const all = { host: '127.0.0.1', port: 0, ...options };
  return kind === 'fallback' ? listenWithNode(all, handler, null) : listen(kind, all, handler, () => {});
}

/** Defines a suite once for each of `kinds`. */
export function onEach(kinds, titleOf, define) {
  for (const kind of kinds) {
    describe(titleOf(kind), () => {
      before(function () {
        if (kind !== 'uws' || hasUws) return;
        // Where its binary needs a newer system, there is nothing that CI could install.
        console.log(`\n  Skipped, as ${UWS.problem}: ${titleOf(kind)}`);
        this.skip();
      });
      define(kind);
    });
  }
}
