// Keeps what a release writes, for test/released.test.js: `node packages/port/scripts/freeze.js <built checkout> <name>`.
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';

const [checkout, name] = process.argv.slice(2);
const load = (folder) => import(pathToFileURL(resolve(checkout, 'packages', folder, 'dist/index.js')));
const [{ port }, { serve }] = [await load('port'), await load('container')];
const released = fileURLToPath(new URL('../test/released/', import.meta.url));
const programs = resolve(checkout, 'packages/port/test/programs');
const work = mkdtempSync(join(tmpdir(), 'nodelet-freeze-'));

function filesIn(folder, wanted) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && wanted.test(entry.name))
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)));
  return Object.fromEntries(
    paths.sort().map((path) => [path.replaceAll('\\', '/'), readFileSync(join(folder, path), 'utf8')]),
  );
}

async function ported(project, out) {
  const { problems } = await port({ project, out });
  if (problems.length > 0) throw new Error(problems[0].message);
  return filesIn(out, /\.(ts|jsp|tag|xml|properties)$/);
}

try {
  const frozen = {
    shop: await ported(join(released, 'shop'), join(work, 'shop')),
    programs: await ported(programs, join(work, 'programs')),
    printed: filesIn(join(programs, 'recorded'), /\.txt$/),
  };
  writeFileSync(join(released, `${name}.json.gz`), gzipSync(JSON.stringify(frozen), { level: 9 }));
  const server = await serve({
    apps: join(work, 'shop'),
    port: 0,
    connector: 'node',
    sessionStore: `file:${work}/sessions`,
  });
  const first = await fetch(`${server.urls[0]}add?item=pen`);
  console.log(await first.text());
  const cookie = first.headers.get('set-cookie').split(';')[0];
  console.log(await (await fetch(`${server.urls[0]}add?item=ink`, { headers: { cookie } })).text());
  await server.close();
  copyFileSync(join(work, 'sessions/ROOT.sessions'), join(released, `${name}.sessions`));
} finally {
  rmSync(work, { recursive: true });
}
