import { Types } from '../api/types.js';
import type { SqlTable } from '../driver/contract.js';
import { type Catalog, Dialect, firstValue, select, type Send } from '../driver/dialect.js';
import type { SqlText, Syntax } from '../driver/sql-text.js';
import type { SqliteConversions } from './conversions.js';
import { FAULTS } from './faults.js';

const SYNTAX: Syntax = { hasBrackets: true };
const LIKE = "LIKE ? ESCAPE '\\'";

const CATALOG: Catalog = {
  tables: (send, _catalog, _schema, name) =>
    select(
      send,
      `SELECT NULL, NULL, name, IIF(name GLOB 'sqlite_*', 'SYSTEM TABLE', UPPER(type)) FROM sqlite_schema
       WHERE type IN ('table', 'view') AND name ${LIKE} ORDER BY 4, 3`,
      name || '%',
    ),

  async columns(send, _catalog, _schema, table, name) {
    const rows = await select(
      send,
      `SELECT t.name, c.name, UPPER(c.type), "notnull", dflt_value, cid + 1, pk > 0 AND sql LIKE '%autoincrement%'
       FROM sqlite_schema t, pragma_table_info(t.name) c
       WHERE t.type IN ('table', 'view') AND t.name ${LIKE} AND c.name ${LIKE} ORDER BY 1, 6`,
      table || '%',
      name || '%',
    );
    return rows.map(([owner, column, typeName, notNull, initial, position, isAuto]) => {
      const [size = 2e9, scale = 0] = String(typeName).match(/\d+(?=[\s,)])/g) ?? [];
      const isReal = /REAL|FLOA|DOUB|DEC|NUM/.test(String(typeName));
      return {
        ...{ place: [null, null, owner, column], typeName, size, scale, remarks: null, initial, position },
        type: /INT|BOOL/.test(String(typeName)) ? Types.INTEGER : isReal ? Types.FLOAT : Types.VARCHAR,
        isNullable: !notNull,
        isAuto: Boolean(isAuto),
      };
    });
  },

  primaryKeys: (send, _catalog, _schema, table) =>
    select(send, 'SELECT NULL, NULL, ?, name, pk FROM pragma_table_info(?) WHERE pk > 0 ORDER BY 4', table, table),

  importedKeys: (send, _catalog, _schema, table) =>
    select(
      send,
      `SELECT NULL, NULL, "table", COALESCE("to", (SELECT name FROM pragma_table_info("table") WHERE pk = seq + 1)),
         NULL, NULL, ?, "from", seq + 1, on_update, on_delete FROM pragma_foreign_key_list(?) ORDER BY 3, id, 9`,
      table,
      table,
    ),

  catalogs: () => Promise.resolve([]),
  schemas: () => Promise.resolve([]),
};

export class SqliteDialect extends Dialect {
  override readonly driverName = 'SQLite JDBC';

  constructor(
    version: string,
    conversions: SqliteConversions,
    override readonly isShared: boolean,
    private readonly mode: string,
    private readonly compile: (sql: string) => void,
  ) {
    super('SQLite', version, FAULTS, conversions);
  }

  override get syntax(): Syntax {
    return SYNTAX;
  }

  override get catalog(): Catalog {
    return CATALOG;
  }

  override prepare({ parts, verb }: SqlText): void {
    // Some pragmas act as they are compiled.
    if (verb !== 'pragma' && verb !== '') this.compile(parts.join('?'));
  }

  override joinKeys(tables: readonly SqlTable[]): SqlTable | undefined {
    return tables.at(-1);
  }

  override beginSql(): string {
    return `BEGIN ${this.mode}`;
  }

  override isolationSql(name: string): string {
    return `PRAGMA read_uncommitted = ${name === 'READ UNCOMMITTED'}`;
  }

  override async isolation(send: Send): Promise<number> {
    return (await firstValue(send, 'PRAGMA read_uncommitted')) ? 1 : 8;
  }
}
