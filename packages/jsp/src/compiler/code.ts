import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Segment, sourceMapComment } from '@nodelet/support/source-map';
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
    const sources = new Map<string, number>();
    const lines = this.origins.map(({ source, start, verbatim }, index) =>
      source.placesFrom(start, verbatim ? this.lines[index].length : 1).map((place): Segment => {
        const url = place.url ?? pathToFileURL(join(root, place.file)).href;
        if (!sources.has(url)) sources.set(url, sources.size);
        return [place.after, sources.get(url)!, place.line - 1, place.column - 1];
      }),
    );
    return `${this.lines.join('\n')}\n${sourceMapComment({ sources: [...sources.keys()], lines })}`;
  }
}
