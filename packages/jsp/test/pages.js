import { startApp, webXml, writeFiles } from '../../../test-support/app.js';
import { checkPages } from '../dist/internal/check.js';

export { startApp, webXml };

export const TS = '<%@ page language="typescript" session="false" %>';
export const TS_TAG = '<%@ tag language="typescript" %>';
export const CORE = '<%@ taglib prefix="c" uri="jakarta.tags.core" %>';
export const TAGS = '<%@ taglib prefix="t" tagdir="/WEB-INF/tags" %>';
export const OWN = '<%@ taglib prefix="x" uri="urn:x" %>';

/** A TLD for `OWN`. */
export const tld = (body) => `<taglib version="2.1"><uri>urn:x</uri>${body}</taglib>`;

/** A tag of a TLD, whose handler is `x.<Name>`. */
export const tag = (name, body, rest = '') =>
  `<tag><name>${name}</name><tag-class>x.${name}</tag-class><body-content>${body}</body-content>${rest}</tag>`;

export const attribute = (name, rest = '') =>
  `<attribute><name>${name}</name><rtexprvalue>true</rtexprvalue>${rest}</attribute>`;

export const servlet = (name, rest = `<servlet-class>x.${name}</servlet-class>`) =>
  `<servlet><servlet-name>${name}</servlet-name>${rest}</servlet>
   <servlet-mapping><servlet-name>${name}</servlet-name><url-pattern>/${name}</url-pattern></servlet-mapping>`;

/** Files for classes of the package `x`, each given as what follows its name. They see the two APIs as `jsp` and `api`. */
export function classes(bodies) {
  const imports = "import * as jsp from '@nodelet/jsp'; import * as api from '@nodelet/servlet-api';";
  return Object.fromEntries(
    Object.entries(bodies).map(([name, body]) => [
      `WEB-INF/classes/x/${name}.mjs`,
      `${imports}\nexport class ${name} ${body}`,
    ]),
  );
}

/**
 * Serves one application for the tests of a `describe`. `page(text)` adds a page to it, and gives a function that
 * fetches that page's text.
 */
export function withApp(files = {}, options = {}) {
  let count = 0;
  const site = {
    app: null,
    page(text, extension = 'jsp') {
      const path = `page-${count++}.${extension}`;
      files[path] = text;
      return Object.assign((query = '') => site.app.text(`/${path}${query}`), { path: `/${path}` });
    },
  };
  before(async () => (site.app = await startApp(files, options)));
  after(() => site.app.close());
  return site;
}

/** What `nodelet check` finds in these files, as `file:line:column message`. */
export async function problemsIn(files, options = {}) {
  const problems = await checkPages({ root: writeFiles(files), jspConfig: null, version: '6.1', ...options });
  return problems.map(({ file, line, column, message }) => `${file}:${line}:${column} ${message}`);
}
