/** The other modules of a Maven or Gradle build that one module depends on. Every start runs this. */
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { BuildFiles, matches, textOf } from './build-files.js';
import { isFolder } from './files.js';

/** How far above a module its build's top folder is looked for. */
const DEPTH = 4;

interface Artifact {
  /** Null if it is not known, and so fits any. */
  readonly group: string | null;
  readonly id: string;
}

const without = (text: string, ...elements: string[]): string =>
  elements.reduce((rest, name) => rest.replace(new RegExp(`<${name}>[^]*?</${name}>`, 'g'), ''), text);
const valueOf = (text: string, name: string): string | undefined =>
  matches(text, new RegExp(`<${name}>([^<]*)`, 'g'))[0];

function artifactIn(text: string, inherited?: string): Artifact {
  const group = valueOf(text, 'groupId') ?? inherited;
  return { group: !group || group.includes('${') ? null : group, id: valueOf(text, 'artifactId') ?? '' };
}

const isSame = (a: Artifact, b: Artifact): boolean => a.id === b.id && (a.group ?? b.group) === (b.group ?? a.group);

class Pom {
  readonly #text: string;
  readonly #parent: string | undefined;

  constructor(readonly folder: string) {
    const all = without(new BuildFiles(folder).pom, 'build', 'reporting', 'dependencyManagement', 'exclusions');
    [this.#parent] = matches(all, /<parent>([^]*?)<\/parent>/g);
    this.#text = without(all, 'parent');
  }

  get artifact(): Artifact {
    return artifactIn(without(this.#text, 'dependencies', 'profiles'), valueOf(this.#parent ?? '', 'groupId'));
  }

  /** Its parent, if that is on the disk. */
  get parent(): Pom | null {
    if (this.#parent === undefined) return null;
    const parent = new Pom(folderOf(this.folder, valueOf(this.#parent, 'relativePath') || '..'));
    return parent.folder !== this.folder && isSame(parent.artifact, artifactIn(this.#parent)) ? parent : null;
  }

  get modules(): string[] {
    return matches(this.#text, /<module>([^<]+)/g).map((path) => folderOf(this.folder, path));
  }

  /** Those that it runs with. */
  get dependencies(): (Artifact & { isWar: boolean })[] {
    return matches(this.#text, /<dependency>([^]*?)<\/dependency>/g)
      .filter((each) => valueOf(each, 'scope') !== 'test' && valueOf(each, 'type') !== 'test-jar')
      .map((each) => ({ ...artifactIn(each), isWar: valueOf(each, 'type') === 'war' }));
  }
}

/** Maven takes a folder or the file in it. */
function folderOf(from: string, path: string): string {
  const target = resolve(from, path.replaceAll('\\', '/'));
  return target.endsWith('.xml') ? dirname(target) : target;
}

function lineOf(pom: Pom): Pom[] {
  const line = [pom];
  for (let at = pom.parent; at && !line.some(({ folder }) => folder === at!.folder); at = at.parent) line.push(at);
  return line;
}

function foldersAbove(folder: string, depth = DEPTH): string[] {
  return depth === 0 || dirname(folder) === folder
    ? []
    : [dirname(folder), ...foldersAbove(dirname(folder), depth - 1)];
}

function buildOf(folder: string): string[] {
  const found = new Set([folder]);
  for (const each of found) for (const module of new Pom(each).modules) found.add(module);
  return [...found];
}

function foldersBeside(folder: string): string[] {
  try {
    return readdirSync(dirname(folder))
      .sort()
      .map((name) => join(dirname(folder), name));
  } catch {
    // The folder above may be another user's.
    return [];
  }
}

/** The modules of each build that it is a part of, and then the projects of its own group that lie beside it. */
function neighboursOf(pom: Pom): Pom[] {
  const pomsIn = (folders: string[]): Pom[] =>
    folders.filter((folder) => existsSync(join(folder, 'pom.xml'))).map((folder) => new Pom(folder));
  const builds = [
    ...lineOf(pom).map(({ folder }) => buildOf(folder)),
    ...foldersAbove(pom.folder)
      .map(buildOf)
      .filter((modules) => modules.includes(pom.folder)),
  ];
  const { group } = pom.artifact;
  const beside = pomsIn(foldersBeside(pom.folder)).filter(({ artifact }) => group !== null && artifact.group === group);
  return [...pomsIn([...new Set(builds.flat())]), ...beside];
}

export interface Module {
  readonly folder: string;
  /** Whether its web root lies under that of the module that depends on it. */
  readonly isOverlay: boolean;
}

function mavenModules(project: string): Module[] {
  const start = new Pom(project);
  let neighbours: (readonly [Artifact, Pom])[] | undefined;
  const found = new Map([[project, { pom: start, isOverlay: false }]]);
  for (const { pom } of found.values()) {
    for (const wanted of lineOf(pom).flatMap(({ dependencies }) => dependencies)) {
      neighbours ??= neighboursOf(start).map((each) => [each.artifact, each] as const);
      const module = neighbours.find(([artifact]) => isSame(artifact, wanted))?.[1];
      if (module && !found.has(module.folder)) found.set(module.folder, { pom: module, isOverlay: wanted.isWar });
    }
  }
  return [...found].slice(1).map(([folder, { isOverlay }]) => ({ folder, isOverlay }));
}

function gradleModules(project: string): Module[] {
  const top = foldersAbove(project).find(
    (folder) => textOf(join(folder, 'settings.gradle')) + textOf(join(folder, 'settings.gradle.kts')),
  );
  const found = new Set([project]);
  for (const folder of top === undefined ? [] : found) {
    const paths = matches(
      new BuildFiles(folder).text,
      /^(?!\s*test)[^\n]*\bproject\s*\(\s*(?:path\s*[:=]\s*)?['"]:([\w:.-]+)['"]/gm,
    );
    for (const module of paths.map((path) => join(top!, ...path.split(':'))))
      if (isFolder(module) && !basename(module).startsWith('.')) found.add(module);
  }
  return [...found].slice(1).map((folder) => ({ folder, isOverlay: false }));
}

/** Those that a module depends on, directly or not, the nearest first. */
export function modulesNeededBy(project: string): Module[] {
  return existsSync(join(project, 'pom.xml')) ? mavenModules(project) : gradleModules(project);
}

/** The encoding of the sources, where a parent gives it. */
export function inheritedEncoding(project: string): string | null {
  return (
    lineOf(new Pom(project))
      .map(({ folder }) => new BuildFiles(folder).encoding)
      .find((name) => name !== null) ?? null
  );
}
