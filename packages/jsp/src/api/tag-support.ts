import {
  type Class,
  type Enumeration,
  enumeration,
  type JavaInterface,
  UnsupportedOperationException,
} from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';
import type { Awaitable } from '@nodelet/servlet-api';
import type { BodyContent, JspWriter } from './jsp-writer.js';
import type { JspContext, PageContext } from './page-context.js';
import type { BodyTag, IterationTag, JspFragment, JspTag, SimpleTag, Tag } from './tag.js';

function findAncestor<T>(from: JspTag | null, type: Class<T> | JavaInterface<T> | null): T | null {
  if (type === null) return null;
  for (let at = from; at !== null;) {
    at = (at as Partial<SimpleTag>).getParent?.() ?? null;
    if (at instanceof TagAdapter) at = at.getAdaptee();
    if (at instanceof type) return at as T;
  }
  return null;
}

export class TagSupport implements IterationTag {
  static readonly SKIP_BODY = 0;
  static readonly EVAL_BODY_INCLUDE = 1;
  static readonly EVAL_BODY_AGAIN = 2;
  static readonly SKIP_PAGE = 5;
  static readonly EVAL_PAGE = 6;

  protected id: string | null = null;
  protected pageContext!: PageContext;
  #parent: Tag | null = null;
  #values: Map<string, unknown> | null = null;

  /** The nearest enclosing handler of a class. */
  static findAncestorWithClass<T>(from: JspTag | null, type: Class<T> | JavaInterface<T> | null): T | null {
    return findAncestor(from, type);
  }

  doStartTag(): Awaitable<number> {
    return TagSupport.SKIP_BODY;
  }

  doAfterBody(): Awaitable<number> {
    return TagSupport.SKIP_BODY;
  }

  doEndTag(): Awaitable<number> {
    return TagSupport.EVAL_PAGE;
  }

  release(): void {
    this.#parent = this.#values = this.id = null;
  }

  setParent(parent: Tag | null): void {
    this.#parent = parent;
  }

  getParent(): Tag | null {
    return this.#parent;
  }

  setId(id: string | null): void {
    this.id = id;
  }

  getId(): string | null {
    return this.id;
  }

  setPageContext(pageContext: PageContext): void {
    this.pageContext = pageContext;
  }

  setValue(key: string, value: unknown): void {
    (this.#values ??= new Map()).set(key, value);
  }

  getValue(key: string): unknown {
    return this.#values?.get(key) ?? null;
  }

  removeValue(key: string): void {
    this.#values?.delete(key);
  }

  /** The keys, or null if no value was ever set. */
  getValues(): Enumeration<string> | null {
    return this.#values && enumeration(this.#values.keys());
  }
}

export class BodyTagSupport extends TagSupport implements BodyTag {
  static readonly EVAL_BODY_BUFFERED = 2;
  /** @deprecated Use `EVAL_BODY_BUFFERED` or `EVAL_BODY_AGAIN`. */
  static readonly EVAL_BODY_TAG = 2;

  /** Null where the tag has no body. */
  protected bodyContent: BodyContent | null = null;

  override doStartTag(): Awaitable<number> {
    return BodyTagSupport.EVAL_BODY_BUFFERED;
  }

  doInitBody(): Awaitable {}

  setBodyContent(bodyContent: BodyContent): void {
    this.bodyContent = bodyContent;
  }

  getBodyContent(): BodyContent | null {
    return this.bodyContent;
  }

  getPreviousOut(): JspWriter {
    return this.bodyContent!.getEnclosingWriter();
  }

  override release(): void {
    this.bodyContent = null;
    super.release();
  }
}

export class SimpleTagSupport implements SimpleTag {
  #parent: JspTag | null = null;
  #context!: JspContext;
  #body: JspFragment | null = null;

  /** The nearest enclosing handler of a class. */
  static findAncestorWithClass<T>(from: JspTag | null, type: Class<T> | JavaInterface<T> | null): T | null {
    return findAncestor(from, type);
  }

  doTag(): Awaitable {}

  setParent(parent: JspTag | null): void {
    this.#parent = parent;
  }

  getParent(): JspTag | null {
    return this.#parent;
  }

  setJspContext(context: JspContext): void {
    this.#context = context;
  }

  protected getJspContext(): JspContext {
    return this.#context;
  }

  setJspBody(body: JspFragment): void {
    this.#body = body;
  }

  /** Null where the tag has no body. */
  protected getJspBody(): JspFragment | null {
    return this.#body;
  }
}

/** Stands for a simple handler as the parent of a classic one. */
export class TagAdapter implements Tag {
  readonly #adaptee: SimpleTag;

  constructor(adaptee: SimpleTag) {
    this.#adaptee = adaptee;
  }

  getAdaptee(): JspTag {
    return this.#adaptee;
  }

  getParent(): Tag | null {
    const parent = this.#adaptee.getParent();
    return parent === null || 'doStartTag' in parent ? (parent as Tag | null) : new TagAdapter(parent as SimpleTag);
  }

  setPageContext(_pageContext: PageContext): void {
    refuse('setPageContext');
  }

  setParent(_parent: Tag | null): void {
    refuse('setParent');
  }

  doStartTag(): number {
    refuse('doStartTag');
  }

  doEndTag(): number {
    refuse('doEndTag');
  }

  release(): void {
    refuse('release');
  }
}

function refuse(method: string): never {
  throw new UnsupportedOperationException(`A TagAdapter has no ${method}. Use getAdaptee() to reach the handler.`);
}

setJavaPackage('jakarta.servlet.jsp.tagext', { BodyTagSupport, SimpleTagSupport, TagAdapter, TagSupport });
