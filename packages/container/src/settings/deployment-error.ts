import { formatProblem, type Problem } from '@nodelet/support/problems';

/** An application cannot start. The message says all that a user needs; `cause` is what the application threw. */
export class DeploymentError extends Error {
  override readonly name = 'DeploymentError';
  readonly problems: readonly Problem[];

  constructor(summary: string, problems: readonly Problem[] = [], cause?: unknown) {
    super([summary, ...problems.map(formatProblem)].join('\n'), cause === undefined ? undefined : { cause });
    this.problems = problems;
  }
}
