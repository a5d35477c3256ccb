/** Where Maven, Gradle, Eclipse, NetBeans and IntelliJ keep the parts of a web application. */
import { existsSync, readdirSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { BuildFiles, folders } from './build-files.js';
import { filesUnder, isFolder, isWithin } from './files.js';
import { inheritedEncoding, modulesNeededBy } from './modules.js';

export interface Layout {
  readonly project: string;
  /** The folder that is served. A project of annotated servlets may have none. */
  readonly webRoot: string | null;
  /** Folders of Java sources, and of the resources that go beside the classes. */
  readonly classRoots: readonly string[];
  /** Folders of other modules whose files are served too, where the web root has none of the name. */
  readonly overlays: readonly string[];
  /** A `web.xml` that is kept outside `WEB-INF`. */
  readonly descriptor: string | null;
  /** The encoding that the build gives for Java sources. */
  readonly encoding: string | null;
  /** What Maven's or Gradle's file says, which names the libraries. */
  readonly buildText: string;
}

const WEB_ROOTS = ['src/main/webapp', 'WebContent', 'web', 'webapp', 'WebRoot', 'src/webapp', 'src/web', 'war'];
const BUILD_OUTPUT = new Set(['target', 'build', 'out', 'dist', 'bin', 'node_modules']);

const hasWebInf = (folder: string): boolean => isFolder(join(folder, 'WEB-INF'));
const isFrontPage = (name: string): boolean => isPage(name) || name === 'index.html';
const showsPages = (folder: string): boolean => readdirSync(folder).some(isFrontPage);

/** Whether a file or folder is a tool's or a test's, by its name. */
export const isAside = (path: string): boolean =>
  BUILD_OUTPUT.has(basename(path)) || /^(\.|__MACOSX|tests?$)/.test(basename(path));

/** The folders in one that its owner wrote, in a fixed order. */
function ownFolders(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => !isAside(name));
  return folders(folder, names.sort());
}

/** @param isBuild whether the folder has Java sources or a build file, without which a folder's name says little */
function findWebRoot(project: string, build: BuildFiles, sources: string[], isBuild: boolean): string | null {
  if (hasWebInf(project)) return project;
  const others = ownFolders(project).filter((folder) => !sources.some((root) => isWithin(folder, root)));
  // A project from Windows may spell the name in any case.
  const named = WEB_ROOTS.flatMap((name) => [
    ...folders(project, [name]),
    ...others.filter((folder) => relative(project, folder).toLowerCase() === name.toLowerCase()),
  ]);
  const usual = [...build.webRoots, ...named];
  if (!isBuild) return usual.find(hasWebInf) ?? (showsPages(project) ? null : usual[0]) ?? project;
  const withPages = [...(isFolder(join(project, 'src/main')) ? [] : [project]), ...others].find((folder) =>
    readdirSync(folder).some(isPage),
  );
  return usual.find(hasWebInf) ?? usual[0] ?? others.find(hasWebInf) ?? withPages ?? null;
}

export function hasJava(folder: string): boolean {
  for (const file of filesUnder(folder, (path) => path.endsWith('node_modules'))) {
    if (file.endsWith('.java')) return true;
  }
  return false;
}

function findSourceRoots(project: string, build: BuildFiles): string[] {
  const roots = build.sources;
  if (roots.some(hasJava)) return roots;
  const src = join(project, 'src');
  // Beside src/main, `src` is a root only if it has packages of its own.
  const isRoot = (folder: string): boolean =>
    folder === src && isFolder(join(src, 'main'))
      ? ownFolders(src).some((each) => !/^(it|site)$/.test(relative(src, each)) && hasJava(each))
      : hasJava(folder);
  const usual = folders(project, ['src/main/java', 'src/java', 'src', 'JavaSource', 'java']).find(isRoot);
  return usual ? [...roots, usual] : roots;
}

function layoutOf(project: string): Layout {
  const build = new BuildFiles(project);
  const sources = findSourceRoots(project, build);
  const webRoot = findWebRoot(project, build, sources, sources.length > 0 || existsSync(join(project, 'pom.xml')));
  const inside = webRoot === null ? [] : folders(webRoot, ['WEB-INF/src', 'WEB-INF/classes']);
  const resources = [...build.resources, ...folders(project, ['src/main/resources'])].filter(
    (folder) => webRoot === null || !(isWithin(folder, webRoot) || (webRoot !== project && isWithin(webRoot, folder))),
  );
  return {
    project,
    webRoot,
    classRoots: [...new Set([...sources, ...resources, ...inside])],
    overlays: [],
    descriptor: build.descriptor(webRoot !== null && existsSync(join(webRoot, 'WEB-INF/web.xml'))),
    encoding: build.encoding,
    buildText: build.text,
  };
}

