/** Where generated text comes from. */

/** From `column` on, a line comes from that place in one of the sources. All count from 0. */
export type Segment = readonly [column: number, source: number, sourceLine: number, sourceColumn: number];

export interface Mapping {
  /** `file:` URLs. */
  readonly sources: readonly string[];
  /** For each line of the generated text, in the order of their columns. */
  readonly lines: readonly (readonly Segment[])[];
}

/**
 * What the port says of a page when it translates an application only to run it. The folder is thrown away with the
 * run, so the format is private to one release.
 */
export interface PageOrigins extends Mapping {
  /** For each source, its path in the application. With no `lines`, the page is a copy of the only one. */
  readonly names: readonly string[];
}

/** Where they are in the application, for a page's path with no slash before it. */
export const originsPath = (page: string): string => `WEB-INF/port-origins/${page}.json`;

const BASE_64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

function vlq(value: number): string {
  let [rest, digits] = [value < 0 ? (-value << 1) | 1 : value << 1, ''];
  do {
    digits += BASE_64[(rest & 31) | (rest > 31 ? 32 : 0)];
    rest >>>= 5;
  } while (rest > 0);
  return digits;
}

function numbersIn(encoded: string): number[] {
  const numbers: number[] = [];
  let [value, shift] = [0, 0];
  for (const digit of Array.from(encoded, (char) => BASE_64.indexOf(char))) {
    value += (digit & 31) << shift;
    shift += 5;
    if (digit > 31) continue;
    numbers.push(value & 1 ? -(value >>> 1) : value >>> 1);
    [value, shift] = [0, 0];
  }
  return numbers;
}

const PREFIX = '//# sourceMappingURL=data:application/json;base64,';

/** The source map that ends a script, without its names. Null if there is none. */
export function readSourceMap(script: string): (Mapping & { readonly comment: string }) | null {
  const start = script.lastIndexOf(PREFIX);
  if (start < 0) return null;
  const comment = script.slice(start).split('\n', 1)[0];
  const json = Buffer.from(comment.slice(PREFIX.length), 'base64').toString();
  const { sources, mappings } = JSON.parse(json) as { sources: string[]; mappings: string };
  let last: Segment = [0, 0, 0, 0];
  const lines = mappings.split(';').map((line) => {
    last = [0, last[1], last[2], last[3]];
    return (line === '' ? [] : line.split(',')).map((encoded) => {
      const [column, source = 0, sourceLine = 0, sourceColumn = 0] = numbersIn(encoded);
      return (last = [last[0] + column, last[1] + source, last[2] + sourceLine, last[3] + sourceColumn]);
    });
  });
  return { sources, lines, comment };
}

/** A source map, as the comment that ends a script. It leaves it to a debugger to read the sources. */
export function sourceMapComment({ sources, lines }: Mapping): string {
  let before: Segment = [0, 0, 0, 0];
  const mappings = lines.map((segments) => {
    before = [0, before[1], before[2], before[3]];
    const encoded = segments.map((segment) => {
      const steps = segment.map((value, index) => value - before[index]);
      before = segment;
      return steps.map(vlq).join('');
    });
    return encoded.join(',');
  });
  const map = { version: 3, sources, names: [], mappings: mappings.join(';') };
  return PREFIX + Buffer.from(JSON.stringify(map)).toString('base64');
}
