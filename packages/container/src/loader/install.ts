import Module from 'node:module';
import { load, resolve } from './hooks.js';

interface ModuleInternals {
  registerHooks?(hooks: object): void;
  _resolveFilename(request: string, ...rest: unknown[]): string;
}

let installed = false;

/** Teaches this process to load applications' code. Other modules load as before. */
export function installHooks(): void {
  if (installed) return;
  installed = true;
  process.setSourceMapsEnabled(true);
  const internals = Module as unknown as ModuleInternals;
  if (internals.registerHooks) internals.registerHooks({ resolve, load });
  else Module.register('./hooks.js', import.meta.url);

  // `require` does not go through `register`'s hooks, and ignores the parent that `registerHooks`' name.
  const original = internals._resolveFilename.bind(Module);
  const own = new Module(import.meta.filename);
  own.filename = import.meta.filename;
  own.paths = Module.createRequire(import.meta.url).resolve.paths('@nodelet/java') ?? [];
  internals._resolveFilename = (request, parent, ...rest) =>
    original(request, request.startsWith('@nodelet/') ? own : parent, ...rest);
}
