import { Types } from '../api/types.js';
import type { SqlParameter, SqlResult } from '../driver/contract.js';
import { type Call, type Catalog, Dialect, firstValue, isolationNamed, plain, type Send } from '../driver/dialect.js';
import type { SqlText, Syntax } from '../driver/sql-text.js';
import { CATALOG } from './catalog.js';
import { PSQLException } from './classes.js';
import { PostgresConversions } from './conversions.js';
import { FAULTS } from './faults.js';
import type { Options } from './options.js';

/** By its first character: what the Java driver calls a thing that was left open, and what it says would close it. */
const OPENED: Record<string, [kind: string, closing: string]> = {
  "'": ['string literal', ' char'],
  '"': ['identifier', '" char'],
  $: ['dollar quote', 'terminating $$'],
  '/': ['block comment', '*/ sequence'],
};

const SYNTAX: Syntax = {
  isPostgres: true,
  // The server never sees such a statement, so a transaction outlives it.
  unterminated(sql, start) {
    // Whether this closes a string depends on standard_conforming_strings, so the server must judge.
    if (sql.includes("\\'")) return null;
    const [kind, closing] = OPENED[sql[start]];
    const message = `Unterminated ${kind} started at position ${start} in SQL ${sql}. Expected ${closing}`;
    return new PSQLException(message, '42601');
  },
  functions: { ucase: 'upper', lcase: 'lower', ifnull: 'coalesce', ceiling: 'ceil' },
};
const CONVERSIONS = new PostgresConversions(FAULTS);
/** The server leaves an argument of this type out of a function's call. */
const VOID: SqlParameter = { type: Types.OTHER, value: null, typeName: 'void' };

export class PostgresDialect extends Dialect {
  override readonly driverName = 'PostgreSQL JDBC Driver';
  override readonly batch = 'is undone';
  /** An empty statement works in a failed transaction too. */
  override readonly pingSql = '';
  override readonly initialCatalog: string;
  override readonly user: string;
  readonly #callMode: Options['callMode'];

  constructor(version: string, { database, user, callMode }: Options) {
    super('PostgreSQL', version, FAULTS, CONVERSIONS);
    this.initialCatalog = database;
    this.user = user;
    this.#callMode = callMode;
  }

  override get syntax(): Syntax {
    return SYNTAX;
  }

  override get catalog(): Catalog {
    return CATALOG;
  }

  override show({ parts }: SqlText, parameters: readonly (SqlParameter | undefined)[]): string {
    const shown = ({ value }: SqlParameter = { type: 0, value: new Uint8Array() }): string =>
      typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : value ? '?' : 'NULL';
    return parts.reduce((sql, part, index) => sql + shown(parameters[index - 1]) + part);
  }

  override beginSql(isReadOnly: boolean): string {
    return isReadOnly ? 'BEGIN READ ONLY' : 'BEGIN';
  }

  override isolationSql(name: string, inTransaction: boolean): string {
    if (inTransaction) throw new PSQLException('The isolation level cannot change within a transaction.', '25001');
    return `SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL ${name}`;
  }

  override schemaSql(name: string | null): string {
    return `SET search_path TO ${name === null ? 'DEFAULT' : this.quoted(name)}`;
  }

  override async isolation(send: Send): Promise<number> {
    return isolationNamed(await firstValue(send, 'SHOW TRANSACTION ISOLATION LEVEL'));
  }

  override async schema(send: Send): Promise<string | null> {
    return (await firstValue(send, 'SELECT current_schema()')) as string | null;
  }

  /** The OUT parameters are the columns of the one row that comes back. */
  override async call(send: Send, { parts, args, result, isEscape }: Call): Promise<SqlResult[]> {
    const isProcedure = !isEscape || this.#callMode === 'call' || (this.#callMode === 'callifnoreturn' && !result);
    const whole = parts[0].includes('(') ? parts : [`${parts[0]}()`];
    const results = await send({
      parts: whole.with(0, `${isProcedure ? 'CALL' : 'SELECT * FROM'} ${whole[0]}`),
      parameters: this.valuesOf(args, isProcedure ? { type: Types.NULL, value: null } : VOID),
    });
    const outs = [result ?? {}, ...args].filter(({ outType }) => outType !== undefined);
    if (outs.length === 0) return results;
    const { columns = [], rows = [] } = results[0].table ?? {};
    if (columns.length !== outs.length || rows.length === 0)
      throw new PSQLException(
        `The call gave ${rows[0]?.length ?? 0} values for ${outs.length} OUT parameters.`,
        '42601',
      );
    for (const [index, arg] of outs.entries()) {
      const value = rows[0][index];
      arg.out = [value, columns[index]];
      if (columns[index].type === Types.REF_CURSOR && value !== null)
        arg.cursor = (await send(plain(`FETCH ALL IN ${this.quoted(value as string)}`)))[0].table;
    }
    return [{ count: -1 }];
  }
}
