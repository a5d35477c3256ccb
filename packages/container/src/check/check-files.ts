import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem, Problems } from '@nodelet/support/problems';
import { jspConfigOf } from '../application/jsp-config.js';
import { builtInClass, missingBuiltIn } from '../loader/built-ins.js';
import { loadClasses, reportLoadFailure } from '../deploy/load-classes.js';
import { type ApplicationLoader, missingExport } from '../loader/application-loader.js';
import { filesBelow } from '../loader/class-files.js';
import { isCommonJs, readSource, transform } from '../loader/transform.js';
import type { Located, WebAppModel } from '../model/web-app.js';

/** Whether compiled code may export `name`, or a default. */
function mayExport(code: string, name: string): boolean {
  const declared = [
    ...code.matchAll(/^export (?:\{([^}]*)\}|(default|\*)|(?:class|const|let|var|function) ([\w$]+))/gm),
  ];
  const names = declared.flatMap(
    ([, list, whole, single]) => list?.split(',').map((item) => item.trim().split(' ').pop()) ?? whole ?? single,
  );
  return names.some((exported) => exported === name || exported === 'default' || exported === '*');
}

/** That a class is there, compiles and is exported. It is not run, unless it comes from a package or a library. */
export async function checkClass(loader: ApplicationLoader, name: Located, problems: Problems): Promise<void> {
  const { files } = loader;
  if (name.value.includes('#')) return loadClasses(loader, [name], new Map(), problems);
  const outer = files.find(name.value) ? name.value : name.value.split('$')[0];
  const file = files.find(outer);
  if (file === null) {
    if (builtInClass(name.value)) return;
    if (loader.libraryModules(outer.replace(/\.?[^.]*$/, '')).length > 0)
      return loadClasses(loader, [name], new Map(), problems);
    return problems.error(name.at, missingBuiltIn(name.value) ?? files.notFound(name.value).message);
  }
  try {
    const source = readSource(file);
    const code = await transform(file, source);
    const simpleName = outer.split('.').pop()!;
    if (!isCommonJs(file, source) && !mayExport(code, simpleName))
      problems.error(name.at, missingExport(files.shown(file), simpleName));
  } catch (error) {
    reportLoadFailure(files, name.at, error, problems);
  }
}

/** Reports the JSP files that the model names but that are not there, and returns the problems of those that are. */
export async function checkFiles(
  loader: ApplicationLoader,
  model: WebAppModel,
  problems: Problems,
  translatedPages?: string,
): Promise<Problem[]> {
  const { files } = loader;
  const isMissing = (page: Located | null | undefined): page is Located =>
    !!page && !existsSync(join(files.root, page.value.split('?')[0]));
  for (const { jspFile } of model.servlets) {
    if (isMissing(jspFile))
      problems.error(jspFile.at, `jsp-file "${jspFile.value}" does not exist. Add the page, or correct the path.`);
  }
  for (const page of [
    ...model.errorPages.map(({ location }) => location),
    model.login?.loginPage,
    model.login?.errorPage,
  ]) {
    const isMapped = model.servletMappings.some(({ pattern }) => pattern.value === page?.value);
    if (isMissing(page) && /\.(jspx?|html?)$/.test(page.value) && !isMapped) {
      problems.warning(page.at, `the page "${page.value}" does not exist. Add it, or correct the path.`);
    }
  }
  if (![...filesBelow(files.root)].some((file) => /\.(jspx?|tagx?|tld)$/.test(file))) return [];
  const { checkPages } = await import('@nodelet/jsp/internal/check');
  return checkPages({
    root: files.root,
    jspConfig: jspConfigOf(model),
    version: model.version,
    translatedPages,
    libraries: loader,
  });
}
