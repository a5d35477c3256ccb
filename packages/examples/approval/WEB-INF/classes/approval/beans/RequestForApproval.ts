import type { Person } from './Person.js';
import type { RequestForApprovalAction } from './RequestForApprovalAction.js';
import { RequestForApprovalApprover } from './RequestForApprovalApprover.js';

/** What an author asks for. The payload is the thing to be approved, which some other system keeps. */
export interface Details {
  readonly type: string;
  readonly description: string;
  readonly payloadId: string | null;
  readonly payloadURI: string | null;
}

/** RequestForApproval.betwixt, beside this file, says how it is written as XML. */
export class RequestForApproval implements Details {
  readonly type: string;
  readonly description: string;
  readonly payloadId: string | null;
  readonly payloadURI: string | null;
  readonly #deciders: readonly Person[];

  /** @param actions The history, which begins with the submission. */
  constructor(
    readonly id: number,
    details: Details,
    deciders: readonly Person[],
    readonly actions: readonly RequestForApprovalAction[],
  ) {
    this.type = details.type;
    this.description = details.description;
    this.payloadId = details.payloadId;
    this.payloadURI = details.payloadURI;
    this.#deciders = deciders;
  }

  get author(): Person {
    return this.actions[0].user;
  }

  get dateTime(): Date {
    return this.actions[0].dateTime;
  }

  /** The first decision settles a request. */
  get state(): string {
    return (
      this.actions.find(({ activity }) => activity === 'Approved' || activity === 'Denied')?.activity ?? 'Submitted'
    );
  }

  get open(): boolean {
    return this.state === 'Submitted';
  }

  get approvers(): RequestForApprovalApprover[] {
    const actionList = this.open ? 'approve,deny,comment' : 'comment';
    return this.#deciders.map((person) => new RequestForApprovalApprover(person, actionList));
  }

  hasApprover(userId: string): boolean {
    return this.#deciders.some(({ id }) => id === userId);
  }
}
