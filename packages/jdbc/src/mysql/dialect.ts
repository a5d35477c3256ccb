import { SQLException } from '../api/exceptions.js';
import type { SqlParameter, SqlResult } from '../driver/contract.js';
import {
  type Call,
  type Catalog,
  Dialect,
  firstValue,
  isolationNamed,
  plain,
  select,
  type Send,
} from '../driver/dialect.js';
import type { SqlText, Syntax } from '../driver/sql-text.js';
import { CATALOG } from './catalog.js';
import { MysqlConversions } from './conversions.js';
import { FAULTS } from './faults.js';
import { literalOf } from './literals.js';
import type { Options } from './options.js';

const WITH_BACKSLASHES: Syntax = { isMysql: true, hasBackslashes: true };
const WITHOUT_BACKSLASHES: Syntax = { isMysql: true };
const CHANGES = /^(insert|update|delete|replace|drop|create|alter|truncate|rename)$/;

export class MysqlDialect extends Dialect {
  declare readonly conversions: MysqlConversions;
  override readonly quote = '`';
  override readonly hasFreeKeys = true;
  override readonly driverName: string;
  override readonly batch: Dialect['batch'];
  override readonly labels: Dialect['labels'];
  override readonly reconnects: boolean;
  override readonly initialCatalog: string | null;
  override readonly user: string;

  readonly #isConnectorJ: boolean;
  readonly #hasBackslashes: () => boolean;

  constructor(version: string, options: Options, hasBackslashes: () => boolean) {
    const isConnectorJ = options.edition !== 'mariadb';
    const faults = options.relaxAutoCommit
      ? { ...FAULTS[options.edition], inAutoCommit: () => null }
      : FAULTS[options.edition];
    // MariaDB 10 says that it is 5.5.5, which Connector/J believes: it sends no fractions of a second.
    const conversions = new MysqlConversions(faults, options, !(isConnectorJ && version.startsWith('5.5.')));
    if (isConnectorJ || !version.includes('MariaDB')) super('MySQL', version, faults, conversions);
    else super('MariaDB', version.replace(/^5\.5\.5-/, ''), faults, conversions);
    this.#isConnectorJ = isConnectorJ;
    this.#hasBackslashes = hasBackslashes;
    this.driverName = isConnectorJ ? 'MySQL Connector/J' : 'MariaDB Connector/J';
    this.batch = options.continuesBatch ? 'goes on' : 'stops';
    this.labels = isConnectorJ ? 'with table' : 'with names';
    this.reconnects = options.reconnects;
    this.initialCatalog = options.database || null;
    this.user = options.user;
  }

  override get syntax(): Syntax {
    return this.#hasBackslashes() ? WITH_BACKSLASHES : WITHOUT_BACKSLASHES;
  }

  override get catalog(): Catalog {
    return CATALOG;
  }

  override check({ verb, code }: SqlText, wanted: string, isReadOnly: boolean): void {
    if (!this.#isConnectorJ) return;
    if (wanted === 'update' && verb === 'select' && !/\binto\b/.test(code))
      throw new SQLException('A SELECT cannot be run by executeUpdate. Use executeQuery.', '01S03');
    if ((wanted !== 'query' && !isReadOnly) || !CHANGES.test(verb)) return;
    if (isReadOnly) throw new SQLException('Connection is read-only.', 'S1009');
    if (!/\breturning\b/.test(code)) throw this.faults.notAQuery()!;
  }

  override show({ parts }: SqlText, parameters: readonly (SqlParameter | undefined)[]): string {
    const shown = (value?: SqlParameter): string =>
      !value
        ? '** NOT SPECIFIED **'
        : value.value instanceof Uint8Array
          ? '** BYTE ARRAY DATA **'
          : literalOf(value, 'text');
    return `com.mysql.cj.jdbc.ClientPreparedStatement: ${parts.reduce((sql, part, at) => sql + shown(parameters[at - 1]) + part)}`;
  }

  override beginSql(): null {
    return null;
  }

  override autoCommitSql(isOn: boolean): string {
    return `SET autocommit = ${Number(isOn)}`;
  }

  override readOnlySql(isOn: boolean): string | null {
    return this.#isConnectorJ ? `SET SESSION TRANSACTION READ ${isOn ? 'ONLY' : 'WRITE'}` : null;
  }

  override isolationSql(name: string): string {
    return `SET SESSION TRANSACTION ISOLATION LEVEL ${name}`;
  }

  override catalogSql(name: string): string {
    return `USE ${this.quoted(name)}`;
  }

  override async isolation(send: Send): Promise<number> {
    const sql = "SHOW SESSION VARIABLES WHERE Variable_name IN ('tx_isolation', 'transaction_isolation')";
    return isolationNamed(await firstValue(send, sql));
  }

  override async warnings(send: Send): Promise<SqlResult['warnings']> {
    const rows = await select(send, 'SHOW WARNINGS');
    return rows.map(([, code, message]) => ({ message: String(message), state: 'HY000', code: Number(code) }));
  }

  /** The name and the mode of each. */
  async #parametersOf(send: Send, routine: string): Promise<string[][]> {
    const [name, schema = null] = routine.replaceAll('`', '').split('.').reverse();
    const sql = `SELECT LOWER(PARAMETER_NAME), PARAMETER_MODE FROM information_schema.PARAMETERS
      WHERE SPECIFIC_SCHEMA = COALESCE(?, DATABASE()) AND SPECIFIC_NAME = ? AND ORDINAL_POSITION > 0 ORDER BY ORDINAL_POSITION`;
    return (await select(send, sql, schema, name)) as string[][];
  }

  override async parameterNames(send: Send, routine: string): Promise<string[]> {
    return (await this.#parametersOf(send, routine)).map(([name]) => name);
  }

  /** An OUT parameter passes through a variable of the session. */
  override async call(send: Send, { parts, args, result }: Call): Promise<SqlResult[]> {
    if (result) {
      const [{ table }] = await send({ parts: parts.with(0, `SELECT ${parts[0]}`), parameters: this.valuesOf(args) });
      result.out = [table!.rows[0][0], table!.columns[0]];
      return [{ table }];
    }
    // The Java drivers let an application leave out the OUT parameters that it does not read.
    if (args.some(({ value, outType }) => !value && outType === undefined)) {
      const declared = await this.#parametersOf(send, parts[0].split('(')[0].trim());
      args.forEach((arg, index) => declared[index]?.[1] === 'OUT' && (arg.outType ??= 0));
    }
    const values = this.valuesOf(args, { type: 0, value: null });
    const outs = [...args.keys()].filter((index) => args[index].outType !== undefined);
    const variables = outs.map((index) => `@jdbc_out_${index}`);
    if (outs.length > 0) {
      const assignments = variables.map((name) => `${name} = ?`).join(', ');
      await send({ parts: `SET ${assignments}`.split('?'), parameters: outs.map((index) => values[index]) });
    }
    const cut = [`CALL ${parts[0]}`];
    for (const index of args.keys())
      cut.push((outs.includes(index) ? `${cut.pop()}@jdbc_out_${index}` : '') + parts[index + 1]);
    const results = await send({ parts: cut, parameters: values.filter((_, index) => !outs.includes(index)) });
    if (outs.length > 0) {
      const { rows, columns } = (await send(plain(`SELECT ${variables.join(', ')}`)))[0].table!;
      outs.forEach((index, at) => (args[index].out = [rows[0][at], columns[at]]));
    }
    return results;
  }
}
