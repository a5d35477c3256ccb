type Collector = (...how: object[]) => void;

let collector: Collector | undefined;

/** A full collection, now. `how` is V8's options for its `gc` function. */
export function collectGarbage(...how: [] | [options: object]): void {
  if (collector === undefined) {
    process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
    collector = process.getBuiltinModule('node:vm').runInNewContext('gc') as Collector;
  }
  collector(...how);
}
