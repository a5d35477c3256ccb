import { type Database, openDatabase } from '@nodelet/examples/common';
import type { ServletContext } from '@nodelet/servlet-api';

export interface Item {
  readonly id: number;
  readonly name: string;
  readonly price: number;
}

const MIGRATIONS = [
  `CREATE TABLE item (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, price REAL NOT NULL) STRICT;
   INSERT INTO item (name, price) VALUES ('Pen', 3.14), ('Book', 3)`,
];

export class ItemStore {
  readonly #database: Database;

  constructor(context: ServletContext) {
    this.#database = openDatabase(context, MIGRATIONS);
  }

  list(): Item[] {
    return this.#database.prepare('SELECT * FROM item ORDER BY id').all() as Item[];
  }

  find(id: number): Item | null {
    return (this.#database.prepare('SELECT * FROM item WHERE id = ?').get(id) as Item | undefined) ?? null;
  }

  add(name: string, price: number): Item {
    const { lastInsertRowid } = this.#database.prepare('INSERT INTO item (name, price) VALUES (?, ?)').run(name, price);
    return { id: Number(lastInsertRowid), name, price };
  }

  update({ id, name, price }: Item): void {
    this.#database.prepare('UPDATE item SET name = ?, price = ? WHERE id = ?').run(name, price, id);
  }

  remove(id: number): void {
    this.#database.prepare('DELETE FROM item WHERE id = ?').run(id);
  }

  close(): void {
    this.#database.close();
  }
}
