/** What beans keep in a field to do their work with. Java can serialize these, so its code does not mark them transient. */
import { HIDDEN_STATE } from '@nodelet/java/internal/hidden-state';
import { SecureRandom } from '@nodelet/java/security';
import { DecimalFormat, DecimalFormatSymbols, SimpleDateFormat } from '@nodelet/java/text';
import { type Calendar, type JDate, Random } from '@nodelet/java/util';
import { Pattern } from '@nodelet/java/util/regex';
import { type Kind, kind } from './kind.js';

type Accessors = Record<string, (value?: unknown) => unknown>;

/** Content that getters give and setters take back. The order is part of the stored format. */
function properties<T extends object>(...getters: string[]): Pick<Kind<T>, 'items' | 'fill'> {
  return {
    items: (bean) => getters.map((getter) => (bean as Accessors)[getter]()),
    fill: (bean, items) =>
      getters.forEach((getter, index) => (bean as Accessors)[getter.replace(/^(get|is)/, 'set')](items[index])),
  };
}

export const TOOL_KINDS: Kind[] = [
  kind('java.util.Random', Random, {
    items: (random) => random[HIDDEN_STATE],
    fill: (random, state) => void (random[HIDDEN_STATE] = state as Random[typeof HIDDEN_STATE]),
  }),
  kind('java.security.SecureRandom', SecureRandom, {}),
  kind('java.util.regex.Pattern', Pattern, {
    parts: (pattern) => [pattern.pattern(), pattern.flags()],
    create: (source: string, flags: number) => Pattern.compile(source, flags),
  }),
  kind('java.text.SimpleDateFormat', SimpleDateFormat, {
    parts: (format) => [format.toPattern(), format[HIDDEN_STATE]],
    items(format) {
      // Its calendar holds the last date that was formatted, which must not count as a change.
      const calendar = format.getCalendar().clone();
      calendar.setTimeInMillis(0);
      return [calendar, format.get2DigitYearStart()];
    },
    fill(format, [calendar, centuryStart]) {
      format.setCalendar(calendar as Calendar);
      format.set2DigitYearStart(centuryStart as JDate);
    },
  }),
  kind<DecimalFormat>('java.text.DecimalFormat', DecimalFormat, {
    parts: (format) => [format.toPattern(), format.getDecimalFormatSymbols()],
    ...properties(
      ...['getMaximumIntegerDigits', 'getMinimumIntegerDigits', 'getMaximumFractionDigits', 'getMinimumFractionDigits'],
      ...['getGroupingSize', 'isGroupingUsed', 'getMultiplier', 'isDecimalSeparatorAlwaysShown', 'getRoundingMode'],
      ...['isParseIntegerOnly', 'isParseBigDecimal'],
    ),
  }),
  kind<DecimalFormatSymbols>('java.text.DecimalFormatSymbols', DecimalFormatSymbols, {
    parts: (symbols) => [symbols.getLocale()],
    ...properties(
      ...['getDecimalSeparator', 'getGroupingSeparator', 'getMonetaryDecimalSeparator', 'getMonetaryGroupingSeparator'],
      ...['getMinusSign', 'getZeroDigit', 'getPercent', 'getPerMill', 'getExponentSeparator', 'getNaN', 'getInfinity'],
      ...['getCurrency', 'getCurrencySymbol'],
    ),
  }),
];
