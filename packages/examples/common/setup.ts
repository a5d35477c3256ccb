import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import {
  HttpServlet,
  type HttpServletRequest,
  type HttpServletResponse,
  type ServletContextEvent,
  type ServletContextListener,
} from '@nodelet/servlet-api';
import { RefusalFilter } from './refusal.js';

const STYLESHEET = fileURLToPath(new URL('style.css', import.meta.url));

class StylesheetServlet extends HttpServlet {
  readonly #css = readFileSync(STYLESHEET);
  readonly #modified = statSync(STYLESHEET).mtime.getTime();

  protected override getLastModified(): number {
    return this.#modified;
  }

  protected override doGet(_request: HttpServletRequest, response: HttpServletResponse): void {
    response.setContentType('text/css;charset=UTF-8');
    response.getOutputStream().write(this.#css);
  }
}

/** Adds what every example has: `/style.css`, and the filter that answers for a `Refusal`. */
export class CommonSetup implements ServletContextListener {
  contextInitialized(event: ServletContextEvent): void {
    const context = event.getServletContext();
    context.addServlet('stylesheet', StylesheetServlet)?.addMapping('/style.css');
    context.addFilter('refusals', RefusalFilter)?.addMappingForUrlPatterns(null, false, '/*');
  }
}
