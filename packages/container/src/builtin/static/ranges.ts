/** From `start` up to, and not including, `end`. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** A request for more parts than this gets the whole file. */
const MAX_RANGES = 200;

/**
 * The parts of a file that a `Range` header asks for: none if the header is to be ignored, null if it cannot be met.
 * As on Tomcat, one bad range spoils them all, and so does a second overlap, as a request could ask for one file
 * thousands of times.
 */
export function parseRanges(header: string, size: number): ByteRange[] | null {
  const [, unit, list] = /^([\w-]+)\s*=(.*)$/.exec(header) ?? [];
  if (unit === undefined) return null;
  const items = list.split(',');
  if (unit.toLowerCase() !== 'bytes' || items.length > MAX_RANGES) return [];
  const ranges: ByteRange[] = [];
  let overlaps = 0;
  for (const item of items) {
    const range = parseRange(item.trim(), size);
    if (range === null) return null;
    overlaps += ranges.filter((other) => other.start < range.end && range.start < other.end).length;
    if (overlaps > 1) return null;
    ranges.push(range);
  }
  return ranges;
}

function parseRange(text: string, size: number): ByteRange | null {
  const [, first, last] = /^(\d{0,19})\s*-\s*(\d{0,19})$/.exec(text) ?? [];
  if (first === undefined) return null;
  const start = first === '' ? Math.max(0, size - Number(last)) : Number(first);
  const end = first === '' || last === '' ? size : Math.min(size, Number(last) + 1);
  return start < end ? { start, end } : null;
}

export function contentRange({ start, end }: ByteRange, size: number): string {
  return `bytes ${start}-${end - 1}/${size}`;
}

/** The body of a `multipart/byteranges` response, as its own bytes and ranges of the file in turn. */
export function multipartBody(
  ranges: readonly ByteRange[],
  size: number,
  type: string | null,
  boundary: string,
): (Buffer | ByteRange)[] {
  const opening = `\r\n--${boundary}\r\n${type === null ? '' : `Content-Type: ${type}\r\n`}`;
  return [
    ...ranges.flatMap((range) => [Buffer.from(`${opening}Content-Range: ${contentRange(range, size)}\r\n\r\n`), range]),
    Buffer.from(`\r\n--${boundary}--`),
  ];
}
