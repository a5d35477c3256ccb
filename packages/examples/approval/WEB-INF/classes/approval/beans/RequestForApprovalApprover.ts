import type { Person } from './Person.js';

export class RequestForApprovalApprover {
  /** @param actionList What the approver can still do, as in "approve,deny,comment". */
  constructor(
    readonly approver: Person,
    readonly actionList: string,
  ) {}
}
