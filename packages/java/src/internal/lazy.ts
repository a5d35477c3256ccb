import { createRequire } from 'node:module';

/** A module of this package, named from the source root, that is loaded when it is first asked for. */
export function lazy<Module>(path: string): () => Module {
  let loaded: Module | undefined;
  return () => (loaded ??= createRequire(import.meta.url)(`../${path}`) as Module);
}
