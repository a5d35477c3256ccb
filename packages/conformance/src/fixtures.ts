import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { APPS, SHARED } from './layout.js';
import { CATALINA_HOME, jstlJars } from './tomcat-home.js';

/** Deployable on Nodelet; deployable on a Java container; a Maven layout, for `nodelet port`. */
export type Language = 'typescript' | 'java' | 'java-source';

/** An application's fixture.json. */
interface Settings {
  /** It has the classes of fixtures/shared, and keeps a journal. */
  scripted?: boolean;
  jstl?: boolean;
}

/** Static files all get this date, so that Last-Modified can be compared. */
const MODIFIED = new Date('2020-01-02T03:04:06Z');

export function allApps(): string[] {
  return readdirSync(APPS);
}

function settingsOf(app: string): Settings {
  const path = join(APPS, app, 'fixture.json');
  return existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Settings) : {};
}

export function isScripted(app: string): boolean {
  return settingsOf(app).scripted === true;
}

export function filesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(join(folder, entry.name)) : [join(folder, entry.name)],
  );
}

export function temporaryFolder(): string {
  return mkdtempSync(join(tmpdir(), 'nodelet-conformance-'));
}

function copy(from: string, to: string): void {
  if (existsSync(from)) cpSync(from, to, { recursive: true, dereference: true });
}

/** Compiles the Java files under `sources`, if there are any, against Tomcat, `classes` and the jars beside it. */
export function compile(sources: string, classes: string): void {
  const files = filesIn(sources).filter((file) => file.endsWith('.java'));
  if (files.length === 0) return;
  mkdirSync(classes, { recursive: true });
  const classPath = [join(CATALINA_HOME, 'lib/*'), join(classes, '../lib/*'), classes].join(delimiter);
  const options = ['-J-XX:TieredStopAtLevel=1', '-proc:none', '-encoding', 'UTF-8', '-cp', classPath, '-d', classes];
  execFileSync('javac', [...options, ...files], { stdio: ['ignore', 'ignore', 'pipe'] });
}

export function addJstl(webapp: string): void {
  for (const [name, path] of jstlJars()) copy(path, join(webapp, 'WEB-INF/lib', name));
}

/** Writes each application to a folder of its name under `out`, and returns those folders. */
export function buildFixtures(apps: string[], language: Language, out: string): string[] {
  const sharedClasses = temporaryFolder();
  try {
    if (language === 'java' && apps.some(isScripted)) compile(join(SHARED, 'java'), sharedClasses);
    return apps.map((app) => build(app, language, join(out, app), sharedClasses));
  } finally {
    rmSync(sharedClasses, { recursive: true });
  }
}

function build(app: string, language: Language, target: string, sharedClasses: string): string {
  const source = join(APPS, app);
  if (!existsSync(source)) throw new Error(`There is no fixture "${app}". There are ${allApps().join(', ')}.`);
  if (existsSync(target)) throw new Error(`${target} exists. Remove it, or build into another folder.`);
  const { scripted, jstl } = settingsOf(app);
  const webapp = language === 'java-source' ? join(target, 'src/main/webapp') : target;
  const classes = language === 'java-source' ? join(target, 'src/main/java') : join(target, 'WEB-INF/classes');
  copy(join(source, 'webapp'), webapp);
  if (language === 'java') {
    if (scripted) copy(sharedClasses, classes);
    if (jstl) addJstl(webapp);
    compile(join(source, 'java'), classes);
  } else {
    const folder = language === 'typescript' ? 'typescript' : 'java';
    if (scripted) copy(join(SHARED, folder), classes);
    copy(join(source, folder), classes);
  }
  for (const file of filesIn(webapp)) utimesSync(file, MODIFIED, MODIFIED);
  return target;
}
