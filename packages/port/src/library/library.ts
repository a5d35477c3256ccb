/**
 * The classes that ported code can use: those of `library.json`, and those of the libraries that the user has
 * installed. Each is read when it is first needed.
 */
import { readFileSync } from 'node:fs';
import { addMethod, ClassSymbol, type ClassType, type Members, type Method } from '../model/symbols.js';
import type { PrimitiveName, Type, TypeVariable } from '../model/symbols.js';
import { BOXES } from '../model/types.js';
import { ownLibraries } from './find.js';
import { FORMAT_VERSION, type LibraryFile, type MethodEntry, type SignatureEntry } from './format.js';
import type { TypeEntry, VariableEntry } from './format.js';
import type { Library } from './manifest.js';

/** Java spreads over several packages what each of these has in one module. */
const MERGED_PACKAGES: [RegExp, string][] = [
  [/^(javax|jakarta)\.(servlet\.jsp(\.|$)|el$)/, 'jakarta.servlet.jsp'],
  [/^(javax|jakarta)\.servlet(\.(http|annotation|descriptor))?$/, 'jakarta.servlet'],
  [/^org\.apache\.commons\.betwixt(\.|$)/, 'org.apache.commons.betwixt'],
];

/** What a library method returns when it returns its own object. */
export const THIS: TypeVariable = { kind: 'variable', name: 'this', bounds: [] };

type Variables = readonly TypeVariable[];

let builtIn: LibraryFile | undefined;
let installed: { libraries: readonly Library[]; file: LibraryFile } | null = null;
const symbols: ClassSymbol[] = [];

function builtInFile(): LibraryFile {
  builtIn ??= JSON.parse(readFileSync(new URL('../library.json', import.meta.url), 'utf8')) as LibraryFile;
  if (builtIn.version !== FORMAT_VERSION) throw new Error('library.json is of another version. Run "npm run build".');
  return builtIn;
}

const contents = (): LibraryFile => installed?.file ?? builtInFile();

let turn: Promise<unknown> = Promise.resolve();

/**
 * Does some work with a user's libraries beside Nodelet's. Those of two projects must not mix, so callers take turns.
 * @throws Error if the declarations of one cannot be used
 */
export function withLibraries<T>(libraries: readonly Library[], work: () => Promise<T>): Promise<T> {
  const done = turn.then(async () => {
    // Reading declarations takes TypeScript, which is slow to load.
    if (libraries.length > 0)
      installed = { libraries, file: (await import('./extract.js')).addLibraries(builtInFile(), libraries) };
    try {
      return await work();
    } finally {
      installed = null;
      symbols.length = Math.min(symbols.length, builtInFile().classes.length);
    }
  });
  turn = done.catch(() => {});
  return done;
}

/** The user's first. */
export function librariesInUse(): Library[] {
  return [...(installed?.libraries ?? []), ...ownLibraries()];
}

/** The qualified names of all the classes that are not nested. */
export function libraryClassNames(): string[] {
  return Object.entries(contents().packages).flatMap(([name, classes]) =>
    Object.keys(classes).map((each) => `${name}.${each}`),
  );
}

/** A library may add classes to a package that is also one of several in a module. */
function packagesFor(packageName: string): Record<string, number>[] {
  const { packages } = contents();
  const merged = MERGED_PACKAGES.find(([pattern]) => pattern.test(packageName))?.[1] ?? packageName;
  return [packageName, merged].flatMap((name) => (Object.hasOwn(packages, name) ? [packages[name]] : []));
}

export function isLibraryPackage(packageName: string): boolean {
  return packagesFor(packageName).length > 0;
}

export function libraryClass(packageName: string, name: string): ClassSymbol | null {
  const classes = packagesFor(packageName).find((each) => Object.hasOwn(each, name));
  // The Servlet API declares the one interface of java.security that it needs.
  if (name === 'Principal' && packageName === 'java.security' && !classes) return libraryClass('javax.servlet', name);
  return classes ? symbolAt(classes[name]) : null;
}

/** A library class by its qualified name, as a type. */
export function libraryType(qualifiedName: string, ...args: Type[]): Type {
  const dot = qualifiedName.lastIndexOf('.');
  const symbol = libraryClass(qualifiedName.slice(0, dot), qualifiedName.slice(dot + 1));
  return symbol ? { kind: 'class', symbol, args } : { kind: 'missing', name: qualifiedName };
}

/** A class of `java.lang` that the language itself needs. */
export function langType(name: string, ...args: Type[]): ClassType {
  return libraryType(`java.lang.${name}`, ...args) as ClassType;
}

