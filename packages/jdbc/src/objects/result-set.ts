import type { int } from '@nodelet/java';
import { setJavaName } from '@nodelet/java/internal/lang';
import type { SQLWarning } from '../api/exceptions.js';
import type { SqlColumn, SqlTable, SqlValue } from '../driver/contract.js';
import type { Dialect } from '../driver/dialect.js';
import { Getters } from './getters.js';
import { ResultSetMetaData } from './result-metadata.js';
import type { Statement } from './statement.js';

/** Drivers give the same array for the same columns, so a label is looked for once and not for each query. */
const labelIndexes = new WeakMap<readonly SqlColumn[], Map<string, int>>();
const MOST_LABELS = 2000;

function findLabel(columns: readonly SqlColumn[], wanted: string, rule: Dialect['labels']): int {
  const names: ((column: SqlColumn) => string | undefined)[] = [({ label }) => label];
  if (rule !== 'plain')
    names.push(
      ({ table, label }) => `${table}.${label}`,
      ({ table, name }) => `${table}.${name}`,
    );
  if (rule === 'with names') names.push(({ name }) => name);
  for (const nameOf of names) {
    const index = columns.findIndex((column) => nameOf(column)?.toLowerCase() === wanted);
    if (index >= 0) return index + 1;
  }
  return 0;
}

/** All of its rows are in memory, so nothing here waits, and every result can scroll. None can be updated. */
export class ResultSet extends Getters {
  static readonly FETCH_FORWARD: int = 1000;
  static readonly FETCH_REVERSE: int = 1001;
  static readonly FETCH_UNKNOWN: int = 1002;
  static readonly TYPE_FORWARD_ONLY: int = 1003;
  static readonly TYPE_SCROLL_INSENSITIVE: int = 1004;
  static readonly TYPE_SCROLL_SENSITIVE: int = 1005;
  static readonly CONCUR_READ_ONLY: int = 1007;
  static readonly CONCUR_UPDATABLE: int = 1008;
  static readonly HOLD_CURSORS_OVER_COMMIT: int = 1;
  static readonly CLOSE_CURSORS_AT_COMMIT: int = 2;

  readonly #dialect: Dialect;
  readonly #statement: Statement | null;
  readonly #columns: readonly SqlColumn[];
  #rows: SqlTable['rows'];
  #labels: Map<string, int> | undefined;
  /** 0 is before the first row. */
  #position = 0;
  #row: readonly SqlValue[] | undefined;
  #isClosed = false;
  #fetchSize = 0;

  /** @internal */
  constructor({ columns, rows }: SqlTable, dialect: Dialect, statement: Statement | null) {
    super(dialect.conversions);
    this.#dialect = dialect;
    this.#statement = statement;
    this.#columns = columns;
    this.#rows = rows;
  }

  #check(): void {
    if (!this.#isClosed && !this.#statement?.isClosed()) return;
    const fault = this.#dialect.faults.resultClosed(!this.#isClosed && !this.#statement!.wasClosedItself);
    if (fault) throw fault;
  }

  /** @internal */
  protected valueAt(column: int | string): SqlValue {
    this.#check();
    const index = typeof column === 'number' ? column : (this.#labels?.get(column) ?? this.findColumn(column));
    if (!this.#row)
      throw this.#dialect.faults.noRow(this.#rows.length === 0 ? 'empty' : this.#position === 0 ? 'before' : 'after');
    this.column = this.#columns[index - 1];
    if (!this.column) throw this.#dialect.faults.noColumn(index, this.#columns.length);
    return this.#row[index - 1];
  }

  /** Of columns with the same label, the first. */
  findColumn(label: string): int {
    this.#labels ??= labelIndexes.get(this.#columns);
    if (!this.#labels) labelIndexes.set(this.#columns, (this.#labels = new Map<string, int>()));
    const index =
      this.#labels.get(label) ?? findLabel(this.#columns, String(label).toLowerCase(), this.#dialect.labels);
    if (index === 0) throw this.#dialect.faults.noLabel(label);
    if (this.#labels.size < MOST_LABELS) this.#labels.set(label, index);
    return index;
  }

  #moveTo(position: int): boolean {
    this.#check();
    const isOnRow = position >= 1 && position <= this.#rows.length;
    this.#position = isOnRow ? position : position < 1 ? 0 : this.#rows.length + 1;
    this.#row = isOnRow ? this.#rows[position - 1] : undefined;
    return isOnRow;
  }

  next(): boolean {
    return this.#moveTo(this.#position + 1);
  }

  previous(): boolean {
    return this.#moveTo(this.#position - 1);
  }

  first(): boolean {
    return this.#moveTo(1);
  }

  last(): boolean {
    return this.#moveTo(this.#rows.length);
  }

  beforeFirst(): void {
    this.#moveTo(0);
  }

  afterLast(): void {
    this.#moveTo(this.#rows.length + 1);
  }

  /** A negative row counts from the end. */
  absolute(row: int): boolean {
    return this.#moveTo(row < 0 ? this.#rows.length + 1 + row : row);
  }

  relative(rows: int): boolean {
    return this.#moveTo(this.#position + rows);
  }

  getRow(): int {
    this.#check();
    return this.#row ? this.#position : 0;
  }

  isBeforeFirst(): boolean {
    return this.getRow() === 0 && this.#rows.length > 0 && this.#position === 0;
  }

  isAfterLast(): boolean {
    return this.getRow() === 0 && this.#rows.length > 0 && this.#position > 0;
  }

  isFirst(): boolean {
    return this.getRow() === 1;
  }

  isLast(): boolean {
    return this.getRow() === this.#rows.length && this.#rows.length > 0;
  }

  getMetaData(): ResultSetMetaData {
    this.#check();
    return new ResultSetMetaData(this.#columns, this.#dialect, () => this.#row ?? this.#rows[0]);
  }

  getStatement(): Statement | null {
    return this.#statement;
  }

  getType(): int {
    return this.#statement?.getResultSetType() ?? ResultSet.TYPE_SCROLL_INSENSITIVE;
  }

  getConcurrency(): int {
    return ResultSet.CONCUR_READ_ONLY;
  }

  getHoldability(): int {
    return ResultSet.HOLD_CURSORS_OVER_COMMIT;
  }

  getFetchSize(): int {
    return this.#fetchSize;
  }

  setFetchSize(rows: int): void {
    this.#fetchSize = rows;
  }

  getFetchDirection(): int {
    return ResultSet.FETCH_FORWARD;
  }

  setFetchDirection(_direction: int): void {}

  getWarnings(): SQLWarning | null {
    return null;
  }

  clearWarnings(): void {}

  isClosed(): boolean {
    return this.#isClosed || (this.#statement?.isClosed() ?? false);
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#rows = [];
    this.#row = undefined;
    if (this.#statement?.isCloseOnCompletion()) this.#statement.close();
  }
}
setJavaName(ResultSet, 'java.sql.ResultSet');
