import { type Catalog, select } from '../driver/dialect.js';
import { columnOf } from './types.js';

const RELATIONS = 'pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace';
const SERIALS: Record<string, string | undefined> = { int2: 'smallserial', int4: 'serial', int8: 'bigserial' };

const ruleOf = (column: string): string =>
  `CASE ${column} WHEN 'c' THEN 'CASCADE' WHEN 'r' THEN 'RESTRICT' WHEN 'n' THEN 'SET NULL' WHEN 'd' THEN 'SET DEFAULT' ELSE 'NO ACTION' END`;

export const CATALOG: Catalog = {
  tables: (send, _catalog, schema, name) =>
    select(
      send,
      `SELECT NULL, nspname, relname,
         CASE WHEN nspname ~ '^pg_temp' THEN 'TEMPORARY ' WHEN nspname ~ '^(pg_|information_schema$)' THEN 'SYSTEM ' ELSE '' END ||
         CASE relkind WHEN 'r' THEN 'TABLE' WHEN 'p' THEN 'PARTITIONED TABLE' WHEN 'v' THEN 'VIEW' WHEN 'm' THEN 'MATERIALIZED VIEW'
           WHEN 'f' THEN 'FOREIGN TABLE' WHEN 'S' THEN 'SEQUENCE' ELSE 'INDEX' END,
         obj_description(c.oid, 'pg_class')
       FROM ${RELATIONS} WHERE relkind IN ('r', 'p', 'v', 'm', 'f', 'S', 'i') AND nspname LIKE ? AND relname LIKE ? ORDER BY 4, 2, 3`,
      schema || '%',
      name || '%',
    ),

  async columns(send, _catalog, schema, table, name) {
    const rows = await select(
      send,
      `SELECT nspname, relname, attname, atttypid, atttypmod, typname, attnotnull, col_description(c.oid, attnum),
         pg_get_expr(adbin, adrelid), row_number() OVER (PARTITION BY c.oid ORDER BY attnum), attidentity <> '', attname LIKE ?
       FROM ${RELATIONS} JOIN pg_attribute ON attrelid = c.oid JOIN pg_type t ON t.oid = atttypid
       LEFT JOIN pg_attrdef ON adrelid = c.oid AND adnum = attnum
       WHERE relkind IN ('r', 'p', 'v', 'm', 'f') AND attnum > 0 AND NOT attisdropped AND nspname LIKE ? AND relname LIKE ?
       ORDER BY 1, 2, attnum`,
      name || '%',
      schema || '%',
      table || '%',
    );
    return rows
      .filter((row) => row.at(-1) === 't')
      .map(([space, owner, column, id, modifier, typeName, notNull, remarks, initial, position, isIdentity]) => {
        const { type, precision = null, scale = null } = columnOf('', Number(id), Number(modifier));
        const isSerial = String(initial).startsWith('nextval(');
        return {
          ...{ place: [null, space, owner, column], type, size: precision, scale, remarks, initial, position },
          typeName: (isSerial && SERIALS[typeName as string]) || typeName,
          isNullable: notNull === 'f',
          isAuto: isSerial || isIdentity === 't',
        };
      });
  },

  primaryKeys: (send, _catalog, schema, table) =>
    select(
      send,
      `SELECT NULL, nspname, relname, attname, array_position(conkey, attnum), conname
       FROM ${RELATIONS} JOIN pg_constraint ON conrelid = c.oid JOIN pg_attribute ON attrelid = c.oid AND attnum = ANY (conkey)
       WHERE contype = 'p' AND nspname = COALESCE(?, nspname) AND relname = ? ORDER BY 5`,
      schema || null,
      table,
    ),

  importedKeys: (send, _catalog, schema, table) =>
    select(
      send,
      `SELECT NULL, pn.nspname, p.relname, pa.attname, NULL, n.nspname, c.relname, a.attname, k.place,
         ${ruleOf('confupdtype')}, ${ruleOf('confdeltype')}, conname
       FROM ${RELATIONS} JOIN pg_constraint ON conrelid = c.oid
       CROSS JOIN unnest(conkey, confkey) WITH ORDINALITY AS k (own, other, place)
       JOIN pg_class p ON p.oid = confrelid JOIN pg_namespace pn ON pn.oid = p.relnamespace
       JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = own JOIN pg_attribute pa ON pa.attrelid = p.oid AND pa.attnum = other
       WHERE contype = 'f' AND n.nspname = COALESCE(?, n.nspname) AND c.relname = ? ORDER BY 2, 3, conname, 9`,
      schema || null,
      table,
    ),

  catalogs: (send) => select(send, 'SELECT datname FROM pg_database WHERE datallowconn ORDER BY 1'),
  schemas: (send) => select(send, "SELECT nspname FROM pg_namespace WHERE nspname !~ '^pg_(toast|temp)' ORDER BY 1"),
};
