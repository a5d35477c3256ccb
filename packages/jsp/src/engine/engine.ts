import { fileURLToPath } from 'node:url';
import type { ServletContext } from '@nodelet/servlet-api';
import { Units } from '../compiler/unit.js';
import { Files } from '../sources/files.js';
import { Linker } from './linker.js';
import { Modules } from '../sources/modules.js';
import { fileIn, translatedPagesOf } from '../sources/translated-pages.js';

const engines = new WeakMap<ServletContext, Engine>();

/** What the JSP servlets of one application share. */
export class Engine {
  readonly #context: ServletContext;
  readonly #root: string;
  readonly #modules: Modules;
  #linker: Linker | undefined;

  private constructor(context: ServletContext) {
    this.#context = context;
    this.#root = context.getRealPath('/')!;
    this.#modules = new Modules(this.#root, context.getClassLoader());
  }

  static of(context: ServletContext): Engine {
    if (!engines.has(context)) engines.set(context, new Engine(context));
    return engines.get(context)!;
  }

  get development(): boolean {
    return this.#context.getAttribute('nodelet.development') === true;
  }

  /** In development each page has a linker of its own, whose files are then just those that the page depends on. */
  linker(): Linker {
    if (!this.development) return (this.#linker ??= this.#newLinker(false));
    this.#modules.forgetFailures();
    return this.#newLinker(true);
  }

  #newLinker(watch: boolean): Linker {
    const context = this.#context;
    const locate = (path: string): string | null => {
      const url = context.getResource(path);
      return fileIn(translatedPagesOf(context.getClassLoader()), path) ?? (url && fileURLToPath(url));
    };
    const version = Number(`${context.getEffectiveMajorVersion()}.${context.getEffectiveMinorVersion()}`);
    const settings = { config: context.getJspConfigDescriptor(), version };
    return new Linker(new Units(new Files(this.#root, { locate, watch }), this.#modules, settings));
  }
}
