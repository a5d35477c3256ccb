import { Files } from './files.js';

const SCRIPT = /(?<!\.d)\.[mc]?[jt]s$/;
const NAME = String.raw`([\p{L}_][\p{L}\p{N}_]*)(?:\$[\p{L}\p{N}_$]*)?`;
/**
 * `async name(`, `name: async`, `name = async`, and the signature of an overload, `name(…): Promise<…>;`. What follows
 * a `$` tells one overload from another in code that an earlier `port` wrote.
 */
const DECLARATION = new RegExp(
  String.raw`\basync\s+${NAME}\s*[(<]|(?<![\p{L}\p{N}_$])${NAME}(?:\s*[:=]\s*\(?async\b|(?:<[^()\n]*>)?\([^()]*\): Promise<[^\n{]*;)`,
  'gu',
);

/**
 * The methods that an application declares `async`. A page meets its beans only at run time, and can wait only where its
 * code was written to. So it is written to wait at these names, and costs nothing at any other.
 */
export class AsyncMembers {
  static readonly NONE = new AsyncMembers(new Set(), false);

  readonly #names: ReadonlySet<string>;
  /** Whether anything at all is async, which may be a part of a constructor or a static initializer. */
  readonly any: boolean;

  private constructor(names: ReadonlySet<string>, any: boolean) {
    this.#names = names;
    this.any = any;
  }

  static ofClasses(root: string): AsyncMembers {
    const files = new Files(root);
    const paths = [...files.walk('/WEB-INF/classes/')].filter((path) => SCRIPT.test(path));
    return AsyncMembers.NONE.and(paths.map((path) => files.read(path)?.toString() ?? ''));
  }

  /** These, and those of more code. */
  and(sources: readonly string[]): AsyncMembers {
    const waiting = sources.filter((text) => /\basync\b/.test(text));
    if (waiting.length === 0) return this;
    const names = waiting.flatMap((text) => [...text.matchAll(DECLARATION)].map((found) => found[1] ?? found[2]));
    return new AsyncMembers(new Set([...this.#names, ...names]), true);
  }

  /** Null stands for a name that is known only at run time, here and below. */
  hasMethod(name: string | null): boolean {
    return name === null ? this.#names.size > 0 : this.#names.has(name);
  }

  hasGetter(property: string | null): boolean {
    return this.#hasAccessor('get', property) || this.#hasAccessor('is', property);
  }

  hasSetter(property: string | null): boolean {
    return this.#hasAccessor('set', property);
  }

  #hasAccessor(verb: string, property: string | null): boolean {
    if (property === null) return [...this.#names].some((name) => name.startsWith(verb));
    // The property of `getxAxis` is `xAxis`.
    return [property.slice(0, 1).toUpperCase() + property.slice(1), property].some((rest) =>
      this.#names.has(verb + rest),
    );
  }
}
