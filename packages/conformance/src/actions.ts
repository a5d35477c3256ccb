import { cpSync, createWriteStream, rmSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { readListing, readOmissions, recordListing } from './api-listing.js';
import { appsOf, type CaseFile, loadCases } from './cases.js';
import { addJstl, allApps, buildFixtures, compile, filesIn, type Language } from './fixtures.js';
import { type Connector, serveFolders, startNodelet, uwsLoads } from './nodelet.js';
import { readRecording, record } from './recording.js';
import { formatFailure, formatTable, type Result } from './report.js';
import { check, type Container, play, type Profile } from './runner.js';
import { startTomcat, startTomcatWith } from './tomcat.js';

export interface RunOptions {
  url?: string;
  expect?: Profile;
  connector?: Connector;
  apps?: string;
  grep?: string;
  log?: boolean;
}

async function using<T extends Container>(container: T, work: (container: T) => Promise<void>): Promise<void> {
  try {
    await work(container);
  } finally {
    await container.close();
  }
}

async function report(title: string, url: string, files: CaseFile[], profile: Profile, grep = ''): Promise<void> {
  const results: Result[] = [];
  for (const file of files) {
    const recording = readRecording(file.name);
    for (const item of file.cases.filter(({ id }) => id.includes(grep))) {
      const result = { item, problems: await check(url, item, recording[item.title], profile) };
      if (result.problems.length > 0) console.log(formatFailure(result));
      results.push(result);
    }
  }
  if (results.length === 0) throw new Error(`No case has "${grep}" in its title.`);
  console.log(`\n${title}\n\n${formatTable(results, profile)}\n`);
  if (results.some(({ problems }) => problems.length > 0)) process.exitCode = 1;
}

export async function run(names: string[], options: RunOptions): Promise<void> {
  const files = await loadCases(names);
  if (options.url) return report(options.url, options.url, files, options.expect ?? 'tomcat', options.grep);
  const connectors: Connector[] = options.connector ? [options.connector] : ['node', 'uws'];
  for (const connector of connectors) {
    if (connector === 'uws' && !options.connector && !uwsLoads()) {
      console.log('Skipped uWebSockets.js, which does not load here.');
      continue;
    }
    const folders = options.apps ? appsOf(files).map((app) => resolve(options.apps!, app)) : null;
    const started = folders
      ? serveFolders(folders, connector, options.log)
      : startNodelet(appsOf(files), connector, options.log);
    const title = `Nodelet on ${connector === 'uws' ? 'uWebSockets.js' : 'the Node connector'}`;
    await using(await started, ({ url }) => report(title, url, files, connector, options.grep));
  }
}

export async function recordAll(names: string[], options: { log?: boolean }): Promise<void> {
  const files = await loadCases(names);
  await using(await startTomcat(appsOf(files)), async (tomcat) => {
    for (const file of files) {
      await record(tomcat.url, tomcat.version, file);
      console.log(`Recorded ${file.cases.length} cases in recorded/${file.name}.json`);
    }
    if (options.log) console.log(tomcat.log());
  });
}

export async function verify(names: string[]): Promise<void> {
  const files = await loadCases(names);
  await using(await startTomcat(appsOf(files)), ({ url, version }) => report(version, url, files, 'tomcat'));
}

async function pack(folder: string): Promise<string> {
  const zip = new ZipFile();
  for (const file of filesIn(folder)) zip.addFile(file, relative(folder, file));
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(`${folder}.war`));
  rmSync(folder, { recursive: true });
  return `${folder}.war`;
}

export async function build(
  apps: string[],
  options: { out: string; language: Language; war?: boolean },
): Promise<void> {
  for (const folder of buildFixtures(apps.length > 0 ? apps : allApps(), options.language, resolve(options.out))) {
    console.log(options.war ? await pack(folder) : folder);
  }
}

/** Shows what Tomcat answers for an application that is not a fixture. */
export async function ask(folder: string, requests: string[], options: { log?: boolean }): Promise<void> {
  const app = basename(resolve(folder));
  const install = (webapps: string): void => {
    const webapp = join(webapps, app);
    cpSync(folder, webapp, { recursive: true });
    addJstl(webapp);
    compile(join(webapp, 'WEB-INF'), join(webapp, 'WEB-INF/classes'));
  };
  await using(await startTomcatWith(install), async (tomcat) => {
    const steps = requests.map((request) => ({ request: request.startsWith('/') ? `GET ${request}` : request }));
    for (const [index, answer] of (await play(tomcat.url, { app, steps })).entries()) {
      if (answer.body)
        answer.body = answer.body.replace(/<style type="text\/css">body \{font-family:Tahoma.*?<\/style>/, '');
      console.log(`${steps[index].request}\n${JSON.stringify(answer)}\n`);
    }
    if (options.log) console.log(tomcat.log());
  });
}

export async function api(options: { record?: boolean }): Promise<void> {
  if (options.record) recordListing();
  const { missingFromApi } = await import('./api-check.js');
  const [listing, omissions] = [readListing(), readOmissions()];
  const missing = missingFromApi(listing);
  const present = Object.entries(listing).filter(([name]) => !missing.includes(name));
  const members = present.flatMap(([name, own]) => own.filter((member) => !missing.includes(`${name}#${member}`)));
  const [classCount, memberCount] = [Object.keys(listing).length, Object.values(listing).flat().length];
  console.log(`Present: ${present.length} of ${classCount} classes, ${members.length} of ${memberCount} members.`);
  for (const name of missing) console.log(`- ${name}: ${omissions[name] ?? 'MISSING, with no reason'}`);
  if (missing.some((name) => !omissions[name])) process.exitCode = 1;
}
