/** What it takes to add a database. The rest of JDBC is built on these few calls. */
import type { Dialect } from './dialect.js';
import type { SqlText } from './sql-text.js';

export interface DatabaseDriver {
  /** What follows `jdbc:` in its URLs, such as `oracle`. */
  readonly scheme: string;
  /**
   * Connects. `properties` holds what the application gave beside the URL, such as `user` and `password`.
   * Whatever is thrown here or by the session reaches the application as an `SQLException`.
   */
  open(url: string, properties: ReadonlyMap<string, string>): Promise<DatabaseSession>;
}

/** One connection to a database. It is given one request at a time. It starts in auto-commit mode. */
export interface DatabaseSession {
  /** False once it is closed or lost. */
  readonly isOpen: boolean;
  /** What starts a transaction, if not `BEGIN`. `COMMIT` or `ROLLBACK` ends it. */
  readonly beginSql?: string;
  /** Whether a transaction is open, if the database says. */
  readonly inTransaction?: boolean;
  /** Gives at least one result. */
  execute(request: SqlRequest): Promise<SqlResult[]>;
  /** Stops the request that is running. Without it, a time-out closes the session. */
  cancel?(): Promise<void>;
  /** Rolls back what is not committed. */
  close(): void;
  /** @internal */
  readonly dialect?: Dialect;
}

export interface SqlRequest {
  /** The SQL, cut at each `?`: one more part than there are parameters. */
  readonly parts: readonly string[];
  readonly parameters: readonly SqlParameter[];
  /** Whether generated keys are wanted, or the names of the columns that are. */
  readonly keys?: boolean | readonly string[];
  /** The rows past this many are not wanted. */
  readonly maxRows?: number;
  /** @internal */
  readonly text?: SqlText;
}

export interface SqlParameter {
  /** One of `Types`. */
  readonly type: number;
  /** Bytes, or text such as `12.50`, `true` or `2024-07-01 23:30:05.12`. */
  readonly value: string | Uint8Array | null;
  /** For an array, the name of its elements' type. */
  readonly typeName?: string;
}

export interface SqlResult {
  /** What a query found. */
  readonly table?: SqlTable;
  /** The rows that an update matched. */
  readonly count?: number;
  readonly keys?: SqlTable;
  readonly warnings?: readonly { message: string; state?: string; code?: number }[];
}

export interface SqlTable {
  readonly columns: readonly SqlColumn[];
  readonly rows: readonly (readonly SqlValue[])[];
}

/** Decimals, dates and times are text, as in a parameter. */
export type SqlValue = string | number | bigint | Uint8Array | null;

export interface SqlColumn {
  readonly label: string;
  /** One of `Types`. It decides what `getObject` gives. */
  readonly type: number;
  readonly typeName?: string;
  /** The class that `getObject` gives, where the type does not tell. */
  readonly className?: string;
  /** The name behind an alias. */
  readonly name?: string;
  readonly table?: string;
  readonly catalog?: string;
  readonly precision?: number;
  readonly scale?: number;
  readonly isNullable?: boolean;
  readonly isSigned?: boolean;
  readonly isAutoIncrement?: boolean;
}
