import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { tsconfigOf } from './tsconfig.js';
import { TYPES_FOLDER, writeTypes } from './types.js';

const NO_INPUTS = 18003;

/** Checks `WEB-INF/classes` against the Nodelet that is running, and gives what `tsc` would print: nothing if all is well. */
export function typeCheck(application: string, inColour = false): string {
  const folder = resolve(application, 'WEB-INF');
  const file = join(folder, 'tsconfig.json');
  writeTypes(application);
  const read = existsSync(file)
    ? ts.readConfigFile(file, (path) => ts.sys.readFile(path))
    : { config: tsconfigOf('written') };
  const { options, fileNames, errors } = ts.parseJsonConfigFileContent(
    read.config ?? {},
    ts.sys,
    folder,
    undefined,
    file,
  );
  // An earlier release wrote the place of its own packages there, which may be on another machine.
  const own = Object.entries(options.paths ?? {}).filter(([name]) => !name.startsWith('@nodelet/'));
  const paths = { ...Object.fromEntries(own), '@nodelet/*': [resolve(application, TYPES_FOLDER, '*')] };
  const program = ts.createProgram(fileNames, { ...options, paths, noEmit: true });
  const diagnostics = [
    ...(read.error ? [read.error] : []),
    // An application may be pages alone.
    ...errors.filter(({ code }) => code !== NO_INPUTS),
    ...ts.getPreEmitDiagnostics(program),
  ];
  const host = {
    getCanonicalFileName: (path: string) => path,
    getCurrentDirectory: () => process.cwd(),
    getNewLine: () => '\n',
  };
  return (inColour ? ts.formatDiagnosticsWithColorAndContext : ts.formatDiagnostics)(diagnostics, host);
}
