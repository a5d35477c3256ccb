/** What the application needs that has no source in the project. */
import { basename } from 'node:path';
import type { XmlElement } from '@nodelet/java/internal/xml';
import { readXml } from '../pages/settings.js';
import type { Program } from '../resolve/scope.js';
import type { Report } from './report.js';
import { displayPath, type Survey } from './survey.js';

/** Libraries whose work the container or its Java library does. */
const PROVIDED =
  /jstl|^standard|taglibs-standard|servlet|jsp|(^|[.-])el-|commons-logging|slf4j|log4j|logback|betwixt|lombok/i;
const CONTAINERS = /^org\.apache\.(catalina|jasper)\.|#/;

export function reportLeftovers(
  { layout, compiled, carried }: Survey,
  descriptor: XmlElement | null,
  program: Program,
  report: Report,
): void {
  for (const jar of compiled.filter((file) => file.endsWith('.jar') && !PROVIDED.test(basename(file)))) {
    const message = 'Compiled Java cannot run here, so this library is left out. Code that uses it is reported.';
    report.note({ file: displayPath(layout, jar), line: 1, column: 1 }, message);
  }
  const context = carried.get('META-INF/context.xml');
  for (const { name, at } of readXml(context, displayPath(layout, context ?? ''))?.children ?? []) {
    if (name !== 'WatchedResource')
      report.note(
        at,
        `Tomcat's context.xml is not read, so this <${name}> has no effect. Check that nothing depends on it.`,
      );
  }
  for (const kind of ['servlet', 'filter', 'listener']) {
    for (const element of descriptor?.childrenNamed(kind).flatMap((each) => each.childrenNamed(`${kind}-class`)) ??
      []) {
      const name = element.text.trim();
      if (CONTAINERS.test(name) || program.findQualified(name.replaceAll('$', '.'))) continue;
      const message = `The ${kind} ${name} has no source in the project. Add its source, write it in TypeScript, or take it out of web.xml.`;
      report.add({ severity: 'error', ...element.textAt, message });
    }
  }
}
