import { type Catalog, select } from '../driver/dialect.js';
import { typeNamed } from './columns.js';

/** With no catalog given, the session's own database; and if it has none, all. */
const IN_CATALOG = 'COALESCE(?, DATABASE(), TABLE_SCHEMA) = TABLE_SCHEMA';

export const CATALOG: Catalog = {
  tables: (send, catalog, _schema, name) =>
    select(
      send,
      `SELECT TABLE_SCHEMA, NULL, TABLE_NAME, REPLACE(TABLE_TYPE, 'BASE ', ''), TABLE_COMMENT FROM information_schema.TABLES
       WHERE ${IN_CATALOG} AND TABLE_NAME LIKE ? ORDER BY 4, 1, 3`,
      catalog,
      name ?? '%',
    ),

  async columns(send, catalog, _schema, table, name) {
    const rows = await select(
      send,
      `SELECT TABLE_SCHEMA, TABLE_NAME, COLUMN_NAME, UPPER(DATA_TYPE), COLUMN_TYPE LIKE '%unsigned%',
         LEAST(COALESCE(CHARACTER_MAXIMUM_LENGTH, NUMERIC_PRECISION), 2147483647), NUMERIC_SCALE, IS_NULLABLE, COLUMN_COMMENT,
         NULLIF(COLUMN_DEFAULT, 'NULL'), ORDINAL_POSITION, EXTRA LIKE '%auto_increment%'
       FROM information_schema.COLUMNS WHERE ${IN_CATALOG} AND TABLE_NAME LIKE ? AND COLUMN_NAME LIKE ? ORDER BY 1, 2, 11`,
      catalog,
      table ?? '%',
      name ?? '%',
    );
    return rows.map(
      ([database, owner, column, type, isUnsigned, size, scale, nullable, remarks, initial, position, auto]) => ({
        ...{
          place: [database, null, owner, column],
          type: typeNamed(String(type)),
          size,
          scale,
          remarks,
          initial,
          position,
        },
        typeName: String(type) + (isUnsigned ? ' UNSIGNED' : ''),
        isNullable: nullable === 'YES',
        isAuto: auto === 1,
      }),
    );
  },

  primaryKeys: (send, catalog, _schema, table) =>
    select(
      send,
      `SELECT TABLE_SCHEMA, NULL, TABLE_NAME, COLUMN_NAME, ORDINAL_POSITION, CONSTRAINT_NAME FROM information_schema.KEY_COLUMN_USAGE
       WHERE ${IN_CATALOG} AND TABLE_NAME = ? AND CONSTRAINT_NAME = 'PRIMARY' ORDER BY 4`,
      catalog,
      table,
    ),

  importedKeys: (send, catalog, _schema, table) =>
    select(
      send,
      `SELECT REFERENCED_TABLE_SCHEMA, NULL, k.REFERENCED_TABLE_NAME, REFERENCED_COLUMN_NAME, TABLE_SCHEMA, NULL, TABLE_NAME,
         COLUMN_NAME, ORDINAL_POSITION, UPDATE_RULE, DELETE_RULE, CONSTRAINT_NAME
       FROM information_schema.KEY_COLUMN_USAGE k
       JOIN information_schema.REFERENTIAL_CONSTRAINTS USING (CONSTRAINT_SCHEMA, CONSTRAINT_NAME, TABLE_NAME)
       WHERE ${IN_CATALOG} AND TABLE_NAME = ? AND REFERENCED_COLUMN_NAME IS NOT NULL ORDER BY 1, 3, 9`,
      catalog,
      table,
    ),

  catalogs: (send) => select(send, 'SELECT SCHEMA_NAME FROM information_schema.SCHEMATA ORDER BY 1'),
  schemas: () => Promise.resolve([]),
};
