import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Class } from '@nodelet/java';
import { Problems } from '@nodelet/support/problems';
import { annotationsOf } from '@nodelet/servlet-api/internal/annotations';
import { classNamesOf } from '../deploy/load-classes.js';
import { applyDefaults, readDeclarations, readGivenDescriptor } from '../deploy/read-model.js';
import { openSource } from '../deploy/source.js';
import { ApplicationLoader } from '../loader/application-loader.js';
import { applySecurity } from '../model/from-annotations.js';
import { validate } from '../model/validate.js';
import type { WebAppModel } from '../model/web-app.js';
import { checkClass, checkFiles } from './check-files.js';
import { dataSourcesOf, hideDatabasePasswords } from './data-sources.js';
import { type CheckReport, reportOn } from './report.js';

export interface CheckOptions {
  /** A descriptor to use in place of `WEB-INF/web.xml`. */
  descriptor?: string;
}

/**
 * Finds what is wrong with an application, or with a lone descriptor, without starting anything. Of the application's
 * code it runs only the top level of modules that use a decorator, since nothing else can tell what they declare.
 */
export async function check(path: string, options: CheckOptions = {}): Promise<CheckReport> {
  const problems = new Problems();
  if (statSync(path, { throwIfNoEntry: false })?.isFile() && !/\.(war|zip)$/i.test(path)) {
    const declared = readGivenDescriptor(
      path,
      /WEB-INF[\\/][^\\/]+$/.test(path) ? resolve(path, '../..') : null,
      problems,
    );
    const model = applyDefaults(declared);
    validate(model, problems, { classesUnknown: true });
    await hideDatabasePasswords(declared);
    return reportOn(declared, model, problems);
  }
  const source = await openSource(path);
  const loader = new ApplicationLoader(source.directory);
  try {
    const { declared, loaded } = await readDeclarations(loader, options.descriptor, problems);
    const model = applyDefaults(declared);
    secure(model, loaded);
    validate(model, problems);
    for (const name of classNamesOf(model)) if (!loaded.has(name.value)) await checkClass(loader, name, problems);
    const pages = await checkFiles(loader, model, problems, source.translatedPages);
    problems.list.push(...pages, ...(source.ported?.problems ?? []));
    await hideDatabasePasswords(declared);
    const written = statSync(path).isDirectory() ? path : source.directory;
    return reportOn(declared, model, problems, await dataSourcesOf(loader, declared, written));
  } finally {
    loader.classPath.close();
    source.dispose();
  }
}

function secure(model: WebAppModel, loaded: ReadonlyMap<string, Class>): void {
  for (const servlet of model.servlets) {
    const type = loaded.get(servlet.className?.value ?? '');
    const security = type && annotationsOf(type).security;
    if (security) applySecurity(model, servlet, security);
  }
}
