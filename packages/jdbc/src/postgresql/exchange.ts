/** One request, as an object that pg's client submits and then feeds with the server's messages. */
import type { Connection, FieldDef, Submittable } from 'pg';
import { Types } from '../api/types.js';
import type { SqlColumn, SqlRequest, SqlResult, SqlValue } from '../driver/contract.js';
import { VALUE_OVERHEAD } from '../driver/settings.js';
import type { Options } from './options.js';
import { columnOf, typeIdOf } from './types.js';

export interface Listener {
  onTooLarge(): void;
  /** After a failure, the server is yet to say that it is ready. */
  onEnd(failure: Error | null): void;
}

const MOST_SHAPES = 2000;
const shapes = new Map<string, readonly SqlColumn[]>();

function columnsOf(fields: readonly FieldDef[]): readonly SqlColumn[] {
  let key = '';
  for (const { name, dataTypeID, dataTypeModifier } of fields) key += `${name}\0${dataTypeID} ${dataTypeModifier}\0`;
  if (!shapes.has(key)) {
    if (shapes.size >= MOST_SHAPES) shapes.clear();
    shapes.set(
      key,
      fields.map((field) => columnOf(field.name, field.dataTypeID, field.dataTypeModifier)),
    );
  }
  return shapes.get(key)!;
}

/** The parts of each statement that is not blank. */
function statementsOf({ parts, text }: SqlRequest): (readonly string[])[] {
  if (!text?.ends.length) return [parts];
  const statements: string[][] = [[]];
  for (const [index, part] of parts.entries()) {
    let from = 0;
    for (const [, offset] of text.ends.filter(([at]) => at === index)) {
      statements.at(-1)!.push(part.slice(from, offset));
      statements.push([]);
      from = offset + 1;
    }
    statements.at(-1)!.push(part.slice(from));
  }
  return statements.filter((each) => each.length > 1 || each[0].trim() !== '');
}

function returning({ keys, text }: SqlRequest): string {
  if (!keys || !text || !/^(insert|update|delete|with)$/.test(text.verb) || /\breturning\b/.test(text.code)) return '';
  if (text.verb === 'with' && !/\)\s*(insert|update|delete)\b/.test(text.code)) return '';
  return `\nRETURNING ${keys === true ? '*' : keys.map((name) => `"${name.replaceAll('"', '""')}"`).join(', ')}`;
}

export class Exchange implements Submittable {
  readonly results: SqlResult[] = [];
  warnings: { message: string; state?: string }[] | undefined;

  readonly #request: SqlRequest;
  readonly #options: Options;
  readonly #listener: Listener;
  #columns: readonly SqlColumn[] | null = null;
  #rows: SqlValue[][] = [];
  #size = 0;

  constructor(request: SqlRequest, options: Options, listener: Listener) {
    this.#request = request;
    this.#options = options;
    this.#listener = listener;
  }

  submit(connection: Connection): void {
    const { parts, parameters, keys, maxRows = 0 } = this.#request;
    if (parameters.length === 0 && !keys && maxRows === 0) return connection.query(parts[0]);
    connection.stream.cork();
    let used = 0;
    for (const statement of statementsOf(this.#request)) {
      const own = parameters.slice(used, (used += statement.length - 1));
      const text = statement.reduce((sql, part, index) => `${sql}$${index}${part}`) + returning(this.#request);
      const types = own.map((parameter) => typeIdOf(parameter, this.#options.typesStrings));
      const values = own.map(({ value }) =>
        value instanceof Uint8Array ? Buffer.from(value.buffer, value.byteOffset, value.length) : value,
      );
      connection.parse({ name: '', text, types: types as never }, true);
      connection.bind({ values }, true);
      connection.describe({ type: 'P' }, true);
      connection.execute({ rows: (keys ? 0 : maxRows) as never }, true);
    }
    connection.sync();
    connection.stream.uncork();
  }

  handleRowDescription({ fields }: { fields: FieldDef[] }): void {
    this.#columns = columnsOf(fields);
  }

  handleDataRow({ fields, length }: { fields: SqlValue[]; length: number }): void {
    const { maxResultSize } = this.#options;
    if (this.#size > maxResultSize) return;
    this.#size += length + VALUE_OVERHEAD * (fields.length + 2);
    if (this.#size > maxResultSize) {
      this.#rows = [];
      return this.#listener.onTooLarge();
    }
    for (let index = 0; index < fields.length; index++) {
      const value = fields[index] as string | null;
      const { type } = this.#columns![index];
      if (value !== null && value.length < 16 && (type === Types.INTEGER || type === Types.BIGINT))
        fields[index] = +value;
    }
    this.#rows.push(fields);
  }

  handleCommandComplete({ text }: { text: string }): void {
    const table = this.#columns ? { columns: this.#columns, rows: this.#rows } : undefined;
    const count = Number(/ (\d+)$/.exec(text)?.[1] ?? 0);
    const isKeys = this.#request.keys && /^(INSERT|UPDATE|DELETE)/.test(text);
    this.results.push(
      table && !isKeys ? { table, warnings: this.warnings } : { count, keys: table, warnings: this.warnings },
    );
    [this.#columns, this.#rows] = [null, []];
  }

  handlePortalSuspended(): void {
    this.handleCommandComplete({ text: '' });
  }

  handleEmptyQuery(): void {
    this.handleCommandComplete({ text: '' });
  }

  handleCopyInResponse(connection: Connection & { sendCopyFail(reason: string): void }): void {
    connection.sendCopyFail('JDBC has no data for COPY FROM STDIN');
    if (this.#request.parameters.length > 0 || this.#request.keys || this.#request.maxRows) connection.sync();
  }

  handleCopyData(): void {}

  handleError(error: Error): void {
    this.#listener.onEnd(error);
  }

  handleReadyForQuery(): void {
    if (this.results.length === 0) this.handleEmptyQuery();
    this.#listener.onEnd(null);
  }
}
