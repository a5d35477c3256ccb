import type { Throwable, Writer } from '@nodelet/java';
import { javaInterface, setJavaPackage } from '@nodelet/java/internal/lang';
import type { Awaitable } from '@nodelet/servlet-api';
import type { BodyContent } from './jsp-writer.js';
import type { JspContext, PageContext } from './page-context.js';

const PACKAGE = 'jakarta.servlet.jsp.tagext';

/** Any tag handler. */
export type JspTag = object;
export const JspTag = javaInterface<Tag & SimpleTag>(`${PACKAGE}.JspTag`, 'doStartTag', 'doTag');

/** A classic tag handler. Each use of the tag gets a new one. */
export interface Tag {
  /** @mayWait */
  setPageContext(pageContext: PageContext): void;
  setParent(parent: Tag | null): void;
  getParent(): Tag | null;
  doStartTag(): Awaitable<number>;
  doEndTag(): Awaitable<number>;
  /** @mayWait */
  release(): void;
}
const TAG_RESULTS = { SKIP_BODY: 0, EVAL_BODY_INCLUDE: 1, SKIP_PAGE: 5, EVAL_PAGE: 6 } as const;
export const Tag = Object.freeze({ ...javaInterface<Tag>(`${PACKAGE}.Tag`, 'doStartTag'), ...TAG_RESULTS });

export interface IterationTag extends Tag {
  doAfterBody(): Awaitable<number>;
}
export const IterationTag = Object.freeze({
  ...javaInterface<IterationTag>(`${PACKAGE}.IterationTag`, 'doAfterBody'),
  ...TAG_RESULTS,
  EVAL_BODY_AGAIN: 2,
});

export interface BodyTag extends IterationTag {
  setBodyContent(bodyContent: BodyContent): void;
  doInitBody(): Awaitable;
}
export const BodyTag = Object.freeze({
  ...javaInterface<BodyTag>(`${PACKAGE}.BodyTag`, 'setBodyContent'),
  ...TAG_RESULTS,
  EVAL_BODY_AGAIN: 2,
  EVAL_BODY_BUFFERED: 2,
  /** @deprecated Use `EVAL_BODY_BUFFERED` or `EVAL_BODY_AGAIN`. */
  EVAL_BODY_TAG: 2,
});

export interface SimpleTag {
  /** @mayWait */
  setJspContext(context: JspContext): void;
  setParent(parent: JspTag | null): void;
  getParent(): JspTag | null;
  setJspBody(body: JspFragment): void;
  doTag(): Awaitable;
}
export const SimpleTag = javaInterface<SimpleTag>(`${PACKAGE}.SimpleTag`, 'doTag');

/** A classic handler with these methods hears of every error in its own methods and its body. */
export interface TryCatchFinally {
  doCatch(error: Throwable): Awaitable;
  doFinally(): Awaitable;
}
export const TryCatchFinally = javaInterface<TryCatchFinally>(`${PACKAGE}.TryCatchFinally`, 'doCatch');

export interface DynamicAttributes {
  /** @mayWait */
  setDynamicAttribute(uri: string | null, localName: string, value: unknown): void;
}
export const DynamicAttributes = javaInterface<DynamicAttributes>(
  `${PACKAGE}.DynamicAttributes`,
  'setDynamicAttribute',
);

/** A handler with this method is told an id that is unique to its place in the page. */
export interface JspIdConsumer {
  setJspId(id: string): void;
}
export const JspIdConsumer = javaInterface<JspIdConsumer>(`${PACKAGE}.JspIdConsumer`, 'setJspId');

/** A piece of a page that a handler may run any number of times. */
export abstract class JspFragment {
  /** Writes to `out`, or to the page if that is null. It has finished on return unless something in it waits. */
  abstract invoke(out?: Writer | null): Awaitable;
  abstract getJspContext(): JspContext;
}

setJavaPackage(PACKAGE, { JspFragment });
