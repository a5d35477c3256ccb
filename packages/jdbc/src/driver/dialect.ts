/** All that JDBC does differently from one database to another, above the session. */
import { SQLFeatureNotSupportedException } from '../api/exceptions.js';
import { Types } from '../api/types.js';
import type { SqlColumn, SqlParameter, SqlRequest, SqlResult, SqlTable, SqlValue } from './contract.js';
import { Conversions } from './conversions.js';
import { type Faults, STANDARD_FAULTS } from './faults.js';
import type { SqlText, Syntax } from './sql-text.js';

export type Send = (request: SqlRequest) => Promise<SqlResult[]>;

export interface Argument {
  value?: SqlParameter;
  /** The type that it is registered as, if it is an OUT parameter. */
  outType?: number;
  /** What the call left in it. */
  out?: readonly [SqlValue, SqlColumn];
  /** The rows of the cursor that it names. */
  cursor?: SqlTable;
}

export interface Call {
  /** `name(?, ?)`, cut at the parameters. */
  readonly parts: readonly string[];
  readonly args: readonly Argument[];
  /** The `?` before `= call`. */
  readonly result: Argument | null;
  /** Whether it was written in braces. */
  readonly isEscape: boolean;
}

export interface ColumnFacts extends Record<
  'typeName' | 'size' | 'scale' | 'remarks' | 'initial' | 'position',
  SqlValue
> {
  /** Catalog, schema, table and name. */
  readonly place: readonly SqlValue[];
  readonly type: number;
  readonly isNullable: boolean;
  readonly isAuto: boolean;
}

/**
 * What `DatabaseMetaData` asks. A null matches everything. A row begins with the columns that JDBC prescribes, but has
 * a foreign key's rules in words.
 */
export interface Catalog {
  tables(send: Send, catalog: string | null, schema: string | null, name: string | null): Promise<SqlValue[][]>;
  columns(send: Send, ...names: [string | null, string | null, string | null, string | null]): Promise<ColumnFacts[]>;
  primaryKeys(send: Send, catalog: string | null, schema: string | null, table: string): Promise<SqlValue[][]>;
  importedKeys(send: Send, catalog: string | null, schema: string | null, table: string): Promise<SqlValue[][]>;
  catalogs(send: Send): Promise<SqlValue[][]>;
  schemas(send: Send): Promise<SqlValue[][]>;
}

export const ISOLATIONS = new Map([
  [1, 'READ UNCOMMITTED'],
  [2, 'READ COMMITTED'],
  [4, 'REPEATABLE READ'],
  [8, 'SERIALIZABLE'],
]);

export const plain = (sql: string): SqlRequest => ({ parts: [sql], parameters: [] });

/** The rows of a query whose parameters are text. */
export async function select(send: Send, sql: string, ...values: (string | null)[]): Promise<SqlValue[][]> {
  const parameters = values.map((value) => ({ type: Types.VARCHAR, value }));
  return (await send({ parts: sql.split('?'), parameters }))[0].table!.rows as SqlValue[][];
}

export async function firstValue(send: Send, sql: string): Promise<SqlValue> {
  return (await select(send, sql))[0].at(-1)!;
}

export const isolationNamed = (name: SqlValue): number =>
  [...ISOLATIONS].find(([, each]) => each === String(name).toUpperCase().replace('-', ' '))?.[0] ?? 0;

export function unsupported(what: string): SQLFeatureNotSupportedException {
  return new SQLFeatureNotSupportedException(`This driver does not support ${what}.`, '0A000');
}

const STANDARD_SYNTAX: Syntax = {};

/** As it stands, it serves a driver that was added from outside. Methods that end in `Sql` give null if nothing need be sent. */
export class Dialect {
  readonly driverName: string = 'Nodelet';
  readonly quote: string = '"';
  /** What a failure does to the rest of a batch. */
  readonly batch: 'goes on' | 'stops' | 'is undone' = 'stops';
  /** Whether a column also answers to `table.label`, and to the name behind its label. */
  readonly labels: 'plain' | 'with table' | 'with names' = 'plain';
  /** Whether generated keys come with no change to the SQL, so that a batch of texts has them unasked. */
  readonly hasFreeKeys: boolean = false;
  /** Whether a connection that the server has dropped is opened again. */
  readonly reconnects: boolean = false;
  /** Whether another session would see the same data. */
  readonly isShared: boolean = true;
  readonly pingSql: string = 'SELECT 1';
  readonly initialCatalog: string | null = null;
  readonly user: string | null = null;

  constructor(
    readonly product: string,
    readonly version = '',
    readonly faults: Faults = STANDARD_FAULTS,
    readonly conversions = new Conversions(faults),
  ) {}

  get syntax(): Syntax {
    return STANDARD_SYNTAX;
  }

  get catalog(): Catalog {
    throw unsupported('metadata of tables');
  }

  /** Throws what the Java driver finds out when it prepares a statement. */
  prepare(_text: SqlText): void {}

  /** Throws what the Java driver refuses to send. */
  check(_text: SqlText, _wanted: 'query' | 'update' | 'any', _isReadOnly: boolean): void {}

  /** What `toString` shows of a prepared statement. */
  show(text: SqlText, _parameters: readonly (SqlParameter | undefined)[]): string {
    return text.parts.join('?');
  }

  /** The keys of a batch, from those of its statements. */
  joinKeys(tables: readonly SqlTable[]): SqlTable | undefined {
    return tables[0] && { columns: tables[0].columns, rows: tables.flatMap(({ rows }) => rows) };
  }

  beginSql(_isReadOnly: boolean): string | null {
    return 'BEGIN';
  }

  autoCommitSql(_isOn: boolean): string | null {
    return null;
  }

  readOnlySql(_isOn: boolean): string | null {
    return null;
  }

  isolationSql(name: string, _inTransaction: boolean): string | null {
    return `SET TRANSACTION ISOLATION LEVEL ${name}`;
  }

  catalogSql(_name: string): string | null {
    return null;
  }

  /** With null, the schema that the session began with. */
  schemaSql(_name: string | null): string | null {
    return null;
  }

  isolation(_send: Send): Promise<number> {
    return Promise.resolve(2);
  }

  schema(_send: Send): Promise<string | null> {
    return Promise.resolve(null);
  }

  /** Those of the last statement, where its result only says that there are some. */
  warnings(_send: Send): Promise<SqlResult['warnings']> {
    return Promise.resolve(undefined);
  }

  /** The names of a routine's parameters, in order. */
  parameterNames(_send: Send, _routine: string): Promise<string[]> {
    throw unsupported('parameters by name');
  }

  /** Calls a stored routine, and fills in `out` of its arguments. */
  call(send: Send, { parts, args, result }: Call): Promise<SqlResult[]> {
    if (result || args.some(({ outType }) => outType !== undefined)) throw unsupported('OUT parameters');
    return send({ parts: parts.with(0, `CALL ${parts[0]}`), parameters: this.valuesOf(args) });
  }

  protected valuesOf(args: readonly Argument[], forOut?: SqlParameter): SqlParameter[] {
    return args.map(({ value, outType }, index) => {
      const given = value ?? (outType === undefined ? undefined : forOut);
      if (!given) throw (this.faults.unsetParameter(index + 1) ?? STANDARD_FAULTS.unsetParameter(index + 1))!;
      return given;
    });
  }

  quoted(name: string): string {
    return this.quote + name.replaceAll(this.quote, this.quote + this.quote) + this.quote;
  }
}
