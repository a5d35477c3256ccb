import type { ServletContext } from '@nodelet/servlet-api';
import type { WebRoot } from '../../resources/web-root.js';

const PRIVATE_FOLDER = /^\/(web|meta)-inf(\/|$)/i;
const PAGE = /\.(jspx?|tag[xf]?)$/i;
const FRAGMENT = /\.jspf$/i;

/** Tells which of an application's files are not for clients. Paths are normalised and `/`-rooted. */
export class Secrets {
  readonly #root: WebRoot;
  /** The URL patterns by which the application makes other files JSP pages, in lower case. */
  readonly #pagePatterns: string[];

  constructor(root: WebRoot, context: ServletContext) {
    this.#root = root;
    const groups = context.getJspConfigDescriptor()?.getJspPropertyGroups() ?? [];
    const engines = [...context.getServletRegistrations().values()].filter(
      (servlet) => servlet.getClassName() === 'org.apache.jasper.servlet.JspServlet',
    );
    this.#pagePatterns = [
      ...groups.flatMap((group) => group.getUrlPatterns()),
      ...engines.flatMap((engine) => engine.getMappings()),
    ].map((pattern) => pattern.toLowerCase());
  }

  /** Whether a path names WEB-INF or META-INF, or something in them. */
  namesPrivate(path: string): boolean {
    return PRIVATE_FOLDER.test(path);
  }

  /** Whether a path with no links in it lies in one of those folders, which may themselves be links. */
  isPrivate(realPath: string): boolean {
    if (this.namesPrivate(realPath)) return true;
    return ['/WEB-INF', '/META-INF'].some((name) => {
      const folder = this.#root.find(name);
      return folder !== null && `${realPath}/`.startsWith(`${folder.path}/`);
    });
  }

  /** Whether a path is that of a JSP page, a JSP document or a tag file. */
  isSource(path: string): boolean {
    if (PAGE.test(path)) return true;
    const lower = path.toLowerCase();
    return this.#pagePatterns.some((pattern) =>
      pattern.startsWith('*.') ? lower.endsWith(pattern.slice(1)) : lower === pattern,
    );
  }

  /** Part of a page's source. One that holds only markup is often included as it stands. */
  isFragment(path: string): boolean {
    return FRAGMENT.test(path);
  }
}
