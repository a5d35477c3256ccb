import { setJavaName } from '@nodelet/java/internal/lang';
import { JString } from '@nodelet/java/lang';
import { TreeMap } from '@nodelet/java/util';
import type { ResultSet } from '@nodelet/jdbc';

type Row = TreeMap<string, unknown>;

/** The rows that `sql:query` leaves in its variable. */
export class Result {
  readonly #names: string[];
  readonly #values: unknown[][] = [];
  readonly #isLimited: boolean = false;
  #rows: Row[] | undefined;

  /** @param maxRows -1 for all */
  constructor(results: ResultSet, startRow: number, maxRows: number) {
    const columns = results.getMetaData();
    this.#names = Array.from({ length: columns.getColumnCount() }, (_, index) => columns.getColumnLabel(index + 1));
    for (let row = 0; !this.#isLimited && results.next(); row++) {
      if (row < startRow) continue;
      if (this.#values.length === maxRows) this.#isLimited = true;
      else this.#values.push(this.#names.map((_, index) => results.getObject(index + 1)));
    }
  }

  /** Each is a map that takes a column's name in any case. */
  getRows(): Row[] {
    return (this.#rows ??= this.#values.map((values) => {
      const row: Row = new TreeMap((a: string, b: string) => JString.compareToIgnoreCase(a, b));
      this.#names.forEach((name, index) => row.put(name, values[index]));
      return row;
    }));
  }

  getRowsByIndex(): unknown[][] {
    return this.#values;
  }

  getColumnNames(): string[] {
    return this.#names;
  }

  getRowCount(): number {
    return this.#values.length;
  }

  isLimitedByMaxRows(): boolean {
    return this.#isLimited;
  }
}
setJavaName(Result, 'jakarta.servlet.jsp.jstl.sql.Result');
