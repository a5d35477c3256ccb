/** Finds and opens the TypeScript declarations of libraries. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatProblem } from '@nodelet/support/problems';
import { decodeText } from '@nodelet/support/text-file';
import ts from 'typescript';
import type { Library } from './manifest.js';

export interface EntryPoint {
  readonly javaPackage: string;
  readonly module: string;
  readonly file: string;
  /** Null for the JDK and the Servlet, JSP and BeanWriter APIs. */
  readonly library: Library | null;
}

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  customConditions: ['node'],
};

/** A library need not have Nodelet installed in it: the container provides `@nodelet/*` to it as to an application. */
function resolveModule(name: string, importer: string): ts.ResolvedModuleWithFailedLookupLocations {
  return ts.resolveModuleName(
    name,
    name.startsWith('@nodelet/') ? fileURLToPath(import.meta.url) : importer,
    OPTIONS,
    ts.sys,
  );
}

export function entryPointsOf(library: Library): EntryPoint[] {
  return [...library.modules].map(([javaPackage, module]) => {
    // From within, a package with `exports` is found by its own name; from beside it, any that is installed.
    const [found] = [library.folder, dirname(library.folder)].flatMap(
      (folder) => resolveModule(module, join(folder, 'index.ts')).resolvedModule ?? [],
    );
    if (!found) {
      const message = `the module "${module}" was not found. Add it to "exports", and build the package if it needs that.`;
      throw library.fault(message, javaPackage);
    }
    if (!/\.[cm]?ts$/.test(found.resolvedFileName)) {
      const message = `the module "${module}" has no types, which are what says how Java may call it.`;
      throw library.fault(`${message} Put a .d.ts file beside it, or write it in TypeScript.`, javaPackage);
    }
    return { javaPackage, module, file: found.resolvedFileName, library };
  });
}

function failure(file: string, { file: source, start = 0, messageText }: ts.Diagnostic): Error {
  const { line, character } = source?.getLineAndCharacterOfPosition(start) ?? { line: 0, character: 0 };
  const message = `${ts.flattenDiagnosticMessageText(messageText, ' ').replace(' with --isolatedDeclarations', '')} Correct the library's types.`;
  return new Error(formatProblem({ severity: 'error', file, line: line + 1, column: character + 1, message }));
}

/** Types are read as they are written, so a source has to state those of all that it exports. */
function declarationsIn(file: string): string {
  const { text } = decodeText(readFileSync(file));
  if (/\.d\.[cm]?ts$/.test(file)) return text;
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(text, { fileName: file, reportDiagnostics: true });
  if (diagnostics.length > 0) throw failure(file, diagnostics[0]);
  return outputText;
}

/** @param types the packages of global types that the declarations may use */
export function openDeclarations(entries: readonly EntryPoint[], types: string[]): ts.Program {
  const options = { ...OPTIONS, types };
  const host = ts.createCompilerHost(options);
  host.resolveModuleNameLiterals = (names, importer) => names.map(({ text }) => resolveModule(text, importer));
  host.getSourceFile = (file, language) => {
    if (!ts.sys.fileExists(file)) return undefined;
    return Object.assign(ts.createSourceFile(file, declarationsIn(file), language), { isDeclarationFile: true });
  };
  return ts.createProgram([...new Set(entries.map(({ file }) => file))], options, host);
}

const UNKNOWN_NAME = new Set([2304, 2552]);
const UNKNOWN_IMPORT = new Set([2305, 2307, 2724]);

/**
 * A type that is not known would quietly become one that no Java value fits.
 * @throws Error for the first such name in a file, or if the file is not TypeScript
 */
export function checkDeclarations(program: ts.Program, file: ts.SourceFile): void {
  const [first] = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file).filter(({ code, messageText }) => {
      const text = ts.flattenDiagnosticMessageText(messageText, ' ');
      // The types of Node and of other packages are often not installed, and Java has no use for them.
      if (UNKNOWN_NAME.has(code)) return !/'(URL\w*|Abort\w+|\w+Stream|Blob|Request|Response|Headers)'/.test(text);
      return UNKNOWN_IMPORT.has(code) && /'"?(@nodelet\/|\.)/.test(text);
    }),
  ];
  if (first) throw failure(file.fileName, first);
}
