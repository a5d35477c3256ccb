/** What a pool is told by the library that it stands in for. Times are in milliseconds. */
import type { SQLException } from '../api/exceptions.js';
import type { Link } from '../link/link.js';
import { Handle } from '../objects/handle.js';

/** The state in which each loan begins. Null leaves the driver's own. */
export interface SessionState {
  readonly autoCommit: boolean;
  readonly readOnly: boolean;
  readonly isolation: number | null;
  readonly catalog: string | null;
  readonly schema: string | null;
}

export interface PoolFigures {
  readonly active: number;
  readonly idle: number;
  readonly opening: number;
  readonly waiting: number;
  readonly max: number;
  /** Counts since the pool was made. */
  readonly loans: number;
  readonly timeouts: number;
  readonly reclaimed: number;
}

export interface PoolFaults {
  /** @param failure why the last attempt to connect failed, if it did */
  timeout(waited: number, figures: PoolFigures, failure: SQLException | null): SQLException;
  cannotConnect(failure: SQLException, hasEverConnected: boolean): SQLException;
  closed(): SQLException;
}

export interface PoolPlan {
  /** For logs and metrics. */
  readonly name: string;
  readonly url: string;
  readonly properties: ReadonlyMap<string, string>;
  readonly maxSize: number;
  readonly maxWait: number;
  /** Idle connections past `minIdle` are closed after `idleTimeout`, and those past `maxIdle` within seconds. */
  readonly minIdle: number;
  readonly maxIdle: number;
  readonly idleTimeout: number;
  readonly maxLifetime: number;
  /** A loan that is unused for this long is taken back. */
  readonly abandonedAfter: number;
  /** How often it tries to connect before those who wait get the failure, until it has once connected and after. */
  readonly attempts: { readonly first: number; readonly later: number; readonly delay: number };
  readonly commitsOnReturn: boolean;
  readonly initSql: readonly string[];
  readonly state: SessionState;
  readonly faults: PoolFaults;
}

/** What stands for "no limit". Tomcat's threads bound both, and here nothing else would. */
const MOST_CONNECTIONS = 200;
const LONGEST_WAIT = 60_000;

export const sizeLimit = (size: number): number => (size > 0 ? size : MOST_CONNECTIONS);
export const waitLimit = (wait: number): number => (wait > 0 ? wait : LONGEST_WAIT);
export const orNever = (time: number): number => (time > 0 ? time : Infinity);

async function enter(link: Link, state: SessionState): Promise<void> {
  if (state.catalog) await link.setCatalog(state.catalog);
  if (state.schema) await link.setSchema(state.schema);
  if (state.isolation !== null) await link.setIsolation(state.isolation);
  if (state.readOnly) await link.setReadOnly(true);
  if (!state.autoCommit) await link.setAutoCommit(false);
}

/** Readies a new link for its first loan. */
export async function prepare(link: Link, { initSql, state }: PoolPlan): Promise<void> {
  for (const sql of initSql) await new Handle(link, () => {}).createStatement().execute(sql);
  await enter(link, state);
}

/** Undoes what a borrower left behind. */
export async function restore(link: Link, { commitsOnReturn, state }: PoolPlan): Promise<void> {
  if (commitsOnReturn) await link.end('COMMIT');
  await link.reset();
  await enter(link, state);
}

/** Whether a link that its driver finds untouched is also in this state. */
export const isPlain = ({ autoCommit, readOnly, isolation, catalog, schema }: SessionState): boolean =>
  autoCommit && !readOnly && isolation === null && !catalog && !schema;
