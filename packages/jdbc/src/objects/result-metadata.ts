import type { int } from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';
import type { SqlColumn, SqlValue } from '../driver/contract.js';
import { classOfType } from '../driver/conversions.js';
import type { Dialect } from '../driver/dialect.js';
import { Wrapper } from './wrapper.js';

export class ResultSetMetaData extends Wrapper {
  static readonly columnNoNulls: int = 0;
  static readonly columnNullable: int = 1;
  static readonly columnNullableUnknown: int = 2;

  readonly #columns: readonly SqlColumn[];
  readonly #dialect: Dialect;
  readonly #row: () => readonly SqlValue[] | undefined;

  /** @internal */
  constructor(columns: readonly SqlColumn[], dialect: Dialect, row: () => readonly SqlValue[] | undefined) {
    super();
    this.#columns = columns;
    this.#dialect = dialect;
    this.#row = row;
  }

  #at(index: int): SqlColumn {
    const column = this.#columns[index - 1];
    if (!column) throw this.#dialect.faults.noColumn(index, this.#columns.length);
    return column;
  }

  #typed(index: int): SqlColumn {
    return this.#dialect.conversions.describe(this.#at(index), this.#row()?.[index - 1] ?? null);
  }

  getColumnCount(): int {
    return this.#columns.length;
  }

  getColumnLabel(column: int): string {
    return this.#at(column).label;
  }

  getColumnName(column: int): string {
    return this.#at(column).name || this.#at(column).label;
  }

  getColumnType(column: int): int {
    return this.#typed(column).type;
  }

  getColumnTypeName(column: int): string {
    return this.#typed(column).typeName ?? '';
  }

  getColumnClassName(column: int): string {
    const { className, type } = this.#typed(column);
    return className ?? classOfType(type);
  }

  getTableName(column: int): string {
    return this.#at(column).table ?? '';
  }

  getSchemaName(_column: int): string {
    return '';
  }

  getCatalogName(column: int): string {
    return this.#at(column).catalog ?? '';
  }

  getPrecision(column: int): int {
    return this.#at(column).precision ?? 0;
  }

  getScale(column: int): int {
    return this.#at(column).scale ?? 0;
  }

  getColumnDisplaySize(column: int): int {
    const hasPoint = this.getScale(column) > 0 && this.isSigned(column);
    return this.getPrecision(column) + Number(this.isSigned(column)) + Number(hasPoint);
  }

  isNullable(column: int): int {
    return Number(this.#at(column).isNullable ?? ResultSetMetaData.columnNullableUnknown);
  }

  isSigned(column: int): boolean {
    return this.#at(column).isSigned ?? false;
  }

  isAutoIncrement(column: int): boolean {
    return this.#at(column).isAutoIncrement ?? false;
  }
}

export class ParameterMetaData extends Wrapper {
  readonly #count: int;

  /** @internal */
  constructor(count: int) {
    super();
    this.#count = count;
  }

  getParameterCount(): int {
    return this.#count;
  }
}

setJavaPackage('java.sql', { ResultSetMetaData, ParameterMetaData });
