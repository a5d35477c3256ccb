/** Lets `tsc` and editors check a ported application, which has no node_modules of its own. */
import { createRequire } from 'node:module';
import { dirname, sep } from 'node:path';

function json(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** By path in the application. The one in the root can be requested, so the paths of this machine are in the other. */
export function tsconfigFiles(): [path: string, text: string][] {
  const paths: Record<string, string[]> = {};
  for (const name of ['@nodelet/java', '@nodelet/servlet-api', '@nodelet/jsp', '@nodelet/bean-xml']) {
    const folder = dirname(createRequire(import.meta.url).resolve(name)).replaceAll(sep, '/');
    paths[name] = [`${folder}/index.d.ts`];
    paths[`${name}/*`] = [`${folder}/*/index.d.ts`, `${folder}/*.d.ts`];
  }
  const compilerOptions = {
    target: 'ES2023',
    lib: ['ES2023'],
    module: 'ESNext',
    moduleResolution: 'Bundler',
    types: [],
    noEmit: true,
    strict: true,
    // Any reference may be null in Java, and its wildcards have no equal here.
    strictNullChecks: false,
    strictFunctionTypes: false,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    paths,
  };
  return [
    ['tsconfig.json', json({ extends: './WEB-INF/tsconfig.json' })],
    ['WEB-INF/tsconfig.json', json({ compilerOptions, include: ['classes'] })],
  ];
}
