import {
  type HttpServletRequest,
  SC_BAD_REQUEST,
  SC_NOT_MODIFIED,
  SC_OK,
  SC_PRECONDITION_FAILED,
} from '@nodelet/servlet-api';
import { parseHttpDate } from '@nodelet/servlet-api/internal/http-date';

/** What tells one version of a file from another. */
export interface Validators {
  /** Always weak, so it satisfies neither `If-Match` nor `If-Range`. */
  readonly etag: string;
  /** Cut to whole seconds, as in an HTTP date. */
  readonly modified: number;
}

const ENTITY_TAG = /(?:W\/)?("[^"]*")\s*(?:,\s*(?=.)|$)/y;

/** The status that a request's preconditions call for (RFC 9110, 13.2.2): 200 if the file is to be sent. */
export function checkPreconditions(request: HttpServletRequest, { etag, modified }: Validators): number {
  if (request.getHeader('if-match') !== null) {
    const tags = entityTags(request, 'if-match');
    if (tags !== '*') return tags === null ? SC_BAD_REQUEST : SC_PRECONDITION_FAILED;
  } else if (modified > soleDate(request, 'if-unmodified-since')) {
    return SC_PRECONDITION_FAILED;
  }

  const reads = request.getMethod() === 'GET' || request.getMethod() === 'HEAD';
  if (request.getHeader('if-none-match') !== null) {
    const tags = entityTags(request, 'if-none-match');
    if (tags === null) return SC_BAD_REQUEST;
    if (tags === '*' || tags.includes(etag.slice(2))) return reads ? SC_NOT_MODIFIED : SC_PRECONDITION_FAILED;
  } else if (reads && modified <= soleDate(request, 'if-modified-since')) {
    return SC_NOT_MODIFIED;
  }
  return SC_OK;
}

/** Whether `If-Range` lets a range be sent; null if it is malformed. */
export function rangeIsCurrent(request: HttpServletRequest, { modified }: Validators): boolean | null {
  const condition = request.getHeader('if-range');
  if (condition === null) return true;
  if (/^(W\/)?"[^"]*"$/.test(condition)) return false;
  const date = parseHttpDate(condition);
  return date === null ? null : date === modified;
}

/** The tags in their quotes, without `W/`; null if the list is malformed. */
function entityTags(request: HttpServletRequest, name: string): string[] | '*' | null {
  const text = [...request.getHeaders(name)].join(',');
  if (text === '*') return text;
  const tags: string[] = [];
  ENTITY_TAG.lastIndex = 0;
  do {
    const match = ENTITY_TAG.exec(text);
    if (match === null) return null;
    tags.push(match[1]);
  } while (ENTITY_TAG.lastIndex < text.length);
  return tags;
}

/** NaN, which fails every comparison, unless the request has the header once and it is a date. */
function soleDate(request: HttpServletRequest, name: string): number {
  const text = request.getHeader(name);
  return text === null || [...request.getHeaders(name)].length > 1 ? NaN : (parseHttpDate(text) ?? NaN);
}
