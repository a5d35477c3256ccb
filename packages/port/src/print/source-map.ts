/** The marks of a printed text, by line and column. */
import type { Segment } from '@nodelet/support/source-map';
import type { MappedText } from './mapped-text.js';

export interface Origins {
  /** As messages name them. */
  readonly files: string[];
  readonly lines: Segment[][];
}

/**
 * Each line begins with a segment of its own, since tools do not look for one on the lines above.
 * @param lineEnd what the reader of the text takes for one
 */
export function originsOf({ text, marks }: MappedText, lineEnd: RegExp): Origins {
  const files = new Map<string, number>();
  const starts = [0, ...Array.from(text.matchAll(lineEnd), (end) => end.index + end[0].length)];
  let next = 0;
  const lines = starts.map((start, index) => {
    while (marks[next + 1]?.offset <= start) next++;
    const segments: Segment[] = [];
    for (let at = next; marks[at]?.offset < (starts[index + 1] ?? text.length); at++) {
      const { offset, origin } = marks[at];
      if (!origin) continue;
      const { file, line, column } = origin.source.locate(origin.start);
      if (!files.has(file)) files.set(file, files.size);
      segments.push([Math.max(offset - start, 0), files.get(file)!, line - 1, column - 1]);
    }
    return segments;
  });
  return { files: [...files.keys()], lines };
}
