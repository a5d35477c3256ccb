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
  return `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;
}