const isApplication = ({ webRoot, project }: Layout): boolean =>
  webRoot !== null && (webRoot !== project || hasWebInf(project) || showsPages(project));
const hasSources = ({ classRoots }: Layout): boolean => classRoots.some(hasJava);

function modulesOf(project: string): string[] {
  return new BuildFiles(project).modules.flatMap((module) => [module, ...modulesOf(module)]);
}

/** The uppermost layouts that pass a test, in the folders of a repository. */
function layoutsBelow(folder: string, isWanted: (layout: Layout) => boolean, depth = 4): Layout[] {
  if (depth === 0) return [];
  return ownFolders(folder)
    .map(layoutOf)
    .flatMap((each) => (isWanted(each) ? [each] : layoutsBelow(each.project, isWanted, depth - 1)));
}

function applicationsBelow(project: string): Layout[] {
  if (!hasJava(project)) return [];
  const built = layoutsBelow(project, (each) => isApplication(each) && hasSources(each));
  // Sources that are compiled by hand lie anywhere, so only WEB-INF shows where their application is.
  return built.length > 0 ? built : layoutsBelow(project, (each) => hasWebInf(each.project));
}

/** Adds the modules of the same build that an application depends on. */
function withModules(layout: Layout): Layout {
  if (layout.buildText.trim() === '') return layout;
  const modules = modulesNeededBy(layout.project).map(({ folder, isOverlay }) => ({ ...layoutOf(folder), isOverlay }));
  const roots = modules.flatMap(({ classRoots }) => classRoots);
  return {
    ...layout,
    classRoots: [...new Set([...layout.classRoots, ...roots])],
    overlays: [
      ...modules.flatMap(({ isOverlay, webRoot, project }) =>
        isOverlay && webRoot !== project ? (webRoot ?? []) : [],
      ),
      // What a jar has there, a container serves.
      ...roots.flatMap((root) => folders(root, ['META-INF/resources'])),
    ],
    encoding: layout.encoding ?? inheritedEncoding(layout.project),
    buildText: [layout, ...modules].map(({ buildText }) => buildText).join('\n'),
  };
}

/**
 * A folder that is no project itself may be a build of several modules, or a repository with the project in a folder.
 * @throws Error if it holds more than one application
 */
export function findLayout(directory: string): Layout {
  const project = resolve(directory);
  const own = layoutOf(project);
  const modules = hasWebInf(project) ? [] : [...new Set(modulesOf(project))].map(layoutOf);
  if (modules.length === 0 && (isApplication(own) || hasSources(own))) return withModules(own);
  const all = (modules.length > 0 ? modules.filter(isApplication) : applicationsBelow(project)).map(withModules);
  const inner = all.filter(({ webRoot }) => !all.some(({ overlays }) => overlays.includes(webRoot!)));
  if (inner.length === 0) return own;
  if (inner.length > 1) {
    const names = inner.map((each) => relative(project, each.project)).join(', ');
    throw new Error(`${directory} holds several applications: ${names}. Give the folder of one.`);
  }
  const classRoots = [...new Set([...inner, ...modules].flatMap((each) => each.classRoots))];
  return { ...inner[0], project, classRoots, encoding: inner[0].encoding ?? own.encoding };
}

const SCRIPT_EXTENSIONS = ['.ts', '.mts', '.js', '.mjs', '.cjs'];

/** Whether a `.java` or `.class` file has a translation beside it. */
export function hasTwin(path: string): boolean {
  const stem = path.replace(/(\$[^/\\]*)?\.(java|class)$/, '');
  return SCRIPT_EXTENSIONS.some((extension) => existsSync(stem + extension));
}

export function isScript(path: string): boolean {
  return SCRIPT_EXTENSIONS.some((extension) => path.endsWith(extension));
}

export function isPage(path: string): boolean {
  return /\.(jsp[xf]?|tag[xf]?)$/i.test(path);
}
