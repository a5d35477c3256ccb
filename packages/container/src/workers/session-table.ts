import { type FieldList, MARK_LENGTH, type Replies } from '../session/remote/backend.js';

interface Row {
  readonly key: string;
  readonly fields: Map<string, string>;
  /** As `Date.now()` counts. */
  deadline: number;
}

/** One application's sessions, kept by the primary for all its workers. The calls are those of `SessionBackend`. */
export class SessionTable {
  readonly #byKey = new Map<string, Row>();
  readonly #byId = new Map<string, Row>();
  /** By the second of their deadline, so that a sweep need not look at each. */
  readonly #due = new Map<number, Set<Row>>();

  load(id: string): Replies['load'] {
    const row = this.#byId.get(id);
    if (row === undefined) return null;
    const fields = listOf(row);
    const expired = row.deadline <= Date.now();
    if (expired) this.remove(row.key);
    else this.#touch(row);
    return [row.key, fields, expired ? 1 : 0];
  }

  save(key: string, limit: number | null, id: string, operations: string[]): Replies['save'] {
    let row = this.#byKey.get(key);
    if (row === undefined) {
      if (limit === null) return ['gone', this.#byKey.size];
      if (this.#byKey.size >= limit) return ['full', this.#byKey.size];
      this.#byKey.set(key, (row = { key, fields: new Map(), deadline: NaN }));
    }
    const { fields } = row;
    if (id !== '') {
      this.#byId.delete(fields.get('id') ?? '');
      this.#byId.set(id, row);
      fields.set('id', id);
    }
    for (let i = 0; i < operations.length; i += 3) {
      const [operation, field, value] = operations.slice(i, i + 3);
      if (operation === 'remove') fields.delete(field);
      else if (operation === 'set' || fields.get(field)?.startsWith(value.slice(0, MARK_LENGTH)))
        fields.set(field, value);
    }
    this.#touch(row);
    return ['saved', this.#byKey.size];
  }

  remove(key: string): Replies['remove'] {
    const row = this.#byKey.get(key);
    if (row !== undefined) {
      this.#unschedule(row);
      this.#byKey.delete(key);
      this.#byId.delete(row.fields.get('id') ?? '');
    }
    return ['gone', this.#byKey.size];
  }

  takeExpired(most: number): Replies['takeExpired'] {
    const now = Date.now();
    const taken: [string, FieldList][] = [];
    for (const [second, rows] of this.#due) {
      if (second * 1000 > now) continue;
      for (const row of rows) {
        if (taken.length === most) break;
        if (row.deadline > now) continue;
        taken.push([row.key, listOf(row)]);
        this.remove(row.key);
      }
    }
    return [this.#byKey.size, taken];
  }

  expireAll(): void {
    for (const row of this.#byKey.values()) this.#schedule(row, 0);
  }

  #touch(row: Row): void {
    const now = Date.now();
    const timeout = Number(row.fields.get('timeout'));
    row.fields.set('accessed', String(now));
    this.#schedule(row, timeout > 0 ? now + timeout * 1000 : Infinity);
  }

  #schedule(row: Row, deadline: number): void {
    this.#unschedule(row);
    row.deadline = deadline;
    const second = Math.floor(deadline / 1000);
    this.#due.set(second, (this.#due.get(second) ?? new Set<Row>()).add(row));
  }

  #unschedule(row: Row): void {
    const second = Math.floor(row.deadline / 1000);
    const rows = this.#due.get(second);
    if (rows?.delete(row) && rows.size === 0) this.#due.delete(second);
  }
}

function listOf({ fields }: Row): FieldList {
  return [...fields].flat();
}
