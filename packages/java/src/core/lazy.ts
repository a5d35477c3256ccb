import { createRequire } from 'node:module';

/**
 * A module of this package, named from the source root, that is loaded when it is first asked for. Node refuses that
 * while an `import()` of one of the same modules is under way; the next call succeeds.
 */
export function lazy<Module>(path: string): () => Module {
  let loaded: Module | undefined;
  return () => (loaded ??= createRequire(import.meta.url)(`../${path}`) as Module);
}
