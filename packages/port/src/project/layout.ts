/** Where Maven, Gradle, Eclipse, NetBeans and IntelliJ keep the parts of a web application. */
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { filesUnder, isFolder, isWithin, settingsText } from './files.js';

export interface Layout {
  readonly project: string;
  /** The folder that is served. A project of annotated servlets may have none. */
  readonly webRoot: string | null;
  /** Folders of Java sources, and of the resources that go beside the classes. */
  readonly classRoots: readonly string[];
  /** The encoding that the build gives for Java sources. */
  readonly encoding: string | null;
}

const WEB_ROOTS = ['src/main/webapp', 'WebContent', 'web', 'webapp', 'WebRoot', 'src/webapp', 'src/web', 'war'];
const BUILD_OUTPUT = new Set(['target', 'build', 'out', 'dist', 'bin', 'node_modules']);

function declared(project: string, file: string, pattern: RegExp): string[] {
  return Array.from(settingsText(join(project, file)).matchAll(pattern), ([, value]) => value.trim());
}

function folders(project: string, paths: string[]): string[] {
  return paths
    .map((path) => resolve(project, path.replace(/^\$\{(project\.)?basedir\}\//, '')))
    .filter((path) => isWithin(project, path) && isFolder(path));
}

/** @param isBuild whether the folder has Java sources or a build file, without which a folder's name says little */
function findWebRoot(project: string, isBuild: boolean): string | null {
  if (isFolder(join(project, 'WEB-INF'))) return project;
  const usual = folders(project, [...declared(project, 'pom.xml', /<warSourceDirectory>([^<]+)/g), ...WEB_ROOTS]);
  const others = readdirSync(project).filter((name) => !BUILD_OUTPUT.has(name) && !name.startsWith('.'));
  const hasWebInf = (folder: string): boolean => isFolder(join(folder, 'WEB-INF'));
  const hasPages = readdirSync(project).some((name) => isPage(name) || name === 'index.html');
  if (!isBuild) return usual.find(hasWebInf) ?? (hasPages ? null : usual[0]) ?? project;
  return usual.find(hasWebInf) ?? usual[0] ?? folders(project, others).find(hasWebInf) ?? null;
}

export function hasJava(folder: string): boolean {
  for (const file of filesUnder(folder, (path) => path.endsWith('node_modules'))) {
    if (file.endsWith('.java')) return true;
  }
  return false;
}

function findSourceRoots(project: string): string[] {
  const stated = [
    ...declared(project, 'pom.xml', /<sourceDirectory>([^<]+)/g),
    ...declared(project, '.classpath', /<classpathentry(?=[^>]*kind="src")[^>]*\spath="([^"]+)"/g),
  ].filter((path) => !/(^|\/)tests?(\/|$)/.test(path));
  const [usual] = folders(project, ['src/main/java', 'src/java', 'src', 'JavaSource', 'java']).filter(hasJava);
  const roots = folders(project, stated).filter((root) => root !== project);
  const isMaven = isFolder(join(project, 'src/main'));
  if (usual && !roots.some(hasJava) && !(isMaven && usual === join(project, 'src'))) roots.push(usual);
  return roots;
}

export function findLayout(directory: string): Layout {
  const project = resolve(directory);
  const sources = findSourceRoots(project);
  const webRoot = findWebRoot(project, sources.length > 0 || existsSync(join(project, 'pom.xml')));
  const inside = webRoot === null ? [] : folders(webRoot, ['WEB-INF/src', 'WEB-INF/classes']);
  const [encoding = null] = [
    ...declared(project, 'pom.xml', /<(?:project\.build\.sourceEncoding|encoding)>([^<$]+)</g),
    ...declared(project, 'build.gradle', /options\.encoding\s*=\s*['"]([^'"]+)/g),
    ...declared(project, 'nbproject/project.properties', /^source\.encoding=(.+)/gm),
    ...declared(project, '.settings/org.eclipse.core.resources.prefs', /^encoding\/<project>=(.+)/gm),
  ];
  const classRoots = [...new Set([...sources, ...folders(project, ['src/main/resources']), ...inside])];
  return { project, webRoot, classRoots, encoding };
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
