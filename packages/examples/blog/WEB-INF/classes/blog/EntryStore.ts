import { type Database, openDatabase } from '@nodelet/examples/common';
import type { ServletContext } from '@nodelet/servlet-api';

export interface Draft {
  readonly title: string;
  readonly body: string;
}

export interface Entry extends Draft {
  readonly id: number;
  /** The day, as in 2007-08-15. */
  readonly posted: string;
}

const MIGRATIONS = [
  `CREATE TABLE entry (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     title TEXT NOT NULL,
     body TEXT NOT NULL,
     posted TEXT NOT NULL DEFAULT (date())
   ) STRICT;
   INSERT INTO entry (title, body)
   VALUES ('Every entry is a resource', 'GET reads this entry, PUT replaces it and DELETE removes it.')`,
];

export class EntryStore {
  readonly #database: Database;

  constructor(context: ServletContext) {
    this.#database = openDatabase(context, MIGRATIONS);
  }

  newestFirst(): Entry[] {
    return this.#database.prepare('SELECT * FROM entry ORDER BY id DESC').all() as Entry[];
  }

  find(id: number): Entry | null {
    return (this.#database.prepare('SELECT * FROM entry WHERE id = ?').get(id) as Entry | undefined) ?? null;
  }

  add({ title, body }: Draft): Entry {
    const { lastInsertRowid } = this.#database
      .prepare('INSERT INTO entry (title, body) VALUES (?, ?)')
      .run(title, body);
    return this.find(Number(lastInsertRowid))!;
  }

  replace(id: number, { title, body }: Draft): void {
    this.#database.prepare('UPDATE entry SET title = ?, body = ? WHERE id = ?').run(title, body, id);
  }

  remove(id: number): void {
    this.#database.prepare('DELETE FROM entry WHERE id = ?').run(id);
  }

  close(): void {
    this.#database.close();
  }
}
