import { type Database, openDatabase } from '@nodelet/examples/common';
import type { ServletContext } from '@nodelet/servlet-api';

export interface Document {
  readonly id: number;
  readonly title: string;
  readonly content: string;
}

export type DocumentSummary = Omit<Document, 'content'>;

const MIGRATIONS = [
  `CREATE TABLE document (id INTEGER PRIMARY KEY AUTOINCREMENT, title TEXT NOT NULL, content TEXT NOT NULL) STRICT;
   INSERT INTO document (title, content) VALUES ('About this service', 'One JSP page answers every method here.')`,
];

export class DocumentStore {
  readonly #database: Database;

  constructor(context: ServletContext) {
    this.#database = openDatabase(context, MIGRATIONS);
  }

  summaries(): DocumentSummary[] {
    return this.#database.prepare('SELECT id, title FROM document ORDER BY id').all() as DocumentSummary[];
  }

  find(id: number): Document | null {
    return (this.#database.prepare('SELECT * FROM document WHERE id = ?').get(id) as Document | undefined) ?? null;
  }

  /** Without an id, the document is a new one. */
  save(id: number | null, title: string, content: string): Document {
    const { lastInsertRowid } = this.#database
      .prepare('REPLACE INTO document VALUES (?, ?, ?)')
      .run(id, title, content);
    return { id: Number(lastInsertRowid), title, content };
  }

  remove(id: number): void {
    this.#database.prepare('DELETE FROM document WHERE id = ?').run(id);
  }

  close(): void {
    this.#database.close();
  }
}
