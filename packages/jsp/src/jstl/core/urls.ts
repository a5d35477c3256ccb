import { JspTagException } from '../../api/exceptions.js';
import type { PageContext } from '../../api/page-context.js';
import { encodeParameter } from './url-coding.js';

export function isAbsolute(url: string): boolean {
  return /^[A-Za-z\d+.-]*:/.test(url);
}

/** `c:param`. One with no name is left out. */
export function addParameter(context: PageContext, query: string[], name: string | null, value: string): void {
  if (name) query.push(encodeParameter(name, value, context.getResponse().getCharacterEncoding()));
}

/** The parameters go before those that the URL has. */
export function withQuery(url: string, query: readonly string[]): string {
  if (query.length === 0) return url;
  const mark = url.indexOf('?');
  return mark < 0 ? `${url}?${query.join('&')}` : `${url.slice(0, mark + 1)}${query.join('&')}&${url.slice(mark + 1)}`;
}

export function checkContext(url: string, contextPath: string): void {
  if (!contextPath.startsWith('/') || !url.startsWith('/')) {
    throw new JspTagException('With a "context" attribute, both it and the URL must begin with "/".');
  }
}

function resolve(context: PageContext, url: string, contextPath: string | null): string {
  if (isAbsolute(url)) return url;
  if (contextPath === null) return url.startsWith('/') ? context.getRequest().getContextPath() + url : url;
  checkContext(url, contextPath);
  return contextPath.endsWith('/') ? contextPath + url.slice(1) : contextPath + url;
}

/** `c:url`. */
export function linkTo(context: PageContext, url: string | null, contextPath: string | null, query: string[]): string {
  const link = withQuery(resolve(context, url ?? '', contextPath), query);
  return isAbsolute(link) ? link : context.getResponse().encodeURL(link);
}

/** `c:redirect`. */
export function redirectTo(
  context: PageContext,
  url: string | null,
  contextPath: string | null,
  query: string[],
): void {
  const response = context.getResponse();
  const link = withQuery(resolve(context, url ?? '', contextPath), query);
  response.sendRedirect(isAbsolute(link) ? link : response.encodeRedirectURL(link));
}
