import { doubleToString, floatToString } from '@nodelet/java/internal/numbers';
import { stringOf } from '@nodelet/java/internal/values';
import { parseType } from './java-types.js';

const pad = (value: number, width = 2): string => String(value).padStart(width, '0');
const sqlDate = (date: Date): string =>
  `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
const sqlTime = (date: Date): string => `${pad(date.getHours())}:${pad(date.getMinutes())}:${pad(date.getSeconds())}`;

function dateToString(date: Date, type: string | null): string {
  if (Number.isNaN(date.getTime())) return '';
  // A subclass prints itself, and may count years as Java does.
  if (date.constructor !== Date) return stringOf(date);
  if (type === 'java.sql.Date') return sqlDate(date);
  const name = parseType(type)?.name;
  if (name === 'Time') return sqlTime(date);
  if (name !== 'Timestamp') return stringOf(date);
  return `${sqlDate(date)} ${sqlTime(date)}.${pad(date.getMilliseconds(), 3).replace(/0{1,2}$/, '')}`;
}

function numberToString(value: number, type: string | null): string {
  const name = parseType(type)?.name.toLowerCase();
  if (name === 'float') return floatToString(value);
  return name === 'double' ? doubleToString(value) : stringOf(value);
}

/** Gives the text of a simple value, as Java prints it. Override `objectToString` to print some other way. */
export class ObjectStringConverter {
  /** @param type The declared Java type, or for a value without one its class: `String`, `Integer`, `Date`. */
  objectToString(
    object: unknown,
    type: string | null = null,
    _flavour?: string | null,
    _context?: unknown,
  ): string | null {
    if (object == null) return '';
    if (typeof object === 'number') return numberToString(object, type);
    return object instanceof Date ? dateToString(object, type) : stringOf(object);
  }
}

/** Prints as its superclass does. In Betwixt the three converters differ in how they read, not in how they write. */
export class ConvertUtilsObjectStringConverter extends ObjectStringConverter {}

/** The converter of a new writer. */
export class DefaultObjectStringConverter extends ConvertUtilsObjectStringConverter {}
