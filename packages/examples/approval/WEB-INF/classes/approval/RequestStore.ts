import { type Database, openDatabase } from '@nodelet/examples/common';
import type { ServletContext } from '@nodelet/servlet-api';
import { Person } from './beans/Person.js';
import { type Details, RequestForApproval } from './beans/RequestForApproval.js';
import { type Activity, RequestForApprovalAction } from './beans/RequestForApprovalAction.js';

type RequestRow = Details & { readonly id: number };

interface ActionRow {
  readonly activity: Activity;
  readonly user: string;
  readonly comments: string | null;
  readonly dateTime: string;
}

const MIGRATIONS = [
  `CREATE TABLE request (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     type TEXT NOT NULL,
     description TEXT NOT NULL,
     payloadId TEXT,
     payloadURI TEXT
   ) STRICT;
   CREATE TABLE approver (
     request INTEGER NOT NULL REFERENCES request ON DELETE CASCADE,
     user TEXT NOT NULL,
     PRIMARY KEY (request, user)
   ) STRICT;
   CREATE TABLE action (
     request INTEGER NOT NULL REFERENCES request ON DELETE CASCADE,
     activity TEXT NOT NULL,
     user TEXT NOT NULL,
     comments TEXT,
     dateTime TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ'))
   ) STRICT;
   CREATE INDEX actionsOfRequest ON action (request);

   INSERT INTO request (type, description, payloadId) VALUES ('Purchase', 'A second monitor for the front desk', 'PO-1');
   INSERT INTO approver VALUES (1, 'manager'), (1, 'supervisor');
   INSERT INTO action (request, activity, user) VALUES (1, 'Submitted', 'clerk')`,
];

export class RequestStore {
  readonly #database: Database;

  constructor(context: ServletContext) {
    this.#database = openDatabase(context, MIGRATIONS);
  }

  newestFirst(): RequestForApproval[] {
    return this.#rows<RequestRow>('SELECT * FROM request ORDER BY id DESC').map((row) => this.#load(row));
  }

  find(id: number): RequestForApproval | null {
    const [row] = this.#rows<RequestRow>('SELECT * FROM request WHERE id = ?', id);
    return row ? this.#load(row) : null;
  }

  add(details: Details, author: string, approvers: readonly string[], comments: string | null): number {
    return this.transaction(() => {
      const { lastInsertRowid } = this.#database
        .prepare('INSERT INTO request VALUES (NULL, :type, :description, :payloadId, :payloadURI)')
        .run(details);
      const id = Number(lastInsertRowid);
      for (const user of approvers) this.#database.prepare('INSERT INTO approver VALUES (?, ?)').run(id, user);
      this.record(id, 'Submitted', author, comments);
      return id;
    });
  }

  record(id: number, activity: Activity, user: string, comments: string | null): void {
    const insert = 'INSERT INTO action (request, activity, user, comments) VALUES (?, ?, ?, ?)';
    this.#database.prepare(insert).run(id, activity, user, comments);
  }

  remove(id: number): void {
    this.#database.prepare('DELETE FROM request WHERE id = ?').run(id);
  }

  /** No other process writes between what `work` reads and what it writes. */
  transaction<T>(work: () => T): T {
    return this.#database.transaction(work).immediate();
  }

  close(): void {
    this.#database.close();
  }

  #rows<Row>(query: string, ...values: number[]): Row[] {
    return this.#database.prepare(query).all(values) as Row[];
  }

  #load(row: RequestRow): RequestForApproval {
    const approvers = this.#rows<{ user: string }>('SELECT user FROM approver WHERE request = ? ORDER BY user', row.id);
    const actions = this.#rows<ActionRow>('SELECT * FROM action WHERE request = ? ORDER BY rowid', row.id);
    return new RequestForApproval(
      row.id,
      row,
      approvers.map(({ user }) => new Person(user)),
      actions.map(
        ({ activity, user, comments, dateTime }) =>
          new RequestForApprovalAction(activity, new Person(user), comments, new Date(dateTime)),
      ),
    );
  }
}
