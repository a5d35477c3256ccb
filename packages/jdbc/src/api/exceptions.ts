/** The exceptions of `java.sql`. */
import { Exception, type int, type long, type Throwable } from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';

export class SQLException extends Exception {
  readonly #state: string | null;
  readonly #code: int;
  #next: SQLException | null = null;

  constructor(reason?: string | null, state?: string | null, vendorCode?: int, cause?: Error | null);
  constructor(reason: string | null, state: string | null, cause: Error | null);
  constructor(reason: string | null, cause: Error);
  constructor(cause: Error);
  constructor(...given: (string | int | Error | null | undefined)[]) {
    const [reason, state, code] = given;
    super(
      reason instanceof Error ? reason.toString() : (reason as string | null),
      given.find((each) => each instanceof Error),
    );
    this.#state = typeof state === 'string' ? state : null;
    this.#code = typeof code === 'number' ? code : 0;
  }

  getSQLState(): string | null {
    return this.#state;
  }

  getErrorCode(): int {
    return this.#code;
  }

  getNextException(): SQLException | null {
    return this.#next;
  }

  setNextException(next: SQLException): void {
    if (this.#next) this.#next.setNextException(next);
    else this.#next = next;
  }

  /** This exception and its causes, then the next exception and its causes. */
  *[Symbol.iterator](): Iterator<Throwable> {
    yield this;
    for (let cause = this.getCause(); cause; cause = cause.getCause()) yield cause;
    if (this.#next) yield* this.#next;
  }
}

export class SQLWarning extends SQLException {
  getNextWarning(): SQLWarning | null {
    return this.getNextException() as SQLWarning | null;
  }

  setNextWarning(next: SQLWarning): void {
    this.setNextException(next);
  }
}

export class DataTruncation extends SQLWarning {}

export class BatchUpdateException extends SQLException {
  readonly #counts: int[] | null;

  constructor(reason?: string | null, state?: string | null, vendorCode?: int, counts?: int[], cause?: Error | null) {
    super(reason, state, vendorCode, cause);
    this.#counts = counts ?? null;
  }

  getUpdateCounts(): int[] | null {
    return this.#counts && [...this.#counts];
  }

  getLargeUpdateCounts(): long[] | null {
    return this.getUpdateCounts();
  }
}

export class SQLClientInfoException extends SQLException {}
export class SQLRecoverableException extends SQLException {}
export class SQLNonTransientException extends SQLException {}
export class SQLDataException extends SQLNonTransientException {}
export class SQLFeatureNotSupportedException extends SQLNonTransientException {}
export class SQLIntegrityConstraintViolationException extends SQLNonTransientException {}
export class SQLInvalidAuthorizationSpecException extends SQLNonTransientException {}
export class SQLNonTransientConnectionException extends SQLNonTransientException {}
export class SQLSyntaxErrorException extends SQLNonTransientException {}
export class SQLTransientException extends SQLException {}
export class SQLTimeoutException extends SQLTransientException {}
export class SQLTransactionRollbackException extends SQLTransientException {}
export class SQLTransientConnectionException extends SQLTransientException {}

setJavaPackage('java.sql', {
  SQLException,
  SQLWarning,
  DataTruncation,
  BatchUpdateException,
  SQLClientInfoException,
  SQLRecoverableException,
  SQLNonTransientException,
  SQLDataException,
  SQLFeatureNotSupportedException,
  SQLIntegrityConstraintViolationException,
  SQLInvalidAuthorizationSpecException,
  SQLNonTransientConnectionException,
  SQLSyntaxErrorException,
  SQLTransientException,
  SQLTimeoutException,
  SQLTransactionRollbackException,
  SQLTransientConnectionException,
});
