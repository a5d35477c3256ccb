/**
 * mysql2's query, with our own reading of rows. JDBC needs each value's text as the server wrote it, which mysql2 gives
 * only through a callback for each value, at several times the cost. This overrides steps that it does not document, so
 * its version is pinned.
 */
import { getCharset } from '@nodelet/java/internal/charset';
import mysql from 'mysql2';
import type { SqlValue } from '../driver/contract.js';
import { VALUE_OVERHEAD } from '../driver/settings.js';
import { columnOf, type Field, type MysqlColumn } from './columns.js';
import type { Failure } from './faults.js';
import type { Options } from './options.js';

interface Packet {
  readonly buffer: Buffer & { utf8Slice(start: number, end: number): string };
  readonly offset: number;
  readonly end: number;
  isEOF(): boolean;
  eofStatusFlags(): number;
  eofWarningCount(): number;
}

export interface Header {
  readonly affectedRows: number | string;
  readonly insertId: number | string;
  readonly serverStatus: number;
  readonly warningStatus: number;
}

export type Answer = Header | { columns: readonly MysqlColumn[]; rows: SqlValue[][]; warningStatus: number };
type Step = ((packet: Packet, connection: { serverStatus: number }) => Step) | null;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only a class can have protected members
declare class Query {
  constructor(options: { sql: string }, onResult: (failure: Failure | null) => void);
  protected _fieldCount: number;
  protected _resultIndex: number;
  protected _currentFields: Field[];
  protected onResult: (failure: Failure | null) => void;
  protected resultsetHeader: Step;
  protected readField(packet: Packet, connection: object): Step;
  protected fieldsEOF: Step;
}

const BaseQuery = (mysql as unknown as { createQuery(sql: string): object }).createQuery('')
  .constructor as typeof Query;
const MORE_RESULTS = 8;
const MOST_SHAPES = 2000;

/** The columns that have been seen, by how the server described them. */
const shapes = new Map<string, readonly MysqlColumn[]>();

function wholeAt(buffer: Buffer, start: number, end: number): number {
  const isNegative = buffer[start] === 0x2d;
  let value = 0;
  for (let at = start + Number(isNegative); at < end; at++) value = value * 10 + buffer[at] - 0x30;
  return isNegative ? -value : value;
}

function rowOf({ buffer, offset }: Packet, columns: readonly MysqlColumn[]): SqlValue[] {
  const row = new Array<SqlValue>(columns.length);
  for (let index = 0, at = offset; index < row.length; index++) {
    let length = buffer[at++];
    if (length === 0xfb) {
      row[index] = null;
      continue;
    }
    if (length > 0xfb) {
      const size = length === 0xfc ? 2 : length === 0xfd ? 3 : 8;
      length = buffer.readUIntLE(at, Math.min(size, 6));
      at += size;
    }
    const { form } = columns[index];
    const start = at;
    at += length;
    if (form === 'utf8') row[index] = buffer.utf8Slice(start, at);
    else if (form === 'whole') row[index] = length < 16 ? wholeAt(buffer, start, at) : buffer.utf8Slice(start, at);
    else if (form === 'bytes') row[index] = buffer.subarray(start, at);
    else row[index] = getCharset(form === 'latin1' ? 'windows-1252' : form).decode(buffer.subarray(start, at));
  }
  return row;
}

export class RowQuery extends BaseQuery {
  readonly answers: Answer[] = [];
  isTooLarge = false;

  readonly #options: Options;
  readonly #onTooLarge: () => void;
  #size = 0;
  #shape = '';
  #described: Packet[] = [];
  #columns: readonly MysqlColumn[] = [];
  #rows: SqlValue[][] = [];

  constructor(sql: string, options: Options, onTooLarge: () => void, onResult: (failure: Failure | null) => void) {
    super({ sql }, onResult);
    this.#options = options;
    this.#onTooLarge = onTooLarge;
  }

  protected override readField(packet: Packet & { clone(): Packet }, connection: object): Step {
    this.#shape += packet.buffer.toString('latin1', packet.offset, packet.end);
    // eslint-disable-next-line @typescript-eslint/unbound-method -- mysql2 calls each step on the query
    if (this.#described.push(packet.clone()) < this._fieldCount) return this.readField as Step;
    const { edition, tinyIntIsBit, yearIsDate, hasLocalDateTimes } = this.#options;
    const key = `${edition}${+tinyIntIsBit}${+yearIsDate}${+hasLocalDateTimes}${this.#shape}`;
    if (!shapes.has(key)) {
      if (shapes.size >= MOST_SHAPES) shapes.clear();
      for (const each of this.#described) super.readField(each, connection);
      shapes.set(
        key,
        this._currentFields.map((field) => columnOf(field, this.#options)),
      );
    }
    this.#columns = shapes.get(key)!;
    [this.#shape, this.#described, this.#rows] = ['', [], []];
    return this.fieldsEOF;
  }

  protected row(packet: Packet, connection: { serverStatus: number }): Step {
    if (packet.isEOF()) {
      connection.serverStatus = packet.eofStatusFlags();
      return this.#next(
        { columns: this.#columns, rows: this.#rows, warningStatus: packet.eofWarningCount() },
        connection.serverStatus,
      );
    }
    this.#size += packet.end - packet.offset + VALUE_OVERHEAD * (this.#columns.length + 2);
    if (this.#size <= this.#options.maxResultSize) this.#rows.push(rowOf(packet, this.#columns));
    else if (!this.isTooLarge) {
      [this.isTooLarge, this.#rows] = [true, []];
      this.#onTooLarge();
    }
    // eslint-disable-next-line @typescript-eslint/unbound-method -- as above
    return this.row;
  }

  protected doneInsert(header: Header): Step {
    return this.#next(header, header.serverStatus);
  }

  #next(answer: Answer, status: number): Step {
    this.answers.push(answer);
    this._resultIndex++;
    if (status & MORE_RESULTS) return this.resultsetHeader;
    this.onResult(null);
    return null;
  }
}
