import { type ServletContextEvent, type ServletContextListener, ServletException } from '@nodelet/servlet-api';
import { Account } from './Account.js';
import { DocumentStore } from './DocumentStore.js';

/** Puts what all requests share into the application scope, where the page finds it. */
export default class EditorSetup implements ServletContextListener {
  contextInitialized(event: ServletContextEvent): void {
    const context = event.getServletContext();
    const [name, password] = [context.getInitParameter('editorName'), context.getInitParameter('editorPassword')];
    if (!name || !password) throw new ServletException('web.xml must set editorName and editorPassword.');
    context.setAttribute('account', new Account(name, password));
    context.setAttribute('documents', new DocumentStore(context));
  }

  contextDestroyed(event: ServletContextEvent): void {
    event.getServletContext().getAttribute<DocumentStore>('documents')?.close();
  }
}
