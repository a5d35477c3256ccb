import { initialized, waitsToInitialize } from '@nodelet/java/internal/waiting';
import {
  ELCompiler,
  type ELFunction,
  type ELWaiting,
  ELSyntaxError,
  type Expression,
  parseExpression,
  renamedFunction,
} from '../el/index.js';
import { type Attribute, type ELNode, fail, type Span } from '../parser/nodes.js';
import type { FunctionInfo } from '../taglib/library.js';
import type { ClassImports } from './imports.js';
import type { Links } from './links.js';
import type { Unit, Units } from './unit.js';

/** The name of the page context in generated code. */
const CONTEXT = '$c';

/** Compiles the EL of one page or tag file, with the functions and classes that it declares. */
export class Expressions {
  readonly #unit: Unit;
  readonly #units: Units;
  readonly #links: Links;
  readonly #compiler: ELCompiler;
  readonly #members: ELWaiting['members'];
  /** The expression in hand. */
  #at: Span;

  constructor(
    unit: Unit,
    units: Units,
    links: Links,
    imports: ClassImports,
    waiting: Omit<ELWaiting, 'whenInitialized'>,
  ) {
    this.#members = waiting.members;
    this.#unit = unit;
    this.#units = units;
    this.#links = links;
    this.#at = unit.start;
    const slow = new Set<string>();
    const classCode = (name: string | null): string | null => {
      if (!name) return null;
      const type = links.classNamed(name, this.#at);
      if (type && waitsToInitialize(type)) slow.add(links.to(type));
      return links.to(type);
    };
    const whenInitialized = (code: string): string =>
      slow.has(code) ? waiting.waitFor(`$rt.initialized(${code})`) : code;
    this.#compiler = new ELCompiler({
      resolveFunction: (prefix, name) => this.#function(prefix, name),
      functionNames: (prefix) => Object.keys(this.#functions(prefix)),
      resolveClass: (name) => classCode(imports.resolve(name, ['jakarta.servlet'])),
      resolveStatic: (name) => classCode(imports.holderOf(name)),
      errorOnELNotFound: unit.directives.flag('errorOnELNotFound', unit.properties.errorOnELNotFound),
      waiting: { ...waiting, whenInitialized },
    });
  }

  text(node: ELNode): string {
    return this.#located(node, () => this.#compiler.text(this.#parse(node), CONTEXT));
  }

  /** The text and EL of an attribute, as a value of a Java type. */
  attribute(parts: Attribute['parts'], type: string): string {
    const nodes = parts.filter((part) => part.kind === 'el');
    // Each is tried alone first, so that an error is put down to the right one.
    if (nodes.length > 1) for (const node of nodes) this.text(node);
    const pieces = parts.map((part) => (part.kind === 'el' ? this.#parse(part) : 'text' in part ? part.text : ''));
    return this.#located(nodes[0], () => this.#compiler.attribute(pieces, type, CONTEXT));
  }

  declarations(): string {
    return this.#compiler.declarations();
  }

  #parse(node: ELNode): Expression {
    if (node.expression.startsWith('#')) {
      fail(
        node,
        'A deferred expression cannot be used here. Write "${" for a value, or "\\#{" for the characters themselves.',
      );
    }
    return this.#located(node, () => parseExpression(node.expression, 0));
  }

  #located<T>(node: ELNode, compile: () => T): T {
    this.#at = node;
    try {
      return compile();
    } catch (error) {
      if (!(error instanceof ELSyntaxError)) throw error;
      return node.source.fail(Math.min(node.start + error.offset, node.end), error.message);
    }
  }

  #functions(prefix: string): Readonly<Record<string, FunctionInfo>> {
    const uri = this.#unit.prefixes.get(prefix);
    return (uri === undefined ? undefined : this.#units.libraries.get(uri, this.#at).functions) ?? {};
  }

  #function(prefix: string, name: string): ELFunction | null {
    const functions = this.#functions(prefix);
    if (!Object.hasOwn(functions, name)) return null;
    const { call, ...types } = functions[name];
    if (typeof call === 'function') return { ...types, code: this.#links.to(call) };
    const holder = this.#links.classNamed(call.className, this.#at) as Record<string, unknown> | undefined;
    const method = holder?.[renamedFunction(holder, call.method, types.parameterTypes)] ?? holder?.[call.method];
    if (holder && typeof method !== 'function')
      fail(this.#at, `${call.className} has no static method ${call.method}.`);
    const isSlow = !!holder && waitsToInitialize(holder);
    const plain = holder && (method as (...args: unknown[]) => unknown).bind(holder);
    const later = (...args: unknown[]): unknown => initialized(holder!).then(() => plain!(...args));
    const code = this.#links.to(isSlow ? later : plain, call);
    // A TLD may spell `String...` as `String[]`. A class that is not loaded yet gets the benefit of the doubt.
    const isVariadic = !holder || hasRestParameter(method as () => unknown);
    const parameterTypes = types.parameterTypes.map((type, at, all) =>
      isVariadic && at === all.length - 1 ? type.replace(/\[\]$/, '...') : type,
    );
    return { ...types, parameterTypes, code, waits: isSlow || this.#members.hasMethod(call.method) };
  }
}

function hasRestParameter(method: () => unknown): boolean {
  return /^[^)]*\.\.\./.test(method.toString());
}