function symbolAt(index: number): ClassSymbol {
  if (symbols[index]) return symbols[index];
  const entry = contents().classes[index];
  const symbol: ClassSymbol = new ClassSymbol(
    entry.kind,
    entry.qualifiedName.slice(entry.qualifiedName.lastIndexOf('.') + 1),
    entry.qualifiedName,
    (header) => {
      declare(entry.variables, symbol, [], header.variables);
      // A class that extends the JavaScript type that it stands for, as Date does, would extend itself.
      const parents = (entries: TypeEntry[]): Type[] =>
        entries
          .map((parent) => toType(parent, symbol, header.variables))
          .filter((type) => type.kind === 'native' || (type.kind === 'class' && type.symbol !== symbol));
      header.superclass = parents(entry.superclass ? [entry.superclass] : [])[0] ?? null;
      header.interfaces.push(...parents(entry.interfaces));
    },
    (members) => readMembers(symbol, index, members),
  );
  symbol.library = entry;
  symbols[index] = symbol;
  for (const [name, inner] of Object.entries(entry.nested)) symbol.nested.set(name, symbolAt(inner));
  return symbol;
}

function readMembers(owner: ClassSymbol, index: number, members: Members): void {
  const entry = contents().classes[index];
  const { variables } = owner.header;
  for (const method of entry.methods) addMethod(members, toMethod(method, owner, variables));
  for (const signature of entry.constructors) members.constructors.push(toMethod(signature, owner, variables));
  for (const { name, scriptName, type, isStatic } of entry.fields) {
    const field = { name, scriptName, owner, isStatic, isFinal: isStatic, node: null };
    members.fields.set(name, { ...field, access: 'public', type: toType(type, owner, variables) });
  }
}

function declare(entries: VariableEntry[], owner: ClassSymbol, outer: Variables, own: TypeVariable[] = []): Variables {
  own.push(...entries.map(({ name }): TypeVariable => ({ kind: 'variable', name, bounds: [] })));
  for (const [index, { bound }] of entries.entries()) {
    if (bound && typeof bound !== 'string') own[index].bounds = [toType(bound, owner, [...own, ...outer])];
  }
  return own;
}

function toMethod(entry: SignatureEntry & Partial<MethodEntry>, owner: ClassSymbol, outer: Variables): Method {
  const variables = declare(entry.variables, owner, outer);
  const read = (type: TypeEntry): Type => toType(type, owner, [...variables, ...outer]);
  const parameters = entry.parameters.map(read);
  const self = entry.form === 'self' ? parameters.shift() : undefined;
  return {
    name: entry.name ?? owner.name,
    scriptName: entry.scriptName ?? '',
    owner,
    isStatic: entry.form === 'static',
    isAbstract: entry.isAbstract ?? false,
    access: entry.isProtected ? 'protected' : 'public',
    form: entry.form === 'self' || entry.form === 'function' ? entry.form : 'plain',
    self,
    variables,
    parameters,
    required: entry.required - (self ? 1 : 0),
    varargs: entry.varargs,
    result: read(entry.result),
    waits: entry.waits,
    conduct: entry.conduct,
    node: null,
  };
}

function toType(entry: TypeEntry, owner: ClassSymbol, variables: Variables): Type {
  const read = (inner: TypeEntry): Type => toType(inner, owner, variables);
  const readArguments = (entries: TypeEntry[] = []): Type[] => entries.map(read);
  if (entry === 'null' || entry === 'opaque') return { kind: entry };
  if (typeof entry === 'string') return { kind: 'primitive', name: entry as PrimitiveName };
  if ('array' in entry) return { kind: 'array', element: read(entry.array) };
  if ('union' in entry) return { kind: 'union', options: entry.union.map(read) };
  if ('native' in entry)
    return { kind: 'native', name: entry.native, isReadonly: entry.isReadonly, args: readArguments(entry.args) };
  if ('function' in entry) {
    const method = toMethod({ ...entry.function, form: 'function', isAbstract: true }, owner, variables);
    return { kind: 'function', method };
  }
  if ('variable' in entry) {
    return entry.variable === 'this'
      ? THIS
      : (variables.find(({ name }) => name === entry.variable) ?? { kind: 'open' });
  }
  const args = readArguments(entry.args);
  if (typeof entry.class === 'string') return libraryType(entry.class, ...args);
  return { kind: 'class', symbol: symbolAt(entry.class), args };
}

export function boxed(type: Type): Type {
  return type.kind === 'primitive' ? langType(BOXES[type.name]) : type;
}
