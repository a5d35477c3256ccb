import { cpSync, existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const TEMPLATE = fileURLToPath(new URL('../../resources/new-application', import.meta.url));
const LIBRARIES = ['servlet-api', 'java', 'jsp', 'bean-xml'];

/** Where the container's own packages are, since an application has no `node_modules` for an editor to look in. */
function editorPaths(): Record<string, string[]> {
  const require = createRequire(import.meta.url);
  return Object.fromEntries(
    LIBRARIES.flatMap((name) => {
      const folder = dirname(require.resolve(`@nodelet/${name}`)).replaceAll('\\', '/');
      return [
        [`@nodelet/${name}`, [`${folder}/index.d.ts`]],
        [`@nodelet/${name}/*`, [`${folder}/*.d.ts`, `${folder}/*/index.d.ts`]],
      ];
    }),
  );
}

function writeJson(file: string, value: unknown): void {
  writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`);
}

export function initCommand(directory: string): void {
  const isTaken =
    existsSync(directory) &&
    (!statSync(directory).isDirectory() || readdirSync(directory).some((name) => !name.startsWith('.')));
  if (isTaken) throw new Error(`${directory} is not empty. Give a new or empty folder.`);
  cpSync(TEMPLATE, directory, { recursive: true });
  const compilerOptions = {
    target: 'ES2023',
    module: 'Preserve',
    moduleResolution: 'Bundler',
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    isolatedModules: true,
    paths: editorPaths(),
  };
  // The root is served to clients, so the file that names this machine's paths stays in WEB-INF.
  writeJson(join(directory, 'WEB-INF', 'tsconfig.json'), { compilerOptions, include: ['classes'] });
  writeJson(join(directory, 'tsconfig.json'), { extends: './WEB-INF/tsconfig.json' });
  process.stdout.write(`Made an application in ${directory}. Start it with: nodelet run ${directory} --dev\n`);
}
