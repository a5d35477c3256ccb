/** PostgreSQL's built-in types. Any other, such as an enum, is read as text. */
import { Types } from '../api/types.js';
import type { SqlColumn, SqlParameter } from '../driver/contract.js';

type Row = [name: string, id: number, arrayId: number, type: number, precision?: number];

const ROWS: Row[] = [
  ['bool', 16, 1000, Types.BIT, 1],
  ['bytea', 17, 1001, Types.BINARY],
  ['int8', 20, 1016, Types.BIGINT, 19],
  ['int2', 21, 1005, Types.SMALLINT, 5],
  ['int4', 23, 1007, Types.INTEGER, 10],
  ['text', 25, 1009, Types.VARCHAR],
  ['name', 19, 1003, Types.VARCHAR],
  ['oid', 26, 1028, Types.BIGINT, 10],
  ['json', 114, 199, Types.OTHER],
  ['xml', 142, 143, Types.SQLXML],
  ['float4', 700, 1021, Types.REAL, 8],
  ['float8', 701, 1022, Types.DOUBLE, 17],
  ['money', 790, 791, Types.DOUBLE],
  ['inet', 869, 1041, Types.OTHER],
  ['bpchar', 1042, 1014, Types.CHAR],
  ['varchar', 1043, 1015, Types.VARCHAR],
  ['date', 1082, 1182, Types.DATE, 13],
  ['time', 1083, 1183, Types.TIME, 15],
  ['timestamp', 1114, 1115, Types.TIMESTAMP, 29],
  ['timestamptz', 1184, 1185, Types.TIMESTAMP, 35],
  ['interval', 1186, 1187, Types.OTHER, 49],
  ['timetz', 1266, 1270, Types.TIME, 21],
  ['numeric', 1700, 1231, Types.NUMERIC, 0],
  ['refcursor', 1790, 2201, Types.REF_CURSOR],
  ['void', 2278, 0, Types.OTHER],
  ['uuid', 2950, 2951, Types.OTHER],
  ['jsonb', 3802, 3807, Types.OTHER],
];

const BY_ID = new Map(ROWS.map((row) => [row[1], row]));
const BY_ARRAY_ID = new Map(ROWS.map((row) => [row[2], row]));
const BY_NAME = new Map(ROWS.map((row) => [row[0], row]));
for (const [alias, name] of Object.entries({
  int: 'int4',
  integer: 'int4',
  bigint: 'int8',
  smallint: 'int2',
  boolean: 'bool',
  decimal: 'numeric',
}))
  BY_NAME.set(alias, BY_NAME.get(name)!);

export const typeNamed = (name: string): number => BY_NAME.get(name)?.[3] ?? Types.VARCHAR;

/** @param modifier the server's `atttypmod`, which holds a length, or a precision and a scale */
export function columnOf(label: string, id: number, modifier: number): SqlColumn {
  const element = BY_ARRAY_ID.get(id);
  if (element) return { label, type: Types.ARRAY, typeName: `_${element[0]}`, className: 'java.sql.Array' };
  const [typeName = 'unknown', , , type = Types.VARCHAR, usual = 2 ** 31 - 1] = BY_ID.get(id) ?? [];
  const size = modifier - 4;
  const isDecimal = type === Types.NUMERIC && size >= 0;
  return {
    label,
    type,
    typeName,
    className: typeName === 'uuid' ? 'java.util.UUID' : undefined,
    precision: isDecimal ? size >> 16 : size >= 0 && typeName.endsWith('char') ? size : usual,
    scale: isDecimal ? size & 0xffff : 0,
    isSigned: /^(int\d|float\d|numeric)$/.test(typeName),
  };
}

const PARAMETER_TYPES = new Map<number, number>([
  ...[Types.BIT, Types.BOOLEAN].map((type) => [type, 16] as const),
  ...[Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB].map((type) => [type, 17] as const),
  ...[Types.TINYINT, Types.SMALLINT].map((type) => [type, 21] as const),
  ...[Types.FLOAT, Types.DOUBLE].map((type) => [type, 701] as const),
  ...[Types.NUMERIC, Types.DECIMAL].map((type) => [type, 1700] as const),
  [Types.BIGINT, 20],
  [Types.INTEGER, 23],
  [Types.REAL, 700],
  [Types.CHAR, 1042],
]);

/** 0 leaves it to the server, as for a date, which may be meant with a zone or without. */
export function typeIdOf({ type, typeName, value }: SqlParameter, typesStrings: boolean): number {
  if (typeName) return BY_NAME.get(typeName.toLowerCase())?.[type === Types.ARRAY ? 2 : 1] ?? 0;
  if (type === Types.VARCHAR || type === Types.LONGVARCHAR) return typesStrings ? 1043 : 0;
  return PARAMETER_TYPES.get(type) ?? (type === Types.DATE && value === null ? 1082 : 0);
}
