/** The format strings of `String.format` and `printf`. */
import { lazy } from '../../core/lazy.js';
import { longToBigInt } from '../../core/numbers.js';
import { classNameOf, hashCode, isBigNumber, isWhole, nonNull, stringOf } from '../../core/values.js';
import { RoundingMode } from '../../math/rounding.js';
import { Digits, group, inScript } from '../../math/digits.js';
import { numberData } from '../../locales/locale-data.js';
import {
  FormatFlagsConversionMismatchException,
  IllegalFormatConversionException,
  IllegalFormatPrecisionException,
  MissingFormatArgumentException,
  MissingFormatWidthException,
  UnknownFormatConversionException,
} from '../exceptions.js';
import { Locale } from '../locales/locale.js';

const dateConversions = lazy<typeof import('../../text/formatter-dates.js')>('text/formatter-dates.js');

const SPECIFIER = /%(?:(?:(\d+)\$)?([-#+ 0,(<]*)([1-9]\d*)?(?:\.(\d+))?([tT]?[a-zA-Z%])|([^]?))/g;
/** The flags that each conversion takes, beside `-` and `<`. */
const FLAGS: Record<string, string | undefined> = {
  b: '',
  h: '',
  s: '',
  c: '',
  d: '+ 0,(',
  o: '#0',
  x: '#0',
  e: '#+ 0(',
  f: '#+ 0,(',
  g: '+ 0,(',
  t: '',
  '%': '',
  n: '',
};

interface Specifier {
  readonly kind: string;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly locale: Locale;
}

export function mismatch(kind: string, value: NonNullable<unknown>): never {
  throw new IllegalFormatConversionException(`${kind} != ${classNameOf(value)}`);
}

function signed({ flags, width }: Specifier, isNegative: boolean, body: string, prefix = '', zero = '0'): string {
  const positive = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const [before, after] = !isNegative ? [positive, ''] : flags.includes('(') ? ['(', ')'] : ['-', ''];
  return (
    before + prefix + body.padStart(flags.includes('0') ? width - (before + prefix + after).length : 0, zero) + after
  );
}

function localized(specifier: Specifier, isNegative: boolean, whole: string, fraction = '', exponent = ''): string {
  const { decimal, grouping, zero } = numberData(specifier.locale);
  const point = fraction || specifier.flags.includes('#') ? decimal : '';
  const body = (specifier.flags.includes(',') ? group(whole, 3, grouping) : whole) + point + fraction + exponent;
  return signed(specifier, isNegative, inScript(body, zero), '', zero);
}

function integer(specifier: Specifier, value: NonNullable<unknown>): string {
  const { kind, flags } = specifier;
  const isPlain =
    typeof value === 'bigint' ? BigInt.asIntN(64, value) === value : typeof value === 'number' && isWhole(value);
  const isBig = typeof value === 'bigint' || (isBigNumber(value) && !('scale' in value));
  let exact = isPlain ? longToBigInt(value as number) : isBig ? BigInt(stringOf(value)) : mismatch(kind, value);
  if (kind !== 'd' && isPlain && exact < 0n) exact = BigInt.asUintN(exact >= -(2 ** 31) ? 32 : 64, exact);
  const size = exact < 0n ? -exact : exact;
  if (kind === 'd') return localized(specifier, exact < 0n, String(size));
  return signed(
    specifier,
    exact < 0n,
    size.toString(kind === 'x' ? 16 : 8),
    flags.includes('#') ? (kind === 'x' ? '0x' : '0') : '',
  );
}

function floating(specifier: Specifier, value: NonNullable<unknown>): string {
  const { kind, flags, precision = 6 } = specifier;
  const number = typeof value === 'number' || value instanceof Number ? +value : null;
  if (number !== null && !Number.isFinite(number)) {
    return Number.isNaN(number)
      ? 'NaN'
      : signed({ ...specifier, flags: flags.replace('0', '') }, number < 0, 'Infinity');
  }
  const digits =
    number !== null
      ? Digits.of(number, false)
      : isBigNumber(value) && 'scale' in value
        ? Digits.parse(value.toString())
        : mismatch(kind, value);
  const significant = kind === 'f' ? digits.point + precision : kind === 'e' ? precision + 1 : precision || 1;
  const rounded = digits.round(significant, RoundingMode.HALF_UP);
  const exponent = rounded.digits === '' ? 0 : rounded.point - 1;
  const isScientific = kind === 'e' || (kind === 'g' && (exponent < -4 || exponent >= significant));
  const shown = isScientific ? rounded.withPoint(1) : rounded;
  const places = kind === 'f' ? precision : significant - 1 - (isScientific ? 0 : exponent);
  const suffix = isScientific ? `e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}` : '';
  return localized(specifier, digits.isNegative, shown.whole() || '0', shown.fraction().padEnd(places, '0'), suffix);
}

function convert(specifier: Specifier, conversion: string, value: unknown): string {
  const { kind, precision } = specifier;
  if (kind === 'b') return String(value != null && value !== false).slice(0, precision);
  if (value == null || kind === 's') return stringOf(value).slice(0, precision);
  if (kind === 'h') return (hashCode(value) >>> 0).toString(16).slice(0, precision);
  if (kind === 't') return dateConversions().convertDate(conversion[1], value, specifier.locale);
  if (kind !== 'c') return 'dox'.includes(kind) ? integer(specifier, value) : floating(specifier, value);
  if (typeof value === 'string' && value.length === 1) return value;
  return typeof value === 'number' && isWhole(value) ? String.fromCodePoint(value) : mismatch(kind, value);
}

function check({ kind, flags, width, precision }: Specifier, conversion: string, written: string): void {
  const allowed = FLAGS[kind];
  if (allowed === undefined || /^([DOFN]|[tT])$/.test(conversion))
    throw new UnknownFormatConversionException(`Conversion = '${conversion}'`);
  if (!width && /[-0]/.test(flags)) throw new MissingFormatWidthException(written);
  if (precision !== undefined && 'cdoxt%n'.includes(kind)) throw new IllegalFormatPrecisionException(String(precision));
  const refused = [...flags].find((flag) => !`-<${allowed}`.includes(flag));
  if (refused) throw new FormatFlagsConversionMismatchException(`Conversion = ${kind}, Flags = ${refused}`);
}

/** Formats the arguments of a `format` method: a locale or none, a format string, and its values. */
export function format(parts: readonly unknown[]): string {
  const hasLocale = typeof parts[0] !== 'string';
  const locale = hasLocale ? ((parts[0] as Locale | null) ?? Locale.ROOT) : Locale.getDefault();
  const [pattern, ...values] = hasLocale ? parts.slice(1) : parts;
  let [next, last] = [0, -1];
  return nonNull(pattern as string).replace(SPECIFIER, (written, ...groups: (string | undefined)[]) => {
    const [position, flags = '', width = 0, precision, conversion, stray] = groups;
    if (conversion === undefined) throw new UnknownFormatConversionException(`Conversion = '${stray || '%'}'`);
    const kind = conversion[0].toLowerCase();
    const specifier = {
      kind,
      flags,
      width: +width,
      precision: precision === undefined ? undefined : +precision,
      locale,
    };
    check(specifier, conversion, written);
    let text = kind === 'n' ? '\n' : '%';
    if (kind !== 'n' && kind !== '%') {
      if (!flags.includes('<')) last = position ? +position - 1 : next++;
      if (!(last in values)) throw new MissingFormatArgumentException(`Format specifier '${written}'`);
      text = convert(specifier, conversion, values[last]);
    }
    if (conversion[0] !== kind) text = text.toUpperCase();
    return flags.includes('-') ? text.padEnd(+width) : text.padStart(+width);
  });
}
