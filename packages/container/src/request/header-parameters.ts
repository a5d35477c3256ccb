const PARAMETER = /;\s*([^\s;="]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g;

export interface HeaderParameter {
  /** In lower case. */
  readonly name: string;
  /** Without its quotes, but with any backslashes. */
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/** The `; name=value` parameters of a header such as `Content-Type`. */
export function headerParameters(header: string): HeaderParameter[] {
  return Array.from(header.matchAll(PARAMETER), (match) => ({
    name: match[1].toLowerCase(),
    value: match[2] ?? match[3].trim(),
    start: match.index,
    end: match.index + match[0].length,
  }));
}

export function headerParameter(header: string | null, name: string): string | null {
  if (header === null || !header.includes(';')) return null;
  return headerParameters(header).find((parameter) => parameter.name === name)?.value || null;
}

/** Whether a `Content-Type` is `type`, whatever its case and parameters. */
export function hasMediaType(contentType: string | null, type: string): boolean {
  return contentType === type || contentType?.split(';', 1)[0].trim().toLowerCase() === type;
}
