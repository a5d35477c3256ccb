/** Static fields, static methods and constructors: section 1.24 of the specification. */
import type { Class } from '@nodelet/java';
import { getJavaName } from '@nodelet/java/internal/lang';
import { didYouMean } from '@nodelet/support/problems';
import { callDeclared } from './declared-methods.js';
import { ELException, PropertyNotFoundException } from './exceptions.js';
import { checkBase, failure, isOpenMember, toArgument } from './guard.js';
import { lambda } from './lambda.js';
import { typed } from './numbers.js';
import type { MethodTable } from './signatures.js';
import type { Callable, Members } from './types.js';

/** A class as an expression holds it. The class itself never becomes a value. */
export abstract class ImportedClass {
  readonly #name: string;

  constructor(name: string) {
    this.#name = name;
  }

  /** This and the next two give undefined where there is no such member. */
  abstract call(name: string, args: unknown[]): unknown;

  abstract construct(args: unknown[]): unknown;

  protected abstract read(name: string): unknown;

  protected abstract fieldNames(): string[];

  field(name: string): unknown {
    const value = this.read(name);
    if (value !== undefined) return value;
    throw new PropertyNotFoundException(
      `${this.#name} has no static field "${name}".${didYouMean(name, this.fieldNames())}`,
    );
  }

  toString(): string {
    return this.#name;
  }
}

/** A class that offers only the members listed. Its constructors are the methods named `new`. */
export class ListedClass extends ImportedClass {
  readonly #fields: Members;
  readonly #methods: MethodTable;

  constructor(name: string, fields: Members, methods: MethodTable) {
    super(name);
    this.#fields = fields;
    this.#methods = methods;
  }

  call(name: string, args: unknown[]): unknown {
    return this.#methods.call(name, [], args);
  }

  construct(args: unknown[]): unknown {
    return this.call('new', args);
  }

  protected read(name: string): unknown {
    return Object.hasOwn(this.#fields, name) ? this.#fields[name] : undefined;
  }

  protected fieldNames(): string[] {
    return Object.keys(this.#fields);
  }
}

/** A class that a page imports, with all its static members and those that it inherits. */
export class OpenClass extends ImportedClass {
  readonly #type: Class & Members;

  constructor(type: Class) {
    super(getJavaName(type));
    checkBase(toArgument(type));
    this.#type = type as Class & Members;
  }

  call(name: string, args: unknown[]): unknown {
    const method = this.#member(name);
    return typeof method === 'function' ? callDeclared(this.#type, method as Callable, name, args) : undefined;
  }

  construct(args: unknown[]): unknown {
    return Reflect.construct(this.#type, args.map(toArgument));
  }

  protected read(name: string): unknown {
    const value = this.#member(name);
    if (value === undefined || typeof value === 'function') return undefined;
    const types = this.#type.propertyTypes as Record<string, string> | undefined;
    return typed(value, types && Object.hasOwn(types, name) ? types[name] : null);
  }

  protected fieldNames(): string[] {
    return Object.keys(this.#type);
  }

  #member(name: string): unknown {
    if (!isOpenMember(name)) return undefined;
    // Above a class of the application come JavaScript's own, such as Error, whose statics are the engine's.
    for (let at: unknown = this.#type; at !== null && !isNative(at); at = Object.getPrototypeOf(at)) {
      const member = Object.getOwnPropertyDescriptor(at, name);
      if (member && (member.enumerable || member.writable || member.get)) return this.#type[name] ?? null;
    }
    return undefined;
  }
}

function isNative(type: unknown): boolean {
  if (type === Function.prototype || type === Object.prototype) return true;
  return typeof type === 'function' && Object.getOwnPropertyDescriptor(globalThis, type.name)?.value === type;
}

/** For `Name(args)`. */
export function constructorOf(type: ImportedClass | null): Callable | null {
  if (type === null) return null;
  return lambda((...args) => {
    let created: unknown;
    try {
      created = type.construct(args);
    } catch (error) {
      throw failure(`The constructor of ${type.toString()}`, error);
    }
    if (created !== undefined) return created;
    throw new ELException(`${type.toString()} has no constructor for these arguments.`);
  });
}
