/** Classes in the place of those that web.xml names and the project has no source of, so that the rest can start. */
import { formatProblem, type Problem } from '@nodelet/support/problems';
import type { XmlElement } from '@nodelet/support/xml';
import { ancestors } from '../model/types.js';
import type { Site } from '../pages/unit.js';
import { quote } from '../print/text.js';
import { causeOfMissing } from '../resolve/advice.js';
import type { Program } from '../resolve/scope.js';
import { DOES_NOT_COMPILE, NO_SOURCE } from '../resolve/topics.js';
import type { Report } from './report.js';

const TOMCATS = /^org\.apache\.(catalina|jasper)\./;
/** Those that the container has. */
export const BUILT_IN =
  /^org\.apache\.(catalina\.servlets\.(Default|Invoker)Servlet|jasper\.servlet\.JspServlet|catalina\.filters\.(AddDefaultCharset|Cors|Expires|HttpHeaderSecurity|RemoteAddr|SetCharacterEncoding)Filter)$/;
const ADVICE = 'Add its source, write it in TypeScript, or take it out of web.xml.';
const NAMED_IN_DESCRIPTOR = { title: 'Classes in web.xml that have no source', advice: ADVICE };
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
      const isIdle = kind === 'filter' && !mapped!.includes(component.childText('filter-name'));
      if (!CLASS_NAME.test(name) || program.findQualified(name) || (BUILT_IN.test(name) && !isIdle)) continue;
      const { topic, hint: guess } = causeOfMissing(name, program);
      // A class of the same name in another package is often a bean.
      const meant = program.findQualified(/"(.*)"/.exec(guess)?.[1] ?? '');
      const isComponent =
        meant?.kind === 'class' &&
        ancestors(meant.symbol).some(({ qualifiedName }) => qualifiedName.startsWith('jakarta.servlet.'));
      const hint = isComponent ? guess : '';
      const [severity, message] =
        TOMCATS.test(name) && isIdle
          ? ([
              'warning',
              `The filter ${name} is not mapped, so it has a stand-in. Delete that before you map it.`,
            ] as const)
          : name.endsWith('.FacesServlet') && !hasFaces
            ? ([
                'warning',
                `The project has no page for ${name}, which an IDE may have added, so it has a stand-in. Take it out of web.xml.`,
              ] as const)
            : (['error', `The ${kind} ${name} has no source in the project. ${ADVICE}${hint}`] as const);
      const problem: Problem = { severity, ...element!.textAt, message };
      report.add(problem, [NO_SOURCE, DOES_NOT_COMPILE].includes(topic) ? NAMED_IN_DESCRIPTOR : topic, { piece: name });
      // The container refuses to start without one of Tomcat's own that is in use, and lists those that it has.
      if (TOMCATS.test(name) && !isIdle) continue;
      const [imports, method] = standIn(quote(formatProblem(problem)));
      files.set(name.replaceAll('.', '/'), `${imports}\n\n// TODO: ${message}\nexport default class {\n${method}\n}\n`);
    }
  }
  return files;
}
