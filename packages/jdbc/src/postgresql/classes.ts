/** The classes of PostgreSQL's Java driver that applications name, or see in text. */
import { setJavaPackage } from '@nodelet/java/internal/lang';
import { SQLException } from '../api/exceptions.js';

/** The fields of the server's error, as pg names them. */
export type ErrorFields = Partial<
  Record<
    'severity' | 'code' | 'message' | 'detail' | 'hint' | 'position' | 'where' | 'table' | 'column' | 'constraint',
    string
  >
>;

export class ServerErrorMessage {
  readonly #fields: ErrorFields;

  /** @internal */
  constructor(fields: ErrorFields) {
    this.#fields = fields;
  }

  getMessage(): string | null {
    return this.#fields.message ?? null;
  }

  getDetail(): string | null {
    return this.#fields.detail ?? null;
  }

  getHint(): string | null {
    return this.#fields.hint ?? null;
  }

  getTable(): string | null {
    return this.#fields.table ?? null;
  }

  getColumn(): string | null {
    return this.#fields.column ?? null;
  }

  getConstraint(): string | null {
    return this.#fields.constraint ?? null;
  }

  toString(): string {
    const { severity, message, detail, hint, position, where } = this.#fields;
    const more = Object.entries({ Detail: detail, Hint: hint, Position: position, Where: where });
    return `${severity}: ${message}${more.map(([name, text]) => (text ? `\n  ${name}: ${text}` : '')).join('')}`;
  }
}

export class PSQLException extends SQLException {
  #server: ServerErrorMessage | null = null;

  /** @internal */
  static from(fields: ErrorFields): PSQLException {
    const server = new ServerErrorMessage(fields);
    const made = new PSQLException(server.toString(), fields.code);
    made.#server = server;
    return made;
  }

  getServerErrorMessage(): ServerErrorMessage | null {
    return this.#server;
  }
}

/** A value of a type that JDBC lacks, such as `jsonb`. */
export class PGobject {
  #type: string | null = null;
  #value: string | null = null;

  getType(): string | null {
    return this.#type;
  }

  setType(type: string): void {
    this.#type = type;
  }

  getValue(): string | null {
    return this.#value;
  }

  setValue(value: string | null): void {
    this.#value = value;
  }

  toString(): string {
    return String(this.#value);
  }
}

setJavaPackage('org.postgresql.util', { ServerErrorMessage, PSQLException, PGobject });
