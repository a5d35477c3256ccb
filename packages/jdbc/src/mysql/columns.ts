/** The server's description of a column, as each Java driver passes it on. */
import { Types } from '../api/types.js';
import type { SqlColumn } from '../driver/contract.js';
import type { Reading } from './options.js';

/** As mysql2 reads it. */
export interface Field {
  readonly name: string;
  readonly orgName: string;
  readonly table: string;
  readonly schema: string;
  readonly columnType: number;
  readonly columnLength: number;
  readonly characterSet: number;
  readonly encoding: string;
  readonly flags: number;
  readonly decimals: number;
}

export interface MysqlColumn extends SqlColumn {
  /** How its bytes are kept in a row: as a number, as they are, or as text in an encoding. */
  readonly form: string;
  /** What its text needs before Java shows it. */
  readonly kind: 'plain' | 'float' | 'double' | 'padded' | 'bit' | 'year' | 'date' | 'moment';
}

const [NOT_NULL, UNSIGNED, ZERO_FILL, AUTO_INCREMENT] = [1, 32, 64, 512];
const BINARY_CHARSET = 63;

/** By the protocol's codes. */
const NAMES: Record<number, string | undefined> = {
  0: 'DECIMAL',
  1: 'TINYINT',
  2: 'SMALLINT',
  3: 'INT',
  4: 'FLOAT',
  5: 'DOUBLE',
  6: 'NULL',
  7: 'TIMESTAMP',
  8: 'BIGINT',
  9: 'MEDIUMINT',
  10: 'DATE',
  11: 'TIME',
  12: 'DATETIME',
  13: 'YEAR',
  16: 'BIT',
  245: 'JSON',
  246: 'DECIMAL',
  255: 'GEOMETRY',
};

const TYPES: [RegExp, number][] = [
  [/^TINYINT/, Types.TINYINT],
  [/^SMALLINT/, Types.SMALLINT],
  [/^(MEDIUM)?INT/, Types.INTEGER],
  [/^BIGINT/, Types.BIGINT],
  [/^DECIMAL/, Types.DECIMAL],
  [/^FLOAT/, Types.REAL],
  [/^DOUBLE/, Types.DOUBLE],
  [/^BIT/, Types.BIT],
  [/^(DATETIME|TIMESTAMP)/, Types.TIMESTAMP],
  [/^(DATE|YEAR)/, Types.DATE],
  [/^TIME/, Types.TIME],
  [/^(CHAR|ENUM|SET)/, Types.CHAR],
  [/^(BINARY|GEOMETRY)/, Types.BINARY],
  [/^(VARBINARY|TINYBLOB)/, Types.VARBINARY],
  [/BLOB/, Types.LONGVARBINARY],
  [/^(MEDIUM|LONG)?TEXT|JSON/, Types.LONGVARCHAR],
  [/^NULL/, Types.NULL],
];

export const typeNamed = (name: string): number => TYPES.find(([pattern]) => pattern.test(name))?.[1] ?? Types.VARCHAR;

function nameOf({ columnType, characterSet }: Field, length: number): string {
  const isBinary = characterSet === BINARY_CHARSET;
  if (columnType >= 249 && columnType <= 252) {
    const size = length < 2 ** 8 ? 'TINY' : length < 2 ** 16 ? '' : length < 2 ** 24 ? 'MEDIUM' : 'LONG';
    return size + (isBinary ? 'BLOB' : 'TEXT');
  }
  return NAMES[columnType] ?? (columnType === 254 ? '' : 'VAR') + (isBinary ? 'BINARY' : 'CHAR');
}

/** Where the editions, and the URL, change what a type is. */
function adjusted(
  name: string,
  field: Field,
  { edition, tinyIntIsBit, yearIsDate, hasLocalDateTimes }: Reading,
): Partial<MysqlColumn> {
  const isUnsigned = (field.flags & UNSIGNED) !== 0;
  if (name === 'TINYINT' && field.columnLength === 1 && tinyIntIsBit && !(isUnsigned && edition === '8'))
    return { type: Types.BIT, typeName: edition === '8' ? 'BIT' : name };
  if (name === 'BIT' && field.columnLength > 1) return edition === 'mariadb' ? { type: Types.VARBINARY } : {};
  if (name === 'INT' && isUnsigned) return { className: 'java.lang.Long' };
  if (name === 'BIGINT' && isUnsigned) return { className: 'java.math.BigInteger' };
  if (name === 'DATETIME' && hasLocalDateTimes) return { className: 'java.time.LocalDateTime' };
  if (name === 'YEAR' && !yearIsDate) return { type: Types.SMALLINT, kind: 'plain' };
  if (name.endsWith('TEXT') && edition === '5') return { typeName: 'VARCHAR' };
  if (edition === 'mariadb' && /^(MEDIUM)?(BLOB|TEXT)/.test(name))
    return { type: name.endsWith('TEXT') ? Types.VARCHAR : Types.VARBINARY };
  return {};
}

const KINDS: Record<string, MysqlColumn['kind'] | undefined> = {
  FLOAT: 'float',
  DOUBLE: 'double',
  BIT: 'bit',
  YEAR: 'year',
  DATE: 'date',
  DATETIME: 'moment',
  TIMESTAMP: 'moment',
};

export function columnOf(field: Field, reading: Reading): MysqlColumn {
  const { flags, decimals, columnLength, characterSet, encoding } = field;
  const isUtf8 = /utf-?8|cesu8/.test(encoding ?? 'utf8');
  const length = characterSet !== BINARY_CHARSET && isUtf8 ? Math.floor(columnLength / 4) : columnLength;
  const name = nameOf(field, length);
  const [isWhole, isNumber] = [name.endsWith('INT'), /INT|DECIMAL|FLOAT|DOUBLE/.test(name)];
  const isSigned = isNumber && !(flags & UNSIGNED);
  const isPadded = isWhole && (flags & ZERO_FILL) !== 0;
  const isBytes = /BINARY|BLOB|BIT|GEOMETRY/.test(name);
  const marks = name === 'DECIMAL' ? Number(isSigned) + Number(decimals > 0) : 0;
  const digits = reading.edition === '8' && isWhole ? length - Number(isSigned && length > 1) : length - marks;
  return {
    label: field.name,
    name: field.orgName,
    table: field.table,
    catalog: field.schema,
    type: typeNamed(name),
    typeName:
      (name === 'INT' && reading.edition === 'mariadb' ? 'INTEGER' : name) + (isNumber && !isSigned ? ' UNSIGNED' : ''),
    className: undefined,
    precision: Math.min(digits, 2 ** 31 - 1),
    scale: decimals < 31 ? decimals : 0,
    isNullable: !(flags & NOT_NULL),
    isSigned,
    isAutoIncrement: (flags & AUTO_INCREMENT) !== 0,
    form: isWhole && !isPadded ? 'whole' : isBytes ? 'bytes' : isUtf8 || encoding === 'binary' ? 'utf8' : encoding,
    kind: isPadded ? 'padded' : (KINDS[name] ?? 'plain'),
    ...adjusted(name, field, reading),
  };
}
