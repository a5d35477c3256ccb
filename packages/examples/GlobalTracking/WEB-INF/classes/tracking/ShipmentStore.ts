import { type Database, openDatabase } from '@nodelet/examples/common';
import type { ServletContext } from '@nodelet/servlet-api';

export interface Shipment {
  readonly trackingNumber: string;
  readonly status: string;
  readonly location: string;
  readonly date: string;
}

export interface StoredShipment extends Shipment {
  /** In seconds since 1970. */
  readonly modified: number;
}

const MIGRATIONS = [
  `CREATE TABLE shipment (
     trackingNumber TEXT PRIMARY KEY,
     status TEXT NOT NULL,
     location TEXT NOT NULL,
     date TEXT NOT NULL,
     modified INTEGER NOT NULL
   ) STRICT`,
];

export class ShipmentStore {
  readonly #database: Database;

  constructor(context: ServletContext) {
    this.#database = openDatabase(context, MIGRATIONS);
  }

  find(trackingNumber: string): StoredShipment | null {
    const row = this.#database.prepare('SELECT * FROM shipment WHERE trackingNumber = ?').get(trackingNumber);
    return (row as StoredShipment | undefined) ?? null;
  }

  /** HTTP dates count whole seconds, so each change moves `modified` on by at least one. Else a 304 could hide it. */
  save({ trackingNumber, status, location, date }: Shipment): void {
    const upsert = `
      INSERT INTO shipment VALUES (?, ?, ?, ?, unixepoch())
      ON CONFLICT DO UPDATE SET status = excluded.status, location = excluded.location, date = excluded.date,
                                modified = max(excluded.modified, modified + 1)`;
    this.#database.prepare(upsert).run(trackingNumber, status, location, date);
  }

  remove(trackingNumber: string): void {
    this.#database.prepare('DELETE FROM shipment WHERE trackingNumber = ?').run(trackingNumber);
  }

  close(): void {
    this.#database.close();
  }
}
