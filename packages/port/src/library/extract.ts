/** Describes classes from their declarations: Nodelet's own in the build, and a user's libraries when they port. */
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { filesUnder, isWithin } from '../project/files.js';
import { checkDeclarations, type EntryPoint, entryPointsOf, openDeclarations } from './declarations.js';
import { OWN_PACKAGES, ownLibraries } from './find.js';
import { type ClassEntry, FORMAT_VERSION, type LibraryFile, type MethodEntry } from './format.js';
import type { Library } from './manifest.js';
import type { Conduct } from '../model/symbols.js';
import { tagOf, TypeReader } from './read-types.js';

function coreEntryPoints(): EntryPoint[] {
  const distOf = (name: string): string => dirname(createRequire(import.meta.url).resolve(name));
  const jdk = distOf('@nodelet/java');
  const packages = [...filesUnder(jdk)]
    .filter((file) => file.endsWith('/index.d.ts') && !/^(internal|runtime)\//.test(file))
    .map((file) => {
      const path = dirname(file);
      const javaPackage = (/^(org|com|javax)\//.test(path) ? path : `java/${path}`).replaceAll('/', '.');
      return { javaPackage, module: `@nodelet/java/${path}`, file: join(jdk, file) };
    });
  const others = Object.entries({
    'jakarta.servlet': '@nodelet/servlet-api',
    'jakarta.servlet.jsp': '@nodelet/jsp',
    'org.apache.commons.betwixt': '@nodelet/bean-xml',
  }).map(([javaPackage, module]) => ({ javaPackage, module, file: join(distOf(module), 'index.d.ts') }));
  const naming = {
    javaPackage: 'javax.naming',
    module: '@nodelet/servlet-api/naming',
    file: join(distOf('@nodelet/servlet-api'), 'naming.d.ts'),
  };
  return [...packages, ...others, naming]
    .filter(({ file }) => existsSync(file))
    .map((entry) => ({ ...entry, library: null }));
}

const CONDUCT = ['inTurn', 'defers', 'dispatches', 'locks', 'unlocks', 'reflects', 'mayWait'];

function conductOf(node: ts.Node): Conduct | undefined {
  const names = ts.getJSDocTags(node).flatMap(({ tagName: { text } }) => (CONDUCT.includes(text) ? [text] : []));
  return names.length > 0 ? Object.fromEntries(names.map((name) => [name, tagOf(node, name) ?? name])) : undefined;
}

function hasModifier(node: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flags) !== 0;
}

/** The same for a class in every reading of the declarations, on any machine. */
function declarationOf(symbol: ts.Symbol): string {
  const [node] = symbol.declarations ?? [];
  if (!node) return symbol.name;
  const names: string[] = [];
  for (let at: ts.Node = node; !ts.isSourceFile(at); at = at.parent)
    if (!ts.isModuleBlock(at))
      names.unshift(ts.getNameOfDeclaration(at as ts.Declaration)?.getText() ?? String(at.pos));
  return `${relative(OWN_PACKAGES, node.getSourceFile().fileName).replaceAll('\\', '/')}#${names.join('.')}`;
}

class Extractor {
  readonly classes: ClassEntry[];
  /** Those that are not among the known classes, with their indexes. */
  readonly #symbols = new Map<ts.Symbol, number>();
  readonly #known: ReadonlyMap<string, number>;
  readonly #types: TypeReader;

  constructor(
    readonly checker: ts.TypeChecker,
    known: readonly ClassEntry[],
    private readonly isOfLibrary: (file: ts.SourceFile) => boolean,
  ) {
    this.classes = [...known];
    this.#known = new Map(known.map(({ declaration }, index) => [declaration, index]));
    this.#types = new TypeReader(checker, (symbol) => this.#indexOf(symbol));
  }

  #indexOf(symbol: ts.Symbol): number {
    const known = this.#symbols.get(symbol) ?? this.#known.get(declarationOf(symbol));
    if (known !== undefined) return known;
    this.#symbols.set(symbol, this.classes.length);
    this.classes.push({
      declaration: declarationOf(symbol),
      qualifiedName: symbol.name,
      kind: symbol.flags & ts.SymbolFlags.Class ? 'class' : 'interface',
      module: null,
      path: [],
      isType: (symbol.flags & ts.SymbolFlags.Type) !== 0,
      isValue: (symbol.flags & ts.SymbolFlags.Value) !== 0,
      isTestable: (symbol.flags & ts.SymbolFlags.Class) !== 0,
      variables: [],
      superclass: null,
      interfaces: [],
      constructors: [],
      methods: [],
      fields: [],
      nested: {},
      memberNames: [],
    });
    return this.classes.length - 1;
  }

  /** Gives a class the first name that it is exported under. */
  #export(symbol: ts.Symbol, qualifiedName: string, module: string | null, path: string[]): number {
    const resolved = this.#types.resolve(symbol);
    // A class may be exported as a constant and a type of one name.
    const value =
      resolved.flags & ts.SymbolFlags.Variable ? this.checker.getTypeOfSymbol(resolved).getSymbol() : undefined;
    const isClass =
      value !== undefined && value.flags & ts.SymbolFlags.Class && resolved.flags & ts.SymbolFlags.TypeAlias;
    const index = this.#indexOf(isClass ? value : resolved);
    const entry = this.classes[index];
    if (entry.module === null) Object.assign(entry, { qualifiedName, module, path });
    return index;
  }

  exportsOf({ javaPackage, module }: EntryPoint, file: ts.SourceFile): Record<string, number> {
    const moduleSymbol = this.checker.getSymbolAtLocation(file);
    const symbols = new Map(moduleSymbol ? this.checker.getExportsOfModule(moduleSymbol).map((s) => [s.name, s]) : []);
    const isDeclaredName = (name: string, symbol: ts.Symbol): number =>
      Number(this.#types.resolve(symbol).name === name);
    const found: Record<string, number> = {};
    for (const [name, symbol] of [...symbols].sort((a, b) => isDeclaredName(...b) - isDeclaredName(...a))) {
      if (!/^[A-Z]/.test(name) || name.startsWith('SC_')) continue;
      // `JMap` is `Map`, under a name that does not hide JavaScript's.
      const javaName = name.startsWith('J') && symbols.has(name.slice(1)) ? name.slice(1) : name;
      const scriptName = symbols.has(`J${javaName}`) ? `J${javaName}` : name;
      found[javaName] = this.#export(symbol, `${javaPackage}.${javaName}`, module, [scriptName]);
    }
    return found;
  }

  /** Describes every class that has been met, and those that they mention. */
  complete(): void {
    for (const [symbol, index] of this.#symbols) this.#describe(symbol, this.classes[index]);
  }

  #describe(symbol: ts.Symbol, entry: ClassEntry): void {
    for (const node of symbol.declarations ?? []) {
      if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) {
        entry.variables = this.#types.variables(node.typeParameters);
        for (const { token, types } of node.heritageClauses ?? []) {
          const parents = types.map((type) => this.#types.read(type));
          if (ts.isClassDeclaration(node) && token === ts.SyntaxKind.ExtendsKeyword) entry.superclass = parents[0];
          else entry.interfaces.push(...parents);
        }
        entry.conduct ??= conductOf(node);
        // A function type cannot be implemented in TypeScript.
        const functional = tagOf(node, 'functional');
        if (functional) entry.interfaces.push({ class: functional });
        for (const member of node.members) this.#member(entry, member, hasModifier(member, ts.ModifierFlags.Static));
      } else if (ts.isTypeLiteralNode(node)) for (const member of node.members) this.#member(entry, member, false);
      else if (ts.isTypeAliasDeclaration(node)) this.#alias(entry, node);
    }
    if (entry.isType) {
      const properties = this.checker.getDeclaredTypeOfSymbol(symbol).getApparentProperties();
      entry.memberNames = properties.map(({ name }) => name).filter((name) => /^[a-z]/i.test(name));
    }
    if (entry.module === null) return;
    if (symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function)) {
      const value = this.checker.getTypeOfSymbol(symbol);
      entry.isTestable = value.getConstructSignatures().length > 0;
      for (const property of value.getProperties()) {
        if (property.name.startsWith('__@hasInstance')) entry.isTestable = true;
        for (const node of property.declarations ?? []) this.#member(entry, node, true);
      }
    }
    for (const [name, inner] of symbol.exports ?? []) {
      if (!(this.#types.resolve(inner).flags & ts.SymbolFlags.Type) || !/^[A-Z]/.test(inner.name)) continue;
      this.#nest(entry, name as string, inner);
    }
  }

  #nest(entry: ClassEntry, name: string, inner: ts.Symbol): void {
    entry.nested[name] ??= this.#export(inner, `${entry.qualifiedName}.${name}`, entry.module, [...entry.path, name]);
  }

  #alias(entry: ClassEntry, node: ts.TypeAliasDeclaration): void {
    entry.variables = this.#types.variables(node.typeParameters);
    const name = tagOf(node, 'method');
    const type = this.#types.read(node.type);
    if (name && typeof type === 'object' && 'function' in type) {
      const flags = { isAbstract: true, isProtected: false };
      entry.methods.push({ ...type.function, ...flags, name, scriptName: name, form: 'function' });
    } else entry.interfaces.push(type);
  }

  #member(entry: ClassEntry, node: ts.Declaration, isStatic: boolean): void {
    if (hasModifier(node, ts.ModifierFlags.Private)) return;
    if (ts.isConstructorDeclaration(node)) return void entry.constructors.push(this.#types.signature(node));
    const identifier = ts.getNameOfDeclaration(node);
    if (!identifier || !ts.isIdentifier(identifier)) {
      // What JavaScript can iterate, Java can too.
      const iterator = identifier?.getText() === '[Symbol.iterator]' && (node as ts.MethodSignature).type;
      const element = iterator && ts.isTypeReferenceNode(iterator) && iterator.typeArguments?.[0];
      if (element) entry.interfaces.push({ native: 'Iterable', args: [this.#types.read(element)] });
      return;
    }
    const scriptName = identifier.text;
    const { type, initializer } = node as ts.PropertyDeclaration;
    const valueType = this.checker.getTypeAtLocation(node);
    const isMethod = ts.isMethodDeclaration(node) || ts.isMethodSignature(node) || ts.isFunctionDeclaration(node);
    if (isStatic && !isMethod && valueType.getConstructSignatures().length > 0) {
      return this.#nest(entry, scriptName, valueType.symbol);
    }
    const isFunction = type && (ts.isFunctionTypeNode(type) || ts.isTypeQueryNode(type) || ts.isTypeLiteralNode(type));
    const calls = isFunction && !ts.isAccessor(node) ? valueType.getCallSignatures() : [];
    const signatures = isMethod ? [node] : calls.map((signature) => signature.getDeclaration());
    for (const signature of signatures) {
      const isSelf = isStatic && signature.parameters[0]?.name.getText() === 'self';
      const form: MethodEntry['form'] = isSelf ? 'self' : isStatic ? 'static' : 'instance';
      const isOptional = (node as ts.MethodSignature).questionToken !== undefined;
      const read = this.#types.signature(signature);
      entry.methods.push({
        ...read,
        // Only the container can go on without waiting for what may be a promise.
        waits: read.waits === 'maybe' && this.isOfLibrary(node.getSourceFile()) ? 'always' : read.waits,
        name: tagOf(node, 'java') ?? scriptName,
        scriptName,
        form,
        conduct: conductOf(node),
        isAbstract:
          hasModifier(node, ts.ModifierFlags.Abstract) || (!isStatic && !isOptional && ts.isTypeElement(node)),
        isProtected: hasModifier(node, ts.ModifierFlags.Protected),
      });
    }
    if (signatures.length > 0 || ts.isSetAccessor(node)) return;
    const name = tagOf(node, 'java') ?? scriptName;
    entry.fields.push({ name, scriptName, type: this.#types.read(type ?? initializer), isStatic });
  }
}

/** The language and the container lean on the classes of these packages, so no library may stand in for them. */
const FIXED = /^(java\.lang|jakarta\.servlet)$/;

function extract(known: LibraryFile, entries: readonly EntryPoint[], types: string[]): LibraryFile {
  const program = openDeclarations(entries, types);
  const folders = entries.flatMap(({ library }) => (library ? realpathSync(library.folder) : []));
  const isOfLibrary = ({ fileName }: ts.SourceFile): boolean =>
    folders.some(
      (folder) => isWithin(folder, resolve(fileName)) && !relative(folder, fileName).includes('node_modules'),
    );
  for (const file of program.getSourceFiles().filter(isOfLibrary)) checkDeclarations(program, file);
  const extractor = new Extractor(program.getTypeChecker(), known.classes, isOfLibrary);
  const packages = { ...known.packages };
  const providers = new Map<string, Library>();
  for (const entry of entries) {
    const { javaPackage, module, library } = entry;
    const found = extractor.exportsOf(entry, program.getSourceFile(entry.file)!);
    if (library && Object.keys(found).length === 0)
      throw library.fault(
        `"${module}" exports no class. Export each class of ${javaPackage} by its name.`,
        javaPackage,
      );
    for (const [name, index] of library ? Object.entries(found) : []) {
      const qualifiedName = `${javaPackage}.${name}`;
      if ((packages[javaPackage]?.[name] ?? index) !== index) {
        const other = providers.get(qualifiedName)?.name ?? (FIXED.test(javaPackage) && 'Nodelet itself');
        if (other)
          throw library!.fault(`${qualifiedName} is also provided by ${other}. Keep only one of them.`, javaPackage);
      }
      providers.set(qualifiedName, library!);
    }
    packages[javaPackage] = { ...packages[javaPackage], ...found };
  }
  extractor.complete();
  return { version: FORMAT_VERSION, packages, classes: extractor.classes };
}

/** What goes into `library.json`. */
export function extractLibrary(): LibraryFile {
  const entries = [...coreEntryPoints(), ...ownLibraries().flatMap(entryPointsOf)];
  return extract({ version: FORMAT_VERSION, packages: {}, classes: [] }, entries, ['node']);
}

/**
 * A class of a user's library takes the place of Nodelet's, so that it goes on working when Nodelet gains that class.
 * @throws Error that names the file and line, if a library's declarations cannot be used
 */
export function addLibraries(builtIn: LibraryFile, libraries: readonly Library[]): LibraryFile {
  return extract(builtIn, libraries.flatMap(entryPointsOf), []);
}
