import { checkText, Refusal } from '@nodelet/examples/common';
import { SC_BAD_REQUEST, SC_CONFLICT, SC_FORBIDDEN, SC_NOT_FOUND, type ServletContext } from '@nodelet/servlet-api';
import type { RequestForApproval } from './beans/RequestForApproval.js';
import type { Activity } from './beans/RequestForApprovalAction.js';
import type { RequestStore } from './RequestStore.js';

type Form = (name: string) => string | null;

const ACTIVITIES = new Map<string, Activity>([
  ['approve', 'Approved'],
  ['deny', 'Denied'],
  ['comment', 'Commented'],
]);

const required = (form: Form, name: string, maxLength: number): string => checkText(name, form(name), maxLength);
const optional = (form: Form, name: string, maxLength: number): string | null =>
  form(name)?.trim() ? required(form, name, maxLength) : null;

/** It becomes a link, so it must not be a script. */
function checkLink(uri: string | null): string | null {
  if (uri === null || (/^https?:\/\//i.test(uri) && URL.canParse(uri))) return uri;
  throw new Refusal(SC_BAD_REQUEST, 'payloadURI must be an http or https URL.');
}

/** Who may do what to a request. The XML service and the pages both go through it. */
export class Workflow {
  readonly #store: RequestStore;
  readonly #approvers: readonly string[];

  static of(context: ServletContext): Workflow {
    return context.getAttribute<Workflow>('workflow')!;
  }

  constructor(store: RequestStore, approvers: readonly string[]) {
    this.#store = store;
    this.#approvers = approvers;
  }

  list(): RequestForApproval[] {
    return this.#store.newestFirst();
  }

  get(id: number): RequestForApproval {
    const rfa = this.#store.find(id);
    if (rfa === null) throw new Refusal(SC_NOT_FOUND, 'There is no such request.');
    return rfa;
  }

  submit(user: string, form: Form): RequestForApproval {
    const details = {
      type: required(form, 'type', 100),
      description: required(form, 'description', 2000),
      payloadId: optional(form, 'payloadId', 100),
      payloadURI: checkLink(optional(form, 'payloadURI', 2000)),
    };
    // Nobody approves a request of their own.
    const approvers = this.#approvers.filter((approver) => approver !== user);
    return this.get(this.#store.add(details, user, approvers, optional(form, 'comments', 2000)));
  }

  /** Approves, denies or comments. */
  act(user: string, id: number, form: Form): RequestForApproval {
    return this.#store.transaction(() => {
      const rfa = this.get(id);
      const activity = ACTIVITIES.get(form('action')?.trim().toLowerCase() ?? '');
      if (!activity) throw new Refusal(SC_BAD_REQUEST, 'action must be approve, deny or comment.');
      const decides = activity !== 'Commented';
      if (decides && !rfa.hasApprover(user))
        throw new Refusal(SC_FORBIDDEN, 'Only its approvers may decide a request.');
      if (decides && !rfa.open) throw new Refusal(SC_CONFLICT, `The request is already ${rfa.state.toLowerCase()}.`);
      this.#store.record(id, activity, user, (decides ? optional : required)(form, 'comments', 2000));
      return this.get(id);
    });
  }

  remove(user: string, id: number): void {
    if (this.get(id).author.id !== user) throw new Refusal(SC_FORBIDDEN, 'Only its author may delete a request.');
    this.#store.remove(id);
  }
}
