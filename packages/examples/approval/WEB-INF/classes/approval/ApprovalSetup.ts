import type { ServletContextEvent, ServletContextListener } from '@nodelet/servlet-api';
import { RequestStore } from './RequestStore.js';
import { Workflow } from './Workflow.js';

/** Opens the database for as long as the application runs. */
export default class ApprovalSetup implements ServletContextListener {
  #store: RequestStore | null = null;

  contextInitialized(event: ServletContextEvent): void {
    const context = event.getServletContext();
    const approvers = new Set(context.getInitParameter('approvers')?.match(/[^\s,]+/g));
    this.#store = new RequestStore(context);
    context.setAttribute('workflow', new Workflow(this.#store, [...approvers]));
  }

  contextDestroyed(): void {
    this.#store?.close();
  }
}
