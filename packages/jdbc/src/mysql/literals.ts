/**
 * Writes parameters into the SQL, as the Java drivers do, which takes one round trip and works in any clause.
 *
 * Nothing here depends on the session. A doubled quote means the same in every SQL mode, and no character set has a
 * character that ends in a quote's byte. Only a backslash changes its meaning, so text with one is sent in hexadecimal.
 */
import { SQLException } from '../api/exceptions.js';
import { Types } from '../api/types.js';
import type { SqlParameter } from '../driver/contract.js';

const NUMBER_TYPES = new Set([
  ...[Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT],
  ...[Types.REAL, Types.FLOAT, Types.DOUBLE, Types.DECIMAL, Types.NUMERIC],
]);
const NUMBER = /^-?\d+(\.\d+)?(E-?\d+)?$/;
/** The server might not agree with us on where the strings and comments of such SQL end. */
const DOUBTFUL = /[\\[]|\/\*M?!/;
const NEEDS_CARE = /['\\\0\x80-\uffff]/;

const hexOf = (bytes: Uint8Array): string => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('hex');

/** @param trust whether quotes can hold any text, ASCII only, or none */
export function literalOf({ type, value }: SqlParameter, trust: 'text' | 'ascii' | 'none'): string {
  if (value === null) return 'null';
  if (typeof value !== 'string') return `x'${hexOf(value)}'`;
  if (type === Types.BOOLEAN) return value === 'true' ? '1' : '0';
  if (NUMBER_TYPES.has(type)) {
    if (NUMBER.test(value)) return value;
    throw new SQLException(`'${value}' is not a valid numeric or approximate numeric value`, 'S1009');
  }
  if (value === '' || (trust !== 'none' && !NEEDS_CARE.test(value))) return `'${value}'`;
  if (trust === 'text' && !/[\\\0]/.test(value)) return `'${value.replaceAll("'", "''")}'`;
  return ` _utf8mb4 x'${hexOf(Buffer.from(value))}'`;
}

const doubtful = new WeakMap<readonly string[], boolean>();

/** @param isUtf8 false once the application has given the session another character set */
export function withLiterals(parts: readonly string[], parameters: readonly SqlParameter[], isUtf8: boolean): string {
  let sql = parts[0];
  if (parameters.length === 0) return sql;
  let isDoubtful = doubtful.get(parts);
  if (isDoubtful === undefined) doubtful.set(parts, (isDoubtful = parts.some((part) => DOUBTFUL.test(part))));
  const trust = isDoubtful ? 'none' : isUtf8 ? 'text' : 'ascii';
  for (let index = 0; index < parameters.length; index++) sql += literalOf(parameters[index], trust) + parts[index + 1];
  return sql;
}
