export { Collator } from './collator.js';
export { DateFormatSymbols, SimpleDateFormat, SimpleDateFormat as DateFormat } from './date-format.js';
export { DecimalFormat, DecimalFormat as NumberFormat } from './decimal-format.js';
export { DecimalFormatSymbols } from './decimal-symbols.js';
export { Format, ParseException, ParsePosition } from './format.js';
export { ChoiceFormat, MessageFormat } from './message-format.js';
export { Normalizer } from './normalizer.js';
