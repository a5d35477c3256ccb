import type { int } from '@nodelet/java';
import { setJavaName } from '@nodelet/java/internal/lang';
import { Types } from '../api/types.js';
import type { SqlValue } from '../driver/contract.js';
import { type Catalog, ISOLATIONS, type Send } from '../driver/dialect.js';
import type { Link } from '../link/link.js';
import type { Connection } from './connection.js';
import { ResultSet } from './result-set.js';
import { Wrapper } from './wrapper.js';

/** The labels of each answer. Those with `#` are numbers. */
const TABLE = 'TABLE_CAT TABLE_SCHEM TABLE_NAME';
const TABLES = `${TABLE} TABLE_TYPE REMARKS TYPE_CAT TYPE_SCHEM TYPE_NAME SELF_REFERENCING_COL_NAME REF_GENERATION`;
const COLUMNS = `${TABLE} COLUMN_NAME DATA_TYPE# TYPE_NAME COLUMN_SIZE# BUFFER_LENGTH# DECIMAL_DIGITS# NUM_PREC_RADIX#
  NULLABLE# REMARKS COLUMN_DEF SQL_DATA_TYPE# SQL_DATETIME_SUB# CHAR_OCTET_LENGTH# ORDINAL_POSITION# IS_NULLABLE
  SCOPE_CATALOG SCOPE_SCHEMA SCOPE_TABLE SOURCE_DATA_TYPE# IS_AUTOINCREMENT IS_GENERATEDCOLUMN`;
const PRIMARY_KEYS = `${TABLE} COLUMN_NAME KEY_SEQ# PK_NAME`;
const FOREIGN_KEYS = `PKTABLE_CAT PKTABLE_SCHEM PKTABLE_NAME PKCOLUMN_NAME FKTABLE_CAT FKTABLE_SCHEM FKTABLE_NAME
  FKCOLUMN_NAME KEY_SEQ# UPDATE_RULE# DELETE_RULE# FK_NAME PK_NAME DEFERRABILITY#`;

/** A name is a pattern for `LIKE` where JDBC says so. A null matches everything. */
export class DatabaseMetaData extends Wrapper {
  static readonly columnNoNulls: int = 0;
  static readonly columnNullable: int = 1;
  static readonly columnNullableUnknown: int = 2;

  readonly #connection: Connection;
  readonly #link: () => Link;

  /** @internal */
  constructor(connection: Connection, link: () => Link) {
    super();
    this.#connection = connection;
    this.#link = link;
  }

  getConnection(): Connection {
    return this.#connection;
  }

  /** Where the connection really leads, without the password. */
  getURL(): string {
    return this.#link().url;
  }

  getUserName(): string | null {
    return this.#link().dialect.user;
  }

  getDatabaseProductName(): string {
    return this.#link().dialect.product;
  }

  getDatabaseProductVersion(): string {
    return this.#link().dialect.version;
  }

  getDatabaseMajorVersion(): int {
    return parseInt(this.getDatabaseProductVersion()) || 0;
  }

  getDatabaseMinorVersion(): int {
    return parseInt(this.getDatabaseProductVersion().split('.')[1]) || 0;
  }

  getDriverName(): string {
    return this.#link().dialect.driverName;
  }

  getDriverVersion(): string {
    return `${this.getDriverMajorVersion()}.${this.getDriverMinorVersion()} (Nodelet)`;
  }

  getDriverMajorVersion(): int {
    return 1;
  }

  getDriverMinorVersion(): int {
    return 0;
  }

  getJDBCMajorVersion(): int {
    return 4;
  }

  getJDBCMinorVersion(): int {
    return 2;
  }

  getIdentifierQuoteString(): string {
    return this.#link().dialect.quote;
  }

  getSearchStringEscape(): string {
    return '\\';
  }

  isReadOnly(): boolean {
    return this.#link().isReadOnly;
  }

  supportsTransactions(): boolean {
    return true;
  }

  supportsSavepoints(): boolean {
    return true;
  }

  supportsBatchUpdates(): boolean {
    return true;
  }

  supportsGetGeneratedKeys(): boolean {
    return true;
  }

  supportsTransactionIsolationLevel(level: int): boolean {
    return ISOLATIONS.has(level);
  }

  supportsResultSetType(type: int): boolean {
    return type === ResultSet.TYPE_FORWARD_ONLY || type === ResultSet.TYPE_SCROLL_INSENSITIVE;
  }

  supportsResultSetConcurrency(type: int, concurrency: int): boolean {
    return this.supportsResultSetType(type) && concurrency === ResultSet.CONCUR_READ_ONLY;
  }

  async #ask(labels: string, find: (catalog: Catalog, send: Send) => Promise<SqlValue[][]>): Promise<ResultSet> {
    const link = this.#link();
    const rows = await link.turn(() => find(link.dialect.catalog, link.send));
    const columns = labels
      .split(/\s+/)
      .map((label) => ({ label: label.replace('#', ''), type: label.endsWith('#') ? Types.INTEGER : Types.VARCHAR }));
    const typed = (value: SqlValue, index: int): SqlValue =>
      value !== null && columns[index].type === Types.INTEGER
        ? link.dialect.conversions.fromWhole(Number(value))
        : value;
    return new ResultSet({ columns, rows: rows.map((row) => row.map(typed)) }, link.dialect, null);
  }

  getTables(
    catalog: string | null,
    schema: string | null,
    name: string | null,
    types: readonly string[] | null,
  ): Promise<ResultSet> {
    return this.#ask(TABLES, async (from, send) => {
      const tables = await from.tables(send, catalog, schema, name);
      return tables.filter((row) => types?.some((type) => type.toUpperCase() === row[3]) ?? true);
    });
  }

  getColumns(
    catalog: string | null,
    schema: string | null,
    table: string | null,
    name: string | null,
  ): Promise<ResultSet> {
    return this.#ask(COLUMNS, async (from, send) => {
      const columns = await from.columns(send, catalog, schema, table, name);
      return columns.map(({ place, type, typeName, size, scale, isNullable, remarks, initial, position, isAuto }) => [
        ...[...place, type, typeName, size, null, scale, 10, Number(isNullable), remarks, initial, null, null, size],
        ...[position, isNullable ? 'YES' : 'NO', null, null, null, null, isAuto ? 'YES' : 'NO', ''],
      ]);
    });
  }

  getPrimaryKeys(catalog: string | null, schema: string | null, table: string): Promise<ResultSet> {
    return this.#ask(PRIMARY_KEYS, (from, send) => from.primaryKeys(send, catalog, schema, table));
  }

  getImportedKeys(catalog: string | null, schema: string | null, table: string): Promise<ResultSet> {
    return this.#ask(FOREIGN_KEYS, async (from, send) => {
      const rules = ['CASCADE', 'RESTRICT', 'SET NULL', 'NO ACTION', 'SET DEFAULT'];
      const keys = await from.importedKeys(send, catalog, schema, table);
      return keys.map((row) =>
        row.map((value, index) => (index === 9 || index === 10 ? rules.indexOf(value as string) : value)),
      );
    });
  }

  getCatalogs(): Promise<ResultSet> {
    return this.#ask('TABLE_CAT', (from, send) => from.catalogs(send));
  }

  getSchemas(): Promise<ResultSet> {
    return this.#ask('TABLE_SCHEM TABLE_CATALOG', (from, send) => from.schemas(send));
  }
}
setJavaName(DatabaseMetaData, 'java.sql.DatabaseMetaData');
