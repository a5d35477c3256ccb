/** The pools that are in use, for health checks and metrics. It imports nothing, so asking loads no more of JDBC. */
import type { ClassPath } from '@nodelet/java/internal/class-path';
import type { PoolFigures } from './plan.js';

export interface WatchedPool {
  readonly name: string;
  readonly application: ClassPath | undefined;
  readonly figures: PoolFigures;
  /** Whether it can reach its database. It connects if that is in doubt, but waits only a moment. */
  isUp(): Promise<boolean>;
}

export const pools = new Set<WatchedPool>();
