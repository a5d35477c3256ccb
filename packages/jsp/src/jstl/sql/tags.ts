/** The tags of section 10 of Jakarta Tags. Only `doEndTag` may wait, so all that reaches the database happens there. */
import type { Throwable } from '@nodelet/java';
import type { JDate as UtilDate } from '@nodelet/java/util';
import { Connection, JDate, type PreparedStatement, SQLException, Time, Timestamp } from '@nodelet/jdbc';
import { JspException, JspTagException } from '../../api/exceptions.js';
import type { TryCatchFinally } from '../../api/tag.js';
import { TagSupport } from '../../api/tag-support.js';
import { Config } from '../fmt/config.js';
import { FormattingTag } from '../fmt/tag.js';
import { DirectSource, type Source, sourceOf } from './data-sources.js';
import { Result } from './result.js';

const ISOLATIONS = new Map([
  ['read_committed', Connection.TRANSACTION_READ_COMMITTED],
  ['read_uncommitted', Connection.TRANSACTION_READ_UNCOMMITTED],
  ['repeatable_read', Connection.TRANSACTION_REPEATABLE_READ],
  ['serializable', Connection.TRANSACTION_SERIALIZABLE],
]);

async function connect(source: Source): Promise<Connection> {
  try {
    return await source.getConnection();
  } catch (error) {
    throw new JspException(`The data source gave no connection: ${String(error)}`);
  }
}

function around<T>(tag: TagSupport, type: abstract new () => T): T | null {
  for (let parent = tag.getParent(); parent; parent = parent.getParent()) if (parent instanceof type) return parent;
  return null;
}

class SourcedTag extends FormattingTag {
  /** Undefined if the attribute is not written. */
  protected dataSource: unknown;

  setDataSource(dataSource: unknown): void {
    this.dataSource = dataSource;
  }
}

export class SetDataSourceTag extends SourcedTag {
  #url: string | null = null;
  #user: string | null = null;
  #password: string | null = null;

  /** The URL tells which driver it is. */
  setDriver(): void {}

  setUrl(url: string | null): void {
    this.#url = url;
  }

  setUser(user: string | null): void {
    this.#user = user;
  }

  setPassword(password: string | null): void {
    this.#password = password;
  }

  override doEndTag(): number {
    const source =
      this.dataSource === undefined
        ? new DirectSource(this.#url, this.#user, this.#password)
        : sourceOf(this.dataSource, this.pageContext);
    if (this.variable !== null) return this.finish(source);
    Config.set(this.pageContext, Config.SQL_DATA_SOURCE, source, this.scopeId);
    return TagSupport.EVAL_PAGE;
  }
}

export class TransactionTag extends SourcedTag implements TryCatchFinally {
  #isolation: number | undefined;
  #source!: Source;
  #connection: Connection | undefined;

  setIsolation(name: string): void {
    this.#isolation = ISOLATIONS.get(name);
    if (!this.#isolation) throw new JspTagException(`Use one of ${[...ISOLATIONS.keys()].join(', ')} as isolation.`);
  }

  override doStartTag(): number {
    this.#source = sourceOf(this.dataSource, this.pageContext);
    return TagSupport.EVAL_BODY_INCLUDE;
  }

  /** The first statement begins the transaction. */
  async connection(): Promise<Connection> {
    if (this.#connection) return this.#connection;
    const connection = (this.#connection = await connect(this.#source));
    if (this.#isolation) await connection.setTransactionIsolation(this.#isolation);
    await connection.setAutoCommit(false);
    return connection;
  }

  override async doEndTag(): Promise<number> {
    try {
      await this.#connection?.commit();
    } catch (error) {
      throw new JspTagException(`The transaction was not committed: ${String(error)}`, error);
    }
    return TagSupport.EVAL_PAGE;
  }

  doCatch(error: Throwable): void {
    throw error;
  }

  /** Closing rolls back what is not committed. */
  doFinally(): void {
    this.#connection?.close();
    this.#connection = undefined;
  }
}

abstract class StatementTag extends SourcedTag {
  readonly parameters: unknown[] = [];
  #sql: string | null = null;

  setSql(sql: string | null): void {
    this.#sql = sql;
  }

  protected abstract run(statement: PreparedStatement): Promise<unknown>;

  override async doEndTag(): Promise<number> {
    const sql = this.#sql ?? this.bodyContent?.getString() ?? '';
    if (sql.trim() === '') throw new JspTagException('The tag has no SQL. Write it as the body, or as sql="…".');
    const transaction = around(this, TransactionTag);
    if (transaction && this.dataSource !== undefined)
      throw new JspTagException('A tag inside <sql:transaction> cannot have a dataSource. Give it to the transaction.');
    let connection: Connection | undefined;
    try {
      connection = await (transaction?.connection() ?? connect(sourceOf(this.dataSource, this.pageContext)));
      const statement = connection.prepareStatement(sql);
      this.parameters.forEach((value, index) => statement.setObject(index + 1, value));
      const result = await this.run(statement);
      return this.variable === null ? TagSupport.EVAL_PAGE : this.finish(result);
    } catch (error) {
      throw error instanceof SQLException ? new JspException(`${sql}: ${error.message}`, error) : error;
    } finally {
      if (!transaction) connection?.close();
    }
  }
}

export class UpdateTag extends StatementTag {
  protected run(statement: PreparedStatement): Promise<number> {
    return statement.executeUpdate();
  }
}

export class QueryTag extends StatementTag {
  #startRow = 0;
  #maxRows: number | undefined;

  setStartRow(row: number): void {
    this.#startRow = row;
  }

  setMaxRows(count: number): void {
    this.#maxRows = count;
  }

  protected async run(statement: PreparedStatement): Promise<Result> {
    const maxRows = this.#maxRows ?? Number(Config.find(this.pageContext, Config.SQL_MAX_ROWS) ?? -1);
    if (this.#startRow < 0 || !Number.isInteger(maxRows) || maxRows < -1)
      throw new JspException('startRow must be 0 or more, and maxRows a whole number from -1.');
    return new Result(await statement.executeQuery(), this.#startRow, maxRows);
  }
}

export class ParamTag extends FormattingTag {
  protected parameter(): unknown {
    return this.value === undefined ? this.valueOrBody() || null : this.value;
  }

  override doEndTag(): number {
    const statement = around(this, StatementTag);
    if (!statement) throw new JspTagException('A parameter must be inside <sql:query> or <sql:update>.');
    statement.parameters.push(this.parameter());
    return TagSupport.EVAL_PAGE;
  }
}

const DATE_TYPES = new Map<string, new (time: number) => UtilDate>([
  ['timestamp', Timestamp],
  ['date', JDate],
  ['time', Time],
]);

export class DateParamTag extends ParamTag {
  #type = 'timestamp';

  setType(type: string | null): void {
    this.#type = type?.toLowerCase() ?? 'timestamp';
  }

  protected override parameter(): unknown {
    if (this.value === null) return null;
    const Type = DATE_TYPES.get(this.#type);
    if (!Type) throw new JspException(`The type of a dateParam is one of ${[...DATE_TYPES.keys()].join(', ')}.`);
    const { value } = this;
    if (typeof (value as Partial<UtilDate>).getTime !== 'function')
      throw new JspException('The value of a dateParam must be a date. Make one with <fmt:parseDate>.');
    return value instanceof Type ? value : new Type((value as UtilDate).getTime());
  }
}
