import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noFolderCycles } from './scripts/lint/no-folder-cycles.js';

/** What each package may import of the others. docs/architecture.md gives the reasons. */
const PACKAGES = {
  support: [],
  java: ['support'],
  'servlet-api': ['support', 'java'],
  'bean-xml': ['support', 'java'],
  jdbc: ['support', 'java'],
  jsp: ['support', 'java', 'servlet-api', 'jdbc'],
  port: ['support', 'java', 'jsp'],
};

/** The container's folders, from the bottom up. Each imports from its own layer and those below. */
const LAYERS = [
  ['settings', 'spool', 'resources'],
  ['connector', 'model', 'descriptor', 'mapping'],
  ['loader', 'events'],
  ['request'],
  ['response'],
  ['session'],
  ['security'],
  ['application'],
  ['dispatch'],
  ['builtin'],
  ['deploy'],
  ['proxy', 'compression', 'observe'],
  ['process', 'server', 'workers', 'check'],
  ['cli'],
];

function forbid(files, regex, message) {
  // What is loaded on first use is named in `import()`, as a value or a type, which the first rule does not see.
  const source = `/${regex.replaceAll('/', '\\x2F')}/`;
  const selector = `:matches(ImportExpression, TSImportType) Literal[value=${source}]`;
  return {
    files,
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
      'no-restricted-syntax': ['error', { selector, message }],
    },
  };
}

const directionOfImports = [
  ...Object.entries(PACKAGES).map(([name, below]) =>
    forbid(
      [`packages/${name}/src/**`],
      `^@nodelet/(?!(${[name, ...below].join('|')})(/|$))`,
      'That package is not below this one.',
    ),
  ),
  ...LAYERS.slice(0, -1).map((folders, index) =>
    forbid(
      folders.map((folder) => `packages/container/src/${folder}/**`),
      `^(\\.\\./)+(${LAYERS.slice(index + 1)
        .flat()
        .join('|')})/`,
      'That folder is in a higher layer.',
    ),
  ),
  forbid(
    ['packages/container/src/connector/**'],
    `^@nodelet/servlet-api|^(\\.\\./)+(${LAYERS.slice(2).flat().join('|')})/`,
    'A connector knows no servlet.',
  ),
];

export default defineConfig(
  { ignores: ['**/dist/', 'coverage/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.{ts,mts}'], extends: [ts.configs.recommended] },
  {
    files: ['packages/*/src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // What an application throws is passed on as it is, Error or not.
      '@typescript-eslint/prefer-promise-reject-errors': ['error', { allowThrowingUnknown: true }],
    },
  },
  {
    files: ['**/*.{ts,mts}'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  { files: ['**/*.{js,mjs,cjs}'], rules: { 'no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
  directionOfImports,
  {
    files: ['packages/*/src/**/*.ts'],
    plugins: { nodelet: { rules: { 'no-folder-cycles': noFolderCycles } } },
    rules: { 'nodelet/no-folder-cycles': 'error' },
  },
  { files: ['packages/*/test/**/*.js'], languageOptions: { globals: globals.mocha } },
);
