import type { int } from '@nodelet/java';
import { BatchUpdateException, type SQLException } from '../api/exceptions.js';
import type { SqlRequest, SqlResult } from '../driver/contract.js';
import { plain, type Send } from '../driver/dialect.js';
import { thrownHere } from '../driver/faults.js';
import type { SqlText } from '../driver/sql-text.js';
import type { Link } from '../link/link.js';

/** A statement with its values, as they were when the application asked for it to run. */
export interface Job {
  readonly text: SqlText;
  readonly keys?: SqlRequest['keys'];
  readonly work: (send: Send) => Promise<SqlResult[]>;
}

const [SUCCESS_NO_INFO, EXECUTE_FAILED] = [-2, -3];

export const countOf = (result: SqlResult): int => result.count ?? SUCCESS_NO_INFO;
const FAILED: SqlResult = { count: EXECUTE_FAILED };
/** The connection is lost, the transaction is rolled back, or the statement was interrupted. */
const ENDS_ANY_BATCH = /^(08|40|70100)/;

/** Adds a result to `results` for each job that is tried. */
export async function runBatch(link: Link, jobs: readonly Job[], results: SqlResult[]): Promise<void> {
  const { batch } = link.dialect;
  const isWrapped = batch === 'is undone' && link.autoCommit && !link.inTransaction && jobs.length > 1;
  let failure: SQLException | undefined;
  if (isWrapped) await link.send(plain('BEGIN'));
  for (const { text, work } of jobs) {
    try {
      results.push((await link.perform(text, work))[0]);
    } catch (error) {
      const thrown = thrownHere(error);
      failure ??= thrown;
      if (batch !== 'goes on' || ENDS_ANY_BATCH.test(thrown.getSQLState() ?? '08')) break;
      results.push(FAILED);
    }
  }
  if (isWrapped && (!failure || link.isOpen)) await link.send(plain(failure ? 'ROLLBACK' : 'COMMIT'));
  if (!failure) return;
  if (batch === 'stops') throw failure;
  const counts = (batch === 'is undone' ? jobs.map(() => FAILED) : results).map(countOf);
  const thrown = new BatchUpdateException(
    failure.message,
    failure.getSQLState(),
    failure.getErrorCode(),
    counts,
    failure,
  );
  thrown.setNextException(failure);
  throw thrown;
}
