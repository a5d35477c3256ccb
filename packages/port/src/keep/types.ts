/** The declarations of `@nodelet/*` for editors and `tsc`, copied into an application so that it names no other place. */
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { OWN_PACKAGES, ownLibraries } from '../library/find.js';
import { filesUnder } from '../project/files.js';

export const TYPES_FOLDER = 'WEB-INF/.types';

const APIS = ['java', 'servlet-api', 'jsp', 'bean-xml'];
const IMPORT = /(?<=\b(?:from|import)\s*\(?\s*['"])(\.|@nodelet\/)[^'"]*/g;

/** By path in the folder, which is that of the module's name: `java/util/index.d.ts`. */
function declarations(): Map<string, string> {
  const files = new Map<string, string>();
  const fileOf = (path: string): string => join(OWN_PACKAGES, path.replace('/', '/dist/'));
  const wanted = new Set<string>();
  for (const folder of [
    ...APIS.map((name) => join(OWN_PACKAGES, name)),
    ...ownLibraries().map(({ folder }) => folder),
  ]) {
    const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
      name: string;
      exports: Record<string, unknown>;
    };
    const short = name.replace('@nodelet/', '');
    for (const [subpath, target] of Object.entries(exports)) {
      if (typeof target !== 'string' || !target.startsWith('./dist/') || subpath.startsWith('./internal/')) continue;
      const path = posix.join(short, target.slice('./dist/'.length)).replace(/\.js$/, '');
      if (subpath.includes('*')) {
        const [start, end] = `${path}.d.ts`.split('*');
        for (const file of filesUnder(join(folder, 'dist')))
          if (`${short}/${file}`.startsWith(start) && file.endsWith(end)) wanted.add(`${short}/${file}`);
        continue;
      }
      wanted.add(`${path}.d.ts`);
      const module = posix.join(short, subpath);
      if (path !== module && path !== `${module}/index`)
        files.set(`${module}.d.ts`, `export * from './${posix.relative(posix.dirname(module), path)}.js';\n`);
    }
  }
  for (const path of wanted) {
    const text = readFileSync(fileOf(path), 'utf8').replace(/\/\/# sourceMappingURL=.*\n?/, '');
    files.set(path, text);
    for (const name of text.match(IMPORT) ?? []) {
      const stem = name.startsWith('.')
        ? posix.join(posix.dirname(path), name).replace(/\.js$/, '')
        : name.replace('@nodelet/', '');
      const found = [`${stem}.d.ts`, `${stem}/index.d.ts`].find(
        (each) => each.includes('/') && existsSync(fileOf(each)),
      );
      if (found) wanted.add(found);
    }
  }
  return files;
}

let cached: Map<string, string> | undefined;

/** Makes the folder anew, for the Nodelet that is running. It keeps itself out of git. */
export function writeTypes(application: string): void {
  const folder = join(application, TYPES_FOLDER);
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of [...(cached ??= declarations()), ['.gitignore', '*\n']]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
