import { collectGarbage } from '@nodelet/support/garbage';

/** Both of its halves, in bytes. Short requests are served no faster with more. */
const ENOUGH = 8 * 1024 * 1024;
/** The last whose engine is known to take the flags below. One that does not would complain on standard error. */
const NEWEST_NODE = 24;

const v8 = (): typeof import('node:v8') => process.getBuiltinModule('node:v8');

function sizeOf(space: string): number {
  return (
    v8()
      .getHeapSpaceStatistics()
      .find(({ space_name }) => space_name === space)?.space_size ?? 0
  );
}

function maySet(flag: RegExp): boolean {
  const given = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
  return !flag.test(given) && parseInt(process.versions.node) <= NEWEST_NODE;
}

/** Whether the young generation may double, which it does in an application that keeps much alive. */
export function mayGrow(young: number, old: number): boolean {
  return young < Math.max(ENOUGH, old / 4);
}

/**
 * V8 doubles its young generation whenever the survivors so far add up to its size, so under a steady load it ends at
 * its largest however little is alive: a quarter of a small server's memory. Its limit cannot be set once Node runs, but
 * its growth can be switched off and on. A size that the user has given is left alone.
 */
export function restrainYoungGeneration(): void {
  if (!maySet(/semi[-_]space/)) return;
  let growing = true;
  setInterval(() => {
    if (mayGrow(sizeOf('new_space'), sizeOf('old_space')) === growing) return;
    growing = !growing;
    v8().setFlagsFromString(`--semi-space-growth-factor=${growing ? 2 : 1}`);
  }, 1000).unref();
}

/**
 * On Node 24 each of these saves about 8 MiB under load. Loading the applications has grown the young generation past
 * what requests need, and one thorough collection shrinks it. Maglev, V8's middle compiler, speeds a start up, but a
 * server's hot code ends in the last compiler anyway, and the memory that Maglev works in is never given back.
 */
export function trimAfterStart(): void {
  // Node 20 has neither such a collection nor Maglev.
  if (parseInt(process.versions.node) < 22) return;
  if (maySet(/semi[-_]space/) && sizeOf('new_space') > ENOUGH && !mayGrow(ENOUGH, sizeOf('old_space')))
    collectGarbage({ type: 'major', flavor: 'last-resort' });
  if (maySet(/maglev/)) v8().setFlagsFromString('--no-maglev');
}
