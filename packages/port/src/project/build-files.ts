/** What the files of Maven, Gradle, Eclipse, NetBeans and IntelliJ say about where things are. Every start runs this. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isFolder, isWithin } from './files.js';

const GRADLE = ['build.gradle', 'build.gradle.kts'];
const NETBEANS = 'nbproject/project.properties';

/** Without comments, or nothing if there is no such file. Zeros are dropped so that UTF-16 reads as ASCII. */
export function textOf(path: string): string {
  try {
    const text = readFileSync(path, 'utf8').replaceAll('\0', '');
    return text.replace(/<!--[^]*?(-->|$)|^[ \t]*\/\/.*/gm, '').replace(/^[\ufeff\ufffd]+/, '');
  } catch {
    return '';
  }
}

export const matches = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), ([, value]) => value.trim());

/** Those of `paths` that lie within the project, as absolute paths. */
function within(project: string, paths: readonly string[]): string[] {
  return paths
    .map((path) => path.replace(/\\+/g, '/').replace(/^\$\{(project\.)?basedir\}\//, ''))
    .map((path) => resolve(project, path))
    .filter((path) => isWithin(project, path));
}

export const folders = (project: string, paths: readonly string[]): string[] => within(project, paths).filter(isFolder);

export class BuildFiles {
  readonly #project: string;
  /** With its own properties filled in. */
  readonly pom: string;

  constructor(project: string) {
    this.#project = project;
    const pom = textOf(join(project, 'pom.xml'));
    const properties = new Map(
      Array.from(pom.matchAll(/<([\w.-]+)>([^<$]+)<\/\1>/g), ([, name, value]) => [name, value]),
    );
    this.pom = pom.replace(/\$\{([\w.-]+)\}/g, (whole, name: string) => properties.get(name)?.trim() ?? whole);
  }

  #in(file: string, pattern: RegExp): string[] {
    return matches(textOf(join(this.#project, file)), pattern);
  }

  #inIntelliJ(pattern: RegExp): string[] {
    return readdirSync(this.#project).flatMap((name) => (name.endsWith('.iml') ? this.#in(name, pattern) : []));
  }

  #folders(...paths: string[]): string[] {
    const own = paths.filter((path) => !/(^|[/\\])tests?([/\\]|$)/.test(path));
    return folders(this.#project, own).filter((folder) => folder !== this.#project);
  }

  get text(): string {
    return [this.pom, ...GRADLE.map((file) => textOf(join(this.#project, file)))].join('\n');
  }

  /** As `name-version`. */
  get dependencies(): string[] {
    const declared =
      /<artifactId>\s*([\w.-]+)\s*<\/artifactId>\s*<version>\s*([\w.-]+)|['"][\w.-]+:([\w.-]+):([\w.-]+)/g;
    const jar = /([\w.-]+)\.jar\b/g;
    return [
      ...Array.from(this.text.matchAll(declared), (found) => found.slice(1).filter(Boolean).join('-')),
      ...this.#in('.classpath', jar),
      ...this.#in(NETBEANS, /[/\\=]([\w.-]+)\.jar\b/g),
      ...this.#inIntelliJ(jar),
    ];
  }

  get sources(): string[] {
    return this.#folders(
      ...matches(this.pom, /<sourceDirectory>([^<]+)/g),
      ...this.#in('.classpath', /<classpathentry(?=[^>]*kind="src")[^>]*\spath="([^"]+)"/g),
      ...this.#in(NETBEANS, /^src\.dir[ \t]*=(.+)/gm),
      ...this.#inIntelliJ(
        /<sourceFolder(?![^>]*(?:Source="true"|test-resource|generated))[^>]*\$MODULE_DIR\$\/([^"]+)"/g,
      ),
    );
  }

  get resources(): string[] {
    const lists = matches(
      this.pom.replace(/<plugins>[^]*?(<\/plugins>|$)/g, ''),
      /<resources>([^]*?)(?:<\/resources>|$)/g,
    );
    return this.#folders(...lists.flatMap((list) => matches(list, /<directory>([^<]+)/g)));
  }

  get webRoots(): string[] {
    return this.#folders(
      ...matches(this.pom, /<warSourceDirectory>([^<]+)/g),
      ...this.#in(
        '.settings/org.eclipse.wst.common.component',
        /<wb-resource(?=[^>]*deploy-path="\/")[^>]*\ssource-path="\/(?!target\/)([^"]+)"/g,
      ),
      ...this.#in(NETBEANS, /^web\.docbase\.dir[ \t]*=(.+)/gm),
    );
  }

  /** The file that the build makes `WEB-INF/web.xml`. Only Maven's says so; Ant's copy one from a usual place. */
  descriptor(hasOwn: boolean): string | null {
    const guesses =
      hasOwn || this.pom !== '' ? [] : ['.', 'etc', 'conf', 'config', 'src/conf'].map((at) => `${at}/web.xml`);
    const named = [...matches(this.pom, /<webXml>([^<]+)/g), ...guesses];
    return within(this.#project, named).find((path) => existsSync(path) && !isFolder(path)) ?? null;
  }

  /** The folders of a Maven build's modules. */
  get modules(): string[] {
    return this.#folders(...matches(this.pom, /<module>([^<]+)/g));
  }

  /** Of the Java sources. */
  get encoding(): string | null {
    const [encoding = null] = [
      ...matches(this.pom, /<project\.build\.sourceEncoding>([^<$]+)</g),
      ...matches(this.pom, /<encoding>([^<$]+)</g),
      ...GRADLE.flatMap((file) => this.#in(file, /options\.encoding\s*=\s*['"]([^'"]+)/g)),
      ...this.#in(NETBEANS, /^source\.encoding[ \t]*=(.+)/gm),
      ...this.#in('.settings/org.eclipse.core.resources.prefs', /^encoding\/<project>=(.+)/gm),
    ].filter((name) => name !== '');
    return encoding;
  }
}
