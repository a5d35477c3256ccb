/** Lets `tsc` and editors check an application, which has no node_modules of its own. */

const SHARED = {
  target: 'ES2023',
  moduleResolution: 'Bundler',
  noEmit: true,
  strict: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  // "nodelet typecheck" fills this folder.
  paths: { '@nodelet/*': ['./.types/*'] },
};

const OPTIONS = {
  written: { ...SHARED, module: 'Preserve', isolatedModules: true },
  ported: {
    ...SHARED,
    module: 'ESNext',
    lib: ['ES2023'],
    types: [],
    // Any reference may be null in Java, and its wildcards have no equal here.
    strictNullChecks: false,
    strictFunctionTypes: false,
    verbatimModuleSyntax: true,
  },
};

/** Where an application's code comes from. */
export type Origin = keyof typeof OPTIONS;

/** The contents of `WEB-INF/tsconfig.json`. */
export function tsconfigOf(origin: Origin): object {
  return { compilerOptions: OPTIONS[origin], include: ['classes'] };
}
