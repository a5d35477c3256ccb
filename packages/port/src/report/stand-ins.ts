/** Classes in the place of those that web.xml names and the project has no source of, so that the rest can start. */
import { formatProblem, type Problem } from '@nodelet/support/problems';
import type { XmlElement } from '@nodelet/support/xml';
import type { Site } from '../pages/unit.js';
import { quote } from '../print/text.js';
import type { Program } from '../resolve/scope.js';
import type { Report } from './report.js';

const TOMCATS = /^org\.apache\.(catalina|jasper)\./;
const CLASS_NAME = /^[\p{L}_][\p{L}\p{N}_]*(\.[\p{L}_][\p{L}\p{N}_]*)*$/u;
const THROWS = "import { UnsupportedOperationException } from '@nodelet/java/lang';";

/** A filter throws too, as to let requests pass might let them past a check. */
const STAND_INS: Record<string, (message: string) => [imports: string, method: string]> = {
  servlet: (message) => [THROWS, `service(): never {\nthrow new UnsupportedOperationException(${message});\n}`],
  filter: (message) => [THROWS, `doFilter(): never {\nthrow new UnsupportedOperationException(${message});\n}`],
  listener: (message) => [
    "import type { ServletContextEvent } from '@nodelet/servlet-api';",
    `contextInitialized(event: ServletContextEvent): void {\nevent.getServletContext().log(${message});\n}`,
  ],
};

/** Unformatted text, by path from WEB-INF/classes without an extension. */
export function standIns(
  descriptor: XmlElement | null,
  site: Site,
  program: Program,
  report: Report,
): Map<string, string> {
  const files = new Map<string, string>();
  const hasFaces = [...site.files.keys()].some((path) => /\.(xhtml|jsf|faces)$/.test(path));
  const mapped = descriptor?.childrenNamed('filter-mapping').map((mapping) => mapping.childText('filter-name'));
  for (const [kind, standIn] of Object.entries(STAND_INS)) {
    for (const component of descriptor?.childrenNamed(kind) ?? []) {
      const element = component.child(`${kind}-class`);
      const name = element?.text.trim() ?? '';
      // The container has some of Tomcat's own classes, and says so where it lacks one that is in use.
      const isIdle = kind === 'filter' && !mapped!.includes(component.childText('filter-name'));
      if (!CLASS_NAME.test(name) || program.findQualified(name) || (TOMCATS.test(name) && !isIdle)) continue;
      const message = TOMCATS.test(name)
        ? `The filter ${name} is not mapped, so it has a stand-in. Delete that before you map it.`
        : `The ${kind} ${name} has no source in the project. Add its source, write it in TypeScript, or take it out of web.xml.`;
      const problem: Problem = {
        severity: TOMCATS.test(name) || (name.endsWith('.FacesServlet') && !hasFaces) ? 'warning' : 'error',
        ...element!.textAt,
        message,
      };
      report.add(problem);
      const [imports, method] = standIn(quote(formatProblem(problem)));
      files.set(name.replaceAll('.', '/'), `${imports}\n\n// TODO: ${message}\nexport default class {\n${method}\n}\n`);
    }
  }
  return files;
}
