import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import type { Class } from '@nodelet/java';
import { getJavaName, sourceFileOf } from '@nodelet/java/internal/lang';
import { type Location, Problems } from '@nodelet/support/problems';
import { annotationsOf } from '@nodelet/servlet-api/internal/annotations';
import { readContextFile } from '../descriptor/context-file.js';
import { readDescriptor } from '../descriptor/read-descriptor.js';
import type { ApplicationLoader } from '../loader/application-loader.js';
import type { ClassFiles } from '../loader/class-files.js';
import { DEFAULTS_FILE, mergeAnnotations } from '../model/from-annotations.js';
import { withDefaults } from '../model/merge.js';
import { emptyWebApp, type WebAppModel } from '../model/web-app.js';
import { DeploymentError } from '../settings/deployment-error.js';
import { bindEnvironment } from './environment.js';
import { reportLoadFailure } from './load-classes.js';

let defaults: WebAppModel | undefined;

export function applyDefaults(declared: WebAppModel): WebAppModel {
  const folder = dirname(import.meta.dirname);
  defaults ??= readDescriptor(
    join(folder, DEFAULTS_FILE),
    { root: folder, displayName: DEFAULTS_FILE },
    new Problems(),
  );
  return withDefaults(declared, defaults);
}

/** Reads a descriptor that was named on the command line, or that has no application around it. */
export function readGivenDescriptor(
  file: string,
  applicationRoot: string | null,
  problems: Problems,
  maxBytes?: number,
): WebAppModel {
  if (!existsSync(file)) throw new DeploymentError(`The descriptor ${file} does not exist. Check the path.`);
  const isInside = applicationRoot !== null && !relative(applicationRoot, resolve(file)).startsWith('..');
  return readDescriptor(
    file,
    { root: isInside ? applicationRoot : dirname(file), displayName: file, maxBytes },
    problems,
  );
}

/** The folder above an application was given, or an archive was packed from there. */
function warnOfInnerApplications(root: string, problems: Problems): void {
  for (const folder of readdirSync(root).filter((name) => existsSync(join(root, name, 'WEB-INF')))) {
    problems.warning(
      { file: `${folder}/WEB-INF`, line: 1, column: 1 },
      `"${folder}" is an application, but here it is plain files: its servlets and constraints do not count, and ` +
        'anyone can read its WEB-INF. Give that folder, or pack the archive from inside it.',
    );
  }
}

function readOwnDescriptor(root: string, problems: Problems, maxBytes?: number): WebAppModel {
  const displayName = 'WEB-INF/web.xml';
  const file = join(root, displayName);
  if (existsSync(file)) return readDescriptor(file, { root, displayName, maxBytes }, problems);
  // An application may have no descriptor, but one that is there under another spelling may hold its constraints.
  for (const folder of readdirSync(root).filter((name) => /^web[-_]inf$/i.test(name))) {
    for (const name of readdirSync(join(root, folder)).filter((entry) => /^web\.xml(\.txt|\.xml)?$/i.test(entry))) {
      problems.error(
        { file: `${folder}/${name}`, line: 1, column: 1 },
        `the descriptor is misnamed, and would be ignored. Rename it to ${displayName}.`,
      );
    }
  }
  if (!existsSync(join(root, 'WEB-INF'))) warnOfInnerApplications(root, problems);
  return emptyWebApp();
}

function isComponent(type: object): boolean {
  const { servlet, filter, listener } = annotationsOf(type);
  return Boolean(servlet ?? filter ?? listener);
}

/** Whether a class's Java name means another class: unlike Java's, two modules of a folder may export the same name. */
function isTaken(type: Class, files: ClassFiles, loaded: ReadonlyMap<string, Class>): boolean {
  const name = getJavaName(type);
  const namesake = files.find(name);
  return loaded.has(name) || (namesake !== null && realpathSync(namesake) !== realpathSync(sourceFileOf(type)!));
}

/** All that an application declares, in its descriptor and by decorators, and the classes that the search loaded. */
export async function readDeclarations(
  loader: ApplicationLoader,
  descriptor: string | undefined,
  problems: Problems,
  maxBytes?: number,
): Promise<{ declared: WebAppModel; loaded: Map<string, Class> }> {
  const { files } = loader;
  const declared = descriptor
    ? readGivenDescriptor(descriptor, files.root, problems, maxBytes)
    : readOwnDescriptor(files.root, problems, maxBytes);
  readContextFile(files.root, declared, problems, maxBytes);
  await bindEnvironment(loader, declared, problems);
  const loaded = new Map<string, Class>();
  if (declared.metadataComplete) {
    const [first] = Number(declared.version) < 2.5 ? files.decorated() : [];
    const message = `decorators are ignored, as the descriptor is of version ${declared.version}. Make it 3.0 or later.`;
    if (first) problems.warning({ file: files.shown(first.file), line: first.line, column: 1 }, message);
    return { declared, loaded };
  }
  const seen = new Set<unknown>();
  for (const { file, line } of files.decorated()) {
    const at: Location = { file: files.shown(file), line, column: 1 };
    try {
      for (const [key, type] of Object.entries(await loader.loadFile(file))) {
        if (typeof type !== 'function' || sourceFileOf(type) === null || seen.has(type)) continue;
        seen.add(type);
        const name = isTaken(type as Class, files, loaded)
          ? `${files.packageOf(file)}${basename(file, extname(file))}$${key}`
          : getJavaName(type);
        loaded.set(name, type as Class);
        mergeAnnotations(declared, { value: name, at }, annotationsOf(type), problems);
      }
      for (const [name, type] of Object.entries(loader.modules.get(file)?.locals ?? {})) {
        if (typeof type === 'function' && !seen.has(type) && isComponent(type))
          problems.warning(
            at,
            `the decorator on ${name} is ignored, as the class is not exported. Write "export class".`,
          );
      }
    } catch (error) {
      reportLoadFailure(files, at, error, problems);
    }
  }
  return { declared, loaded };
}
