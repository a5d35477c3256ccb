/** The part of `jakarta.el` with which a tag handler evaluates an expression or looks up a name. */
import { createRequire } from 'node:module';
import { type Class, NullPointerException } from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';
import type * as Dynamic from '../el/dynamic.js';
import type { JspContext } from './page-context.js';

let loaded: typeof Dynamic | undefined;
/** Loaded on first use, since this module is part of every start. */
const el = (): typeof Dynamic => (loaded ??= createRequire(import.meta.url)('../el/dynamic.js') as typeof Dynamic);

const pages = new WeakMap<ELContext, JspContext>();
const pageOf = (context: ELContext): JspContext => pages.get(context)!;

/** Reads and writes as `base[property]` does. With a null base, `property` is a name such as `param` or an attribute's. */
export class ELResolver {
  getValue<T = unknown>(context: ELContext, base: unknown, property: unknown): T | null {
    const value = base == null ? el().variable(pageOf(context), String(property)) : el().getProperty(base, property);
    return el().unbox(value) as T | null;
  }

  setValue(context: ELContext, base: unknown, property: unknown, value: unknown): void {
    if (base == null) el().assign(pageOf(context), String(property), value);
    else el().setProperty(base, property, value);
  }
}

const RESOLVER = new ELResolver();

/** The names that a page's expressions see. `getELContext()` of the page context gives it. */
export class ELContext {
  constructor(page: JspContext) {
    pages.set(this, page);
  }

  getELResolver(): ELResolver {
    return RESOLVER;
  }

  /** The page context for `JspContext`, and null for any other class. */
  getContext<T = unknown>(key: Class): T | null {
    const page = pageOf(this);
    return page instanceof key ? (page as T) : null;
  }
}

export class ValueExpression {
  readonly #text: string;
  readonly #type: Class | string;
  readonly #compiled: Dynamic.CompiledText;

  constructor(text: string, type: Class | string) {
    this.#text = text;
    this.#type = type;
    this.#compiled = el().compileText(text);
  }

  getValue<T = unknown>(context: ELContext): T {
    return el().unbox(el().coerce(this.#compiled.evaluate(pageOf(context)), this.#type)) as T;
  }

  getExpressionString(): string {
    return this.#text;
  }

  isLiteralText(): boolean {
    return this.#compiled.literal;
  }
}

/** A type is a class, or Java's name for it, such as `'int'`. */
export class ExpressionFactory {
  static newInstance(): ExpressionFactory {
    return new ExpressionFactory();
  }

  /** Throws `ELException` for a syntax error. */
  createValueExpression(_context: ELContext, expression: string, expectedType: Class | string): ValueExpression {
    if (expression == null || expectedType == null)
      throw new NullPointerException('createValueExpression needs an expression and a type.');
    return new ValueExpression(expression, expectedType);
  }

  coerceToType<T = unknown>(value: unknown, type: Class | string): T {
    return el().unbox(el().coerce(value, type)) as T;
  }
}

setJavaPackage('jakarta.el', { ELContext, ELResolver, ExpressionFactory, ValueExpression });
