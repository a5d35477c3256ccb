import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Source } from '../parser/source.js';

export interface Origin {
  readonly source: Source;
  readonly start: number;
  /** The line is a script's own text, so its columns are the source's. */
  readonly verbatim?: boolean;
}

/** A string literal that holds nothing that JavaScript counts as a line break. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
}

/** Generated code, with the place in a page that each line comes from. */
export class Code {
  readonly lines: string[] = [];
  readonly origins: Origin[] = [];

  add(line: string, origin: Origin): void {
    this.lines.push(line);
    this.origins.push(origin);
  }

  /** A script as it is written, from `start` on. */
  addScript(text: string, source: Source, start: number): void {
    const ends = /\r\n?|[\n\u2028\u2029]/g;
    const written = new RegExp(ends);
    written.lastIndex = start;
    for (const line of text.split(ends)) {
      this.add(line, { source, start, verbatim: true });
      start = written.test(source.text) ? written.lastIndex : (written.lastIndex = source.text.length);
    }
  }

  append(other: Code): void {
    other.lines.forEach((line, i) => this.add(line, other.origins[i]));
  }

  /** The text, with a source map in a closing comment. */
  withMap(root: string): string {
    const files = new Map<string, number>();
    let before = [0, 0, 0];
    const mappings = this.origins.map(({ source, start }) => {
      const { file, line, column } = source.locate(start);
      if (!files.has(file)) files.set(file, files.size);
      const place = [files.get(file)!, line - 1, column - 1];
      const segment = [0, ...place.map((value, i) => value - before[i])].map(vlq).join('');
      before = place;
      return segment;
    });
    const sources = [...files.keys()].map((file) => pathToFileURL(join(root, file)).href);
    // Without contents, esbuild would look for the files.
    const map = { version: 3, sources, sourcesContent: sources.map(() => ''), names: [], mappings: mappings.join(';') };
    const data = Buffer.from(JSON.stringify(map)).toString('base64');
    return `${this.lines.join('\n')}\n//# sourceMappingURL=data:application/json;base64,${data}`;
  }
}

const BASE_64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

function vlq(value: number): string {
  let [rest, digits] = [value < 0 ? (-value << 1) | 1 : value << 1, ''];
  do {
    digits += BASE_64[(rest & 31) | (rest > 31 ? 32 : 0)];
    rest >>>= 5;
  } while (rest > 0);
  return digits;
}
