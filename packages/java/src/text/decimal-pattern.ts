import { IllegalArgumentException } from '../core/exceptions.js';

/** What a `DecimalFormat` pattern says. Prefixes and suffixes keep their quotes and special characters. */
export interface DecimalPattern {
  affixes: [positivePrefix: string, positiveSuffix: string, negativePrefix: string, negativeSuffix: string];
  minInteger: number;
  maxInteger: number;
  minFraction: number;
  maxFraction: number;
  groupingSize: number;
  isGrouped: boolean;
  showsPoint: boolean;
  /** The fewest digits of the exponent; 0 if there is none. */
  exponentDigits: number;
  multiplier: number;
  isCurrency: boolean;
}

const UNLIMITED = 2 ** 31 - 1;

/** A prefix, digits, an exponent, and a suffix, in which Java also counts stray digit characters as digits. */
const SUBPATTERN = /((?:'[^']*'|[^#0,.;'])*)([#0,.]*)(E0*)?((?:'[^']*'|[^;'])*)(;|$)/y;

const unquoted = (text: string): string => text.replace(/'[^']*'/g, '');

export function parseDecimalPattern(pattern: string): DecimalPattern {
  const fail = (what: string): never => {
    throw new IllegalArgumentException(`${what} "${pattern}"`);
  };
  const read = (): string[] => {
    const [, prefix, digits, exponent = '', tail] = SUBPATTERN.exec(pattern) ?? fail('Malformed pattern');
    if (exponent === 'E' || (exponent && !/[#0]/.test(digits))) fail('Malformed exponential pattern');
    const suffix = tail.replace(/('[^']*')|[#0,.]/g, '$1');
    return [prefix, digits + unquoted(tail).replace(/[^#0,.]/g, ''), exponent, suffix];
  };
  SUBPATTERN.lastIndex = 0;
  const [prefix, number, exponent, suffix] = read();
  const negative = SUBPATTERN.lastIndex < pattern.length ? read() : null;
  const [grouped, fraction, extra] = number.split('.') as [string, string?, string?];
  const whole = grouped.replaceAll(',', '');
  const digits = whole + (fraction ?? '').replaceAll(',', '');
  if (extra !== undefined) fail('Multiple decimal separators in pattern');
  if (/0#+0/.test(digits)) fail("Unexpected '0' in pattern");
  if (
    /0#|,$/.test(grouped.replace(/,(?=.)/g, '')) ||
    /,|#0/.test(fraction ?? '') ||
    (fraction === undefined && /0#/.test(whole))
  )
    fail('Malformed pattern');
  const specials = unquoted(prefix + suffix);
  if (/[%‰].*[%‰]/s.test(specials)) fail('Too many percent/per mille characters in pattern');
  const zeros = (text = ''): number => text.replaceAll('#', '').length;
  // Java reads "#.##" as "0.##" and ".##" as ".0#".
  const impliesZero = fraction !== undefined && digits !== '' && zeros(digits) === 0;
  const hasOwnNegative = negative !== null && (negative[0] !== prefix || negative[3] !== suffix);
  return {
    affixes: hasOwnNegative ? [prefix, suffix, negative[0], negative[3]] : [prefix, suffix, `-${prefix}`, suffix],
    minInteger: impliesZero && whole ? 1 : zeros(whole),
    maxInteger: exponent ? whole.length : UNLIMITED,
    minFraction: impliesZero && !whole ? 1 : zeros(fraction),
    maxFraction: pattern === '' ? UNLIMITED : (fraction?.length ?? 0),
    groupingSize: pattern === '' ? 3 : grouped.includes(',') ? grouped.length - grouped.lastIndexOf(',') - 1 : 0,
    isGrouped: pattern === '' || grouped.includes(','),
    showsPoint: fraction !== undefined && (fraction === '' || whole === ''),
    exponentDigits: Math.max(0, exponent.length - 1),
    multiplier: specials.includes('%') ? 100 : specials.includes('‰') ? 1000 : 1,
    isCurrency: specials.includes('¤'),
  };
}

export function printDecimalPattern(pattern: DecimalPattern): string {
  const { affixes, minInteger, groupingSize, isGrouped, minFraction, exponentDigits } = pattern;
  const count = exponentDigits ? pattern.maxInteger : Math.max(groupingSize, minInteger) + 1;
  let number = '';
  for (let i = count; i > 0; i--)
    number += (i < count && isGrouped && i % groupingSize === 0 ? ',' : '') + (i <= minInteger ? '0' : '#');
  if (pattern.maxFraction > 0 || pattern.showsPoint)
    number += `.${'0'.repeat(minFraction).padEnd(Math.min(pattern.maxFraction, 340), '#')}`;
  if (exponentDigits) number += `E${'0'.repeat(exponentDigits)}`;
  const positive = affixes[0] + number + affixes[1];
  return affixes[2] === `-${affixes[0]}` && affixes[3] === affixes[1]
    ? positive
    : `${positive};${affixes[2]}${number}${affixes[3]}`;
}
