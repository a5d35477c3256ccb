/** `library.json`: what the declarations of the JDK, the Servlet and JSP APIs and the libraries say, in Java's terms. */
import type { Conduct } from '../model/symbols.js';

export const FORMAT_VERSION = 1;

export type TypeEntry =
  /** A primitive, `null`, or `opaque` for a type that has no meaning in Java. */
  | string
  /** An index into `classes`, or the qualified name of a class that a JavaScript type stands for. */
  | { class: number | string; args?: TypeEntry[] }
  | { array: TypeEntry }
  | { variable: string }
  | { union: TypeEntry[] }
  | { native: 'Iterable' | 'Map' | 'Set' | 'URL'; args: TypeEntry[]; isReadonly?: boolean }
  | { function: SignatureEntry };

export interface VariableEntry {
  name: string;
  bound?: TypeEntry;
}

export interface SignatureEntry {
  variables: VariableEntry[];
  parameters: TypeEntry[];
  /** How many of the parameters a call must give. */
  required: number;
  varargs: boolean;
  result: TypeEntry;
  /** Whether it returns a promise. */
  waits: 'never' | 'maybe' | 'always';
}

export interface MethodEntry extends SignatureEntry {
  name: string;
  scriptName: string;
  /** `self` is an instance method that is called as a static one; `function` is the call of a function value. */
  form: 'instance' | 'static' | 'self' | 'function';
  isAbstract: boolean;
  isProtected: boolean;
  conduct?: Conduct;
}

export interface ClassEntry {
  qualifiedName: string;
  kind: 'class' | 'interface';
  /** Its file and its place there, by which a library that is read later finds it. */
  declaration: string;
  /** Where it is imported from, and by what path of names; null if it is not exported. */
  module: string | null;
  path: string[];
  isType: boolean;
  isValue: boolean;
  /** Whether it can be the right operand of `instanceof`. */
  isTestable: boolean;
  variables: VariableEntry[];
  superclass: TypeEntry | null;
  interfaces: TypeEntry[];
  constructors: SignatureEntry[];
  methods: MethodEntry[];
  fields: { name: string; scriptName: string; type: TypeEntry; isStatic: boolean }[];
  nested: Record<string, number>;
  /** Every property of an instance, private and inherited ones included. */
  memberNames: string[];
  conduct?: Conduct;
}

export interface LibraryFile {
  version: number;
  /** For each Java package, its classes by name. */
  packages: Record<string, Record<string, number>>;
  classes: ClassEntry[];
}
