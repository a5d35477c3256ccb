import { Cursor, type JIterator } from '../../util/collections/iterator.js';
import { PatternSyntaxException } from '../../util/regex/index.js';

const GLOB_PART = /\\([^])|\[(!?)([^\]]+)\]|\{([^{}]*)\}|\*+|[^]/gu;
const literally = (text: string): string => text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');

function translated(glob: string): string {
  return glob.replace(GLOB_PART, (part, escaped?: string, not?: string, set?: string, choices?: string) => {
    if (set !== undefined) return `[${not && '^'}${literally(set)}]`;
    if (choices !== undefined) return `(?:${choices.split(',').map(translated).join('|')})`;
    if ('[{\\'.includes(part))
      throw new PatternSyntaxException(`"${part}" is not closed`, glob, glob.lastIndexOf(part));
    return part[0] === '*' ? '.*' : part === '?' ? '.' : literally(escaped ?? part);
  });
}

/** For the name of one file. */
export function globPattern(glob: string): RegExp {
  return new RegExp(`^${translated(glob)}$`, 'su');
}

/** The folder has been read when this is made, so there is nothing to close. */
export class DirectoryStream<T> implements Iterable<T> {
  readonly #entries: T[];

  constructor(entries: Iterable<T>) {
    this.#entries = [...entries];
  }

  iterator(): JIterator<T> {
    return new Cursor(this.#entries);
  }

  /** @inTurn forEachInTurn */
  forEach(action: (entry: T) => void): void {
    for (const entry of this.#entries) action(entry);
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#entries.values();
  }

  close(): void {}
}
