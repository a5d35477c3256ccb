/** What a name means at a place in the source. */
import { libraryClass } from '../library/library.js';
import type { ClassSymbol, Field, Type, Variable } from '../model/symbols.js';
import type { Routine } from '../model/tree.js';
import { ancestors } from '../model/types.js';
import type { Parse } from '../syntax/parser.js';

/** The classes of one application. */
export class Program {
  /** Top-level classes, by qualified name. */
  readonly classes = new Map<string, ClassSymbol>();

  /** For a simple name that meant nothing, the first file in which it did not. */
  readonly lacking = new Map<string, Unit>();

  /** @param scripts the qualified names of the classes that the application has in TypeScript or JavaScript already */
  constructor(
    readonly parse: Parse,
    readonly scripts: ReadonlySet<string>,
  ) {}

  find(packageName: string, name: string): Type | null {
    const qualifiedName = packageName === '' ? name : `${packageName}.${name}`;
    const symbol = this.classes.get(qualifiedName) ?? libraryClass(packageName, name);
    if (symbol) return rawType(symbol);
    return this.scripts.has(qualifiedName) ? { kind: 'dynamic', name: qualifiedName } : null;
  }

  /** A class by its full name, which may end in the names of nested classes. */
  findQualified(qualifiedName: string): Type | null {
    const names = qualifiedName.split('.');
    for (let index = 0; index < names.length; index++) {
      const top = this.find(names.slice(0, index).join('.'), names[index]);
      if (top)
        return names.slice(index + 1).reduce<Type | null>((outer, name) => outer && nestedType(outer, name), top);
    }
    return null;
  }
}

export function rawType(symbol: ClassSymbol): Type {
  return { kind: 'class', symbol, args: [] };
}

export function nestedType(outer: Type, name: string): Type | null {
  if (outer.kind === 'missing') return { kind: 'missing', name: `${outer.name}.${name}` };
  if (outer.kind !== 'class') return null;
  const symbol =
    outer.symbol.nested.get(name) ??
    ancestors(outer.symbol)
      .find(({ nested }) => nested.has(name))
      ?.nested.get(name);
  return symbol ? rawType(symbol) : null;
}

/** A private field is found only on its own class, unless `includePrivate`. */
export function findField(symbol: ClassSymbol, name: string, includePrivate = false): Field | undefined {
  for (const owner of ancestors(symbol)) {
    const field = owner.members.fields.get(name);
    if (field && (includePrivate || owner === symbol || field.access !== 'private')) return field;
  }
  return undefined;
}

/** The package and imports of one file. */
export class Unit {
  readonly #imports = new Map<string, string>();
  readonly wildcards: string[] = [];
  readonly #statics: { owner: string; name: string }[] = [];
  readonly #found = new Map<string, Type | null>();

  constructor(
    readonly program: Program,
    readonly packageName: string,
  ) {}

  /** @param name a qualified name, which may end in `.*` */
  addImport(name: string, isStatic: boolean): void {
    const dot = name.lastIndexOf('.');
    const [owner, last] = [name.slice(0, Math.max(dot, 0)), name.slice(dot + 1)];
    if (isStatic) this.#statics.push({ owner, name: last });
    else if (last === '*') this.wildcards.push(owner);
    else this.#imports.set(last, name);
  }

  /** The qualified name that a single import gives to a name. */
  importOf(name: string): string | undefined {
    return this.#imports.get(name);
  }

  /** The classes that static imports may take a member of this name from. */
  staticOwners(name: string): Type[] {
    const owners = (wanted: string): Type[] =>
      this.#statics
        .filter((each) => each.name === wanted)
        .map(({ owner }) => this.program.findQualified(owner) ?? { kind: 'missing', name: owner });
    return [...owners(name), ...owners('*')];
  }

  findType(name: string): Type | null {
    if (!this.#found.has(name)) this.#found.set(name, this.#search(name));
    const found = this.#found.get(name)!;
    if (!found && !this.program.lacking.has(name)) this.program.lacking.set(name, this);
    return found;
  }

  /** Whether a simple name means a class here. */
  sees(name: string): boolean {
    return this.#search(name) !== null;
  }

  /** The file that a missing class was named in: this one if it was, else the first. */
  thatLacks(name: string): Unit {
    return this.#found.get(name) === null ? this : (this.program.lacking.get(name) ?? this);
  }

  #search(name: string): Type | null {
    const { program } = this;
    const imported = this.#imports.get(name);
    if (imported) return program.findQualified(imported) ?? { kind: 'missing', name: imported };
    const found = [
      program.find(this.packageName, name),
      program.find('java.lang', name),
      ...this.wildcards.map((owner) => program.findQualified(`${owner}.${name}`)),
      ...this.staticOwners(name).map((owner) => (owner.kind === 'class' ? nestedType(owner, name) : null)),
    ].filter((type) => type !== null);
    // One module of the library stands for several packages, so it has names that a wildcard would not bring in Java.
    return found.find((type) => type.kind !== 'class' || type.symbol.source) ?? found[0] ?? null;
  }
}

export class Scope {
  readonly variables = new Map<string, Variable>();
  readonly types = new Map<string, Type>();

  /** @param members the class whose members are in scope here, if this is the scope of its body */
  constructor(
    readonly unit: Unit,
    readonly parent: Scope | null = null,
    readonly members: ClassSymbol | null = null,
    readonly routine: Routine = parent?.routine as Routine,
  ) {}

  /** The class that the code is in. */
  get symbol(): ClassSymbol {
    return this.members ?? this.parent!.symbol;
  }

  child(routine?: Routine): Scope {
    return new Scope(this.unit, this, null, routine);
  }

  /** This scope and those around it. */
  *outwards(): Generator<Scope> {
    yield this;
    for (let scope = this.parent; scope; scope = scope.parent) yield scope;
  }

  /** The classes that the code is in, from the innermost. */
  get classes(): ClassSymbol[] {
    return [...this.outwards()].flatMap(({ members }) => (members ? [members] : []));
  }

  declare(name: string, type: Type): Variable {
    const variable = { name, type };
    this.variables.set(name, variable);
    return variable;
  }

  findType(name: string): Type | null {
    for (const { types, members } of this.outwards()) {
      const found = types.get(name) ?? (members && nestedType(rawType(members), name));
      if (found) return found;
    }
    return this.unit.findType(name);
  }
}
