/** What makes an application a project that can be committed: its package.json, its tsconfig.json and a first test. */
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, posix, relative, resolve, sep } from 'node:path';
import type { Dependency } from './packages.js';
import { type Origin, tsconfigOf } from './tsconfig.js';
import { writeTypes } from './types.js';

/** What a project gathers in its top folder, which is also the web root. */
const PRIVATE = ['.git', '.gitignore', 'node_modules', 'package-lock.json', 'package.json', 'tsconfig.json'];

const FIRST_TEST = `// "nodelet test" runs each file like this one. A test can import any class of ../classes.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { check } from '@nodelet/container';

test('the descriptor, its classes and the pages have no errors', async () => {
  const { problems } = await check(fileURLToPath(new URL('../..', import.meta.url)));
  const errors = problems.filter(({ severity }) => severity === 'error');
  assert.deepEqual(errors, []);
});
`;

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

export interface Project {
  readonly origin: Origin;
  /** The paths of the application's own files, none of which is written over. */
  readonly own?: readonly string[];
  readonly dependencies?: readonly Dependency[];
  /** The paths of the links to packages, which mean nothing on another machine. */
  readonly links?: readonly string[];
}

/** npm takes only such names, and the application must not take Nodelet's. */
function packageName(folder: string): string {
  const name = basename(resolve(folder))
    .toLowerCase()
    .replace(/[^a-z\d.-]+/g, '-')
    .replace(/^[.-]+|-+$/g, '');
  return name === '' || name === 'nodelet' ? 'application' : name;
}

function specifierOf({ source }: Dependency, folder: string): string {
  return typeof source === 'string' ? source : `file:${relative(folder, source.path).replaceAll(sep, '/')}`;
}

function readJson(file: string): Record<string, object | undefined> {
  try {
    return JSON.parse(readFileSync(file, 'utf8').replace(/^\ufeff/, '')) as Record<string, object>;
  } catch {
    return {};
  }
}

/** Where the project's package.json goes: null if the application has that already, or one of its own in both places. */
export function packagePath(own: ReadonlyMap<string, string>): string | null {
  const paths = ['package.json', 'WEB-INF/package.json'];
  const isProject = paths.some((path) => own.has(path) && 'nodelet' in readJson(own.get(path)!));
  return isProject ? null : (paths.find((path) => !own.has(path)) ?? null);
}

/** Nodelet is no dependency, as it is not on npm: the scripts run the command that is installed. */
function packageJson(root: string, path: string, { own = [], dependencies = [] }: Project): object {
  const application = path === 'package.json' ? '.' : '..';
  const file = join(root, path);
  // What the owner has added since an earlier port stays.
  const before = readJson(file);
  const needed = dependencies.map((each) => [each.name, specifierOf(each, dirname(resolve(file)))] as const);
  const all = { ...Object.fromEntries(needed), ...before.dependencies };
  return {
    name: packageName(root),
    private: true,
    ...before,
    scripts: {
      start: `nodelet run ${application}`,
      test: `nodelet test ${application}`,
      typecheck: `nodelet typecheck ${application}`,
      ...before.scripts,
    },
    nodelet: before.nodelet ?? { private: PRIVATE.filter((name) => !own.some((each) => each.split('/')[0] === name)) },
    ...(Object.keys(all).length > 0 ? { dependencies: all } : {}),
  };
}

/** @param packageAt as `packagePath` gives it */
export function writeProjectFiles(root: string, project: Project, packageAt: string | null = 'package.json'): void {
  const { origin, own = [], links = [] } = project;
  const write = (path: string, text: string): void => {
    if (own.includes(path)) return;
    mkdirSync(dirname(join(root, path)), { recursive: true });
    // What is there may be a link, which must not be written through.
    rmSync(join(root, path), { force: true });
    writeFileSync(join(root, path), text);
  };
  const ignore = (file: string, paths: readonly string[]): void => {
    const before = existsSync(join(root, file)) ? readFileSync(join(root, file), 'utf8') : '';
    const lines = paths
      .map((path) => `/${posix.relative(posix.dirname(file), path)}`)
      .filter((line) => !before.split(/\r?\n/).includes(line));
    if (lines.length > 0) write(file, `${before.replace(/[^\n]$/, '$&\n')}${lines.join('\n')}\n`);
  };
  write('WEB-INF/tsconfig.json', json(tsconfigOf(origin)));
  write('tsconfig.json', json({ extends: './WEB-INF/tsconfig.json' }));
  writeTypes(root);
  ignore('WEB-INF/.gitignore', links);
  if (packageAt === null) return;
  write(packageAt, json(packageJson(root, packageAt, project)));
  const packages = posix.join(posix.dirname(packageAt), 'node_modules');
  if (!own.some((path) => path.startsWith(`${packages}/`)))
    ignore(posix.join(posix.dirname(packageAt), '.gitignore'), [packages]);
  if (!existsSync(join(root, 'WEB-INF/test'))) write('WEB-INF/test/application.test.ts', FIRST_TEST);
}
