/** What the application had on Tomcat that does not carry over. */
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { librariesInUse, libraryType } from '../library/library.js';
import { readXml } from '../pages/settings.js';
import type { JavaFile } from '../resolve/sources.js';
import type { Report } from './report.js';
import { displayPath, type Survey } from '../project/survey.js';

/** Libraries whose work the container or its Java library does. */
const PROVIDED =
  /jstl|^standard|taglibs-standard|servlet|jsp|(^|[.-])el-|commons-logging|slf4j|log4j|logback|betwixt|lombok/i;

/** Code that builds a path from these would get one that begins with "null". */
export function reportTomcatFolders(files: readonly JavaFile[], report: Report): void {
  for (const { root } of files.filter((file) => file.root.text.includes('"catalina.'))) {
    for (const node of root.descendants()) {
      if (node.type !== 'string_literal' || !/^"catalina\.(base|home)"$/.test(node.text)) continue;
      const advice = 'Use getRealPath for a file of the application, or take the folder from a context parameter.';
      report.note(node.location, `Only Tomcat sets the system property ${node.text}, so here it is null. ${advice}`);
    }
  }
}

export function reportLeftovers({ layout, compiled, carried }: Survey, report: Report): void {
  const replaced = librariesInUse().flatMap(({ jars }) => jars);
  const isProvided = (name: string): boolean => PROVIDED.test(name) || replaced.some((start) => name.startsWith(start));
  for (const jar of compiled.filter((file) => file.endsWith('.jar') && !isProvided(basename(file)))) {
    const message = 'Compiled Java cannot run here, so this library is left out. Code that uses it is reported.';
    report.note({ file: displayPath(layout, jar), line: 1, column: 1 }, message);
  }
  if (layout.webRoot === null && existsSync(join(layout.project, 'index.html'))) {
    const message =
      'The project has no web root, so this page is not copied. Move the files to serve into a folder named "web".';
    report.note({ file: 'index.html', line: 1, column: 1 }, message);
  }
  const context = carried.get('META-INF/context.xml');
  for (const { name, at, attributes } of readXml(context, displayPath(layout, context ?? ''))?.children ?? []) {
    // The library that has a resource's class reads its settings.
    const type = name === 'Resource' && attributes.get('type');
    if (!/^(WatchedResource|Environment|Parameter)$/.test(name) && !(type && libraryType(type).kind === 'class'))
      report.note(at, `This <${name}> of Tomcat's context.xml has no effect. Check that nothing depends on it.`);
  }
}

/** @param packageAt where the port writes its package.json */
export function reportOwnProjectFiles({ layout, carried }: Survey, packageAt: string | null, report: Report): void {
  const note = (path: string, message: string): void =>
    report.note({ file: displayPath(layout, carried.get(path)!), line: 1, column: 1 }, message);
  if (carried.has('tsconfig.json') && !carried.has('WEB-INF/tsconfig.json'))
    note(
      'tsconfig.json',
      'The web root keeps this file of its own. Check the classes with "nodelet typecheck", or "tsc -p WEB-INF".',
    );
  if (packageAt === 'WEB-INF/package.json')
    note(
      'package.json',
      'The web root keeps this file of its own, so the scripts start, test and typecheck are in WEB-INF/package.json.',
    );
}
