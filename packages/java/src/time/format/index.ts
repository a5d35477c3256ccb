export { DateTimeParseException } from '../fields.js';
export { TextStyle } from '../units.js';
export { DateTimeFormatter, FormatStyle, ResolverStyle } from './formatter.js';
