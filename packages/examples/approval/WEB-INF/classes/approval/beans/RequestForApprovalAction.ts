import type { Person } from './Person.js';

export type Activity = 'Submitted' | 'Approved' | 'Denied' | 'Commented';

/** One line of a request's history. */
export class RequestForApprovalAction {
  constructor(
    readonly activity: Activity,
    readonly user: Person,
    readonly comments: string | null,
    readonly dateTime = new Date(),
  ) {}
}
