/**
 * Types, classes and their members, whether they come from the project's sources or from the library. They hold what
 * resolving finds. What a later pass finds out about them is that pass's result, which `Products` in passes.ts lists.
 */
import type { Scope } from '../resolve/scope.js';
import type { Node, Untranslatable } from '../syntax/node.js';
import type { Construction, Expression, Routine } from './tree.js';

export type PrimitiveName = 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double' | 'void';

export interface ClassType {
  readonly kind: 'class';
  readonly symbol: ClassSymbol;
  /** None if the type is raw. A wildcard is its bound. */
  readonly args: readonly Type[];
}

export interface TypeVariable {
  readonly kind: 'variable';
  readonly name: string;
  bounds: Type[];
}

export type Type =
  | { readonly kind: 'primitive'; readonly name: PrimitiveName }
  | ClassType
  | { readonly kind: 'array'; readonly element: Type }
  | TypeVariable
  | { readonly kind: 'null' }
  /** Some object: the argument of a raw type or of `?`, or one that has not been inferred. */
  | { readonly kind: 'open' }
  /** A class that the application has in TypeScript only, or whatever comes from one. */
  | { readonly kind: 'dynamic'; readonly name?: string }
  /** A class that is neither in the project nor in the library. */
  | { readonly kind: 'missing'; readonly name: string }
  // Only the library's signatures have the rest.
  | { readonly kind: 'function'; readonly method: Method }
  | { readonly kind: 'union'; readonly options: readonly Type[] }
  | {
      readonly kind: 'native';
      readonly name: 'Iterable' | 'Map' | 'Set' | 'URL';
      readonly args: readonly Type[];
      readonly isReadonly?: boolean;
    }
  | { readonly kind: 'opaque' };

/** Resolving fills this in as it meets the variable's uses. */
export interface Variable {
  readonly name: string;
  type: Type;
  isReassigned?: boolean;
  /** Whether it is ever given a number that may be near the end of its range. */
  isWide?: boolean;
  /** Declared by a page's compiler, under exactly this name. */
  isGiven?: boolean;
  /** A local variable's first value. */
  initial?: Expression;
}

/** What a library says, in JSDoc tags, of how a method or class stands to waiting. A promise as its result needs no tag. */
export interface Conduct {
  /** The helper of `@nodelet/java/runtime` that does the same with a function that waits. A class's is given the object. */
  readonly inTurn?: string;
  /** A class whose objects keep functions to call later; a method that only gives its object one. */
  readonly defers?: string;
  /** It goes on to run the application's code, and gives a promise if that does. */
  readonly dispatches?: string;
  /** It takes a lock, and so waits only if that may be held across a wait. */
  readonly locks?: string;
  readonly unlocks?: string;
  /** It runs one of the application's `constructors` or `methods`, chosen at run time. */
  readonly reflects?: string;
  /** An override may wait, though the type does not say so: the library waits for it, or never calls it. */
  readonly mayWait?: string;
}

interface Member {
  readonly name: string;
  readonly owner: ClassSymbol;
  readonly isStatic: boolean;
  readonly access: 'public' | 'protected' | 'package' | 'private';
  /** Its name in TypeScript. */
  scriptName: string;
  /** Null in the library, and for a member that Java implies. */
  readonly node: Node | null;
}

export interface Field extends Member, Variable {
  readonly isFinal: boolean;
  /** The declarator or enum constant. */
  readonly declarator?: Node;
  initializer?: Routine;
}

export interface Method extends Member {
  readonly variables: readonly TypeVariable[];
  readonly parameters: readonly Type[];
  /** How many of the parameters a call must give. */
  readonly required: number;
  readonly varargs: boolean;
  readonly result: Type;
  readonly isAbstract: boolean;
  /** `self` is called as a static method with its object first; `function` is the call of a function value. */
  readonly form: 'plain' | 'self' | 'function';
  /** For `self`, the type of that first parameter. */
  readonly self?: Type;
  /** Whether the library returns a promise from it. */
  readonly waits: 'never' | 'maybe' | 'always';
  readonly conduct?: Conduct;
  /** In the project. */
  readonly parameterNames?: readonly string[];
  readonly scope?: Scope;
  routine?: Routine;
  family?: Family;
}

/** The project's methods that override one another, and so share a name and a way of waiting. */
export interface Family {
  readonly methods: Method[];
  /** The library's methods that they override. */
  readonly inherited: Method[];
}

export interface Header {
  readonly variables: TypeVariable[];
  superclass: Type | null;
  readonly interfaces: Type[];
}

export interface Members {
  readonly fields: Map<string, Field>;
  readonly methods: Map<string, Method[]>;
  readonly constructors: Method[];
}

export interface LibraryOrigin {
  readonly module: string | null;
  readonly path: readonly string[];
  readonly isType: boolean;
  readonly isValue: boolean;
  readonly isTestable: boolean;
  readonly memberNames: readonly string[];
  readonly conduct?: Conduct;
}

export interface SourceOrigin {
  readonly node: Node;
  /** The members, in order. */
  readonly body: readonly Node[];
  readonly packageName: string;
  /** As `Class.getName` gives it. */
  binaryName: string;
  readonly outer: ClassSymbol | null;
  readonly nesting: 'top' | 'static' | 'inner' | 'local' | 'anonymous' | 'page';
  readonly isAbstract: boolean;
  scope: Scope;
  /** Initializer blocks and the initializers of fields, in order. */
  readonly initializers: Routine[];
  readonly decorators: Expression[];
  /** The `super()` of the constructor that Java implies. */
  delegation?: Expression & Construction;
  /** Why no instance can be made. */
  failure?: Untranslatable;
}

export class ClassSymbol {
  readonly nested = new Map<string, ClassSymbol>();
  library: LibraryOrigin | null = null;
  source: SourceOrigin | null = null;
  #header: Header | undefined;
  #members: Members | undefined;
  readonly #derived = new Map<unknown, unknown>();

  /** The two readers run on first need, and fill in what they are given, so that classes can mention each other. */
  constructor(
    readonly kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation',
    readonly name: string,
    readonly qualifiedName: string,
    private readonly readHeader: (header: Header) => void,
    private readonly readMembers: (members: Members) => void,
  ) {}

  get header(): Header {
    if (!this.#header) this.readHeader((this.#header = { variables: [], superclass: null, interfaces: [] }));
    return this.#header;
  }

  get members(): Members {
    if (!this.#members) this.readMembers((this.#members = { fields: new Map(), methods: new Map(), constructors: [] }));
    return this.#members;
  }

  /**
   * What `derive` makes of this class, worked out once.
   * @param meanwhile what a use from within `derive` gets, as a class that extends itself leads to one
   */
  derived<T>(derive: (symbol: ClassSymbol) => T, meanwhile?: (symbol: ClassSymbol) => T): T {
    const known = this.#derived.get(derive) as T | undefined;
    if (known !== undefined) return known;
    this.#derived.set(derive, meanwhile?.(this));
    const value = derive(this);
    this.#derived.set(derive, value);
    return value;
  }

  /** The type of `this`. */
  get type(): ClassType {
    return { kind: 'class', symbol: this, args: this.header.variables };
  }

  get superclass(): ClassSymbol | null {
    const { superclass } = this.header;
    return superclass?.kind === 'class' ? superclass.symbol : null;
  }

  get methods(): Method[] {
    const all: Method[] = [];
    for (const overloads of this.members.methods.values()) all.push(...overloads);
    return all;
  }
}

export function addMethod(members: Members, method: Method): void {
  members.methods.set(method.name, [...(members.methods.get(method.name) ?? []), method]);
}
