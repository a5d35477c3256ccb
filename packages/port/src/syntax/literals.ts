/** The values of Java's literals. */

const ESCAPES: Record<string, string> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', s: ' ', '\n': '' };

function unescape(text: string): string {
  // Unicode escapes come first, as one of them may stand for the backslash of another escape.
  return text
    .replace(/\\\\|\\u+([0-9a-fA-F]{4})/g, (all, hex?: string) => (hex ? String.fromCharCode(parseInt(hex, 16)) : all))
    .replace(/\\(?:([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g, (_, octal: string | undefined, char: string) =>
      octal ? String.fromCharCode(parseInt(octal, 8)) : (ESCAPES[char] ?? char),
    );
}

function textBlock(literal: string): string {
  const lines = literal.slice(literal.indexOf('\n') + 1, -3).split('\n');
  const counted = lines.filter((line, index) => line.trim() !== '' || index === lines.length - 1);
  const indent = counted.reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return unescape(lines.map((line) => line.slice(indent).trimEnd()).join('\n'));
}

/** A string, a text block or a character. */
export function textValue(literal: string): string {
  return literal.startsWith('"""') ? textBlock(literal) : unescape(literal.slice(1, -1));
}

/** An integer, which in hexadecimal, octal and binary may have its sign bit set. */
export function integerValue(literal: string): { value: bigint; isLong: boolean } {
  const isLong = /l$/i.test(literal);
  const digits = literal.replace(/_|l$/gi, '');
  const value = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
  return { value: digits.startsWith('0') ? BigInt.asIntN(isLong ? 64 : 32, value) : value, isLong };
}

export function floatingValue(literal: string): { value: number; isFloat: boolean } {
  const digits = literal.replace(/_|[fd]$/gi, '');
  const hex = /^0x([^.p]*)\.?([^p]*)p(.+)/i.exec(digits);
  const value = hex ? parseInt(hex[1] + hex[2], 16) * 2 ** (Number(hex[3]) - 4 * hex[2].length) : Number(digits);
  const isFloat = /f$/i.test(literal);
  return { value: isFloat ? Math.fround(value) : value, isFloat };
}
