/** Both of its halves, in bytes. Short requests are served no faster with more. */
const ENOUGH = 8 * 1024 * 1024;
/** The last whose engine is known to take the flag below. One that does not would complain on standard error. */
const NEWEST_NODE = 24;

/** Whether the young generation may double, which it does in an application that keeps much alive. */
export function mayGrow(young: number, old: number): boolean {
  return young < Math.max(ENOUGH, old / 4);
}

/**
 * V8 doubles its young generation whenever the survivors so far add up to its size, so under a steady load it ends at
 * its largest however little is alive: a quarter of a small server's memory. Its limit cannot be set once Node runs, but
 * its growth can be switched off and on. A size that the user has given is left alone.
 *
 * It looks once a second, and whenever the result is called.
 */
export function restrainYoungGeneration(): () => void {
  const flags = [...process.execArgv, process.env.NODE_OPTIONS].join(' ');
  if (/semi[-_]space/.test(flags) || parseInt(process.versions.node) > NEWEST_NODE) return () => {};
  let growing = true;
  const look = (): void => {
    const v8 = process.getBuiltinModule('node:v8');
    const spaces = v8.getHeapSpaceStatistics();
    const sizeOf = (name: string): number => spaces.find((space) => space.space_name === name)?.space_size ?? 0;
    if (mayGrow(sizeOf('new_space'), sizeOf('old_space')) === growing) return;
    growing = !growing;
    v8.setFlagsFromString(`--semi-space-growth-factor=${growing ? 2 : 1}`);
  };
  setInterval(look, 1000).unref();
  return look;
}
