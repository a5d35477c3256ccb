import type { Awaitable, ServletConfig } from '@nodelet/servlet-api';
import { type Executable, toExecutable } from '../compiler/executable.js';
import { TagFileLink } from '../compiler/links.js';
import { generate, type Generated } from '../compiler/module.js';
import type { Units } from '../compiler/unit.js';
import { type Definition, Page } from '../runtime/page.js';
import type { TagFile } from '../runtime/tag-file.js';

interface Compiled {
  readonly generated: Generated;
  readonly executable: Executable;
}

/** Runs `attempt` again for as long as it turns out to need something that has yet to be loaded. */
export function withModules<T>(units: Units, attempt: () => T): Awaitable<T> {
  const { modules } = units;
  try {
    const result = attempt();
    if (!modules.lacking) return result;
  } catch (error) {
    if (!modules.lacking) throw error;
  }
  return modules.load().then(() => withModules(units, attempt));
}

/** Compiles pages with the tag files that they call. A tag file is compiled once for all of them. */
export class Linker {
  readonly units: Units;
  readonly #tagFiles = new Map<string, TagFile>();

  constructor(units: Units) {
    this.units = units;
  }

  /** Synchronous if the classes that the page needs are loaded. */
  page(path: string, config: ServletConfig): Awaitable<Page> {
    return withModules(this.units, () => {
      const compiled = this.#compile(path);
      // What is missing stands as undefined in the code, so none of it may run.
      return this.units.modules.lacking ? null! : this.#link(compiled, config);
    });
  }

  /** The page first, then the tag files that are new. */
  #compile(path: string): Compiled[] {
    const paths = new Set([path]);
    const compiled: Compiled[] = [];
    for (const next of paths) {
      const generated = generate(this.units.get(next), this.units);
      compiled.push({ generated, executable: toExecutable(generated, this.units.files.root) });
      for (const link of generated.links.values) {
        if (link instanceof TagFileLink && !this.#tagFiles.has(link.path)) paths.add(link.path);
      }
    }
    return compiled;
  }

  #link([page, ...tags]: Compiled[], config: ServletConfig): Page {
    const added = new Map<string, TagFile>();
    for (const { unit, dynamic } of tags.map(({ generated }) => generated)) {
      added.set(unit.path, { info: unit.tag!, dynamic, definition: null! });
    }
    const resolve = (link: unknown): unknown =>
      link instanceof TagFileLink ? (added.get(link.path) ?? this.#tagFiles.get(link.path)) : link;
    const define = ({ generated, executable }: Compiled, servlet: Page | null): Definition =>
      executable(generated.links.values.map(resolve), servlet);

    for (const tag of tags) added.get(tag.generated.unit.path)!.definition = define(tag, null);
    for (const [path, file] of added) this.#tagFiles.set(path, file);
    return new Page(config, page.generated.settings, (servlet) => define(page, servlet));
  }
}
