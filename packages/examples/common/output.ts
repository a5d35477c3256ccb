import type { HttpServletRequest, HttpServletResponse } from '@nodelet/servlet-api';

/** HTML or XML that is ready to send. */
export class Markup {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

type Insertion = string | number | Markup | readonly Markup[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

function insert(value: Insertion): string {
  if (value instanceof Markup) return value.text;
  if (typeof value === 'object') return value.join('');
  return String(value).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

/** A template whose insertions stay text, unless they are `Markup` themselves. */
export function markup(parts: TemplateStringsArray, ...values: Insertion[]): Markup {
  return new Markup(parts.reduce((text, part, index) => text + insert(values[index - 1]) + part));
}

export function sendXml(response: HttpServletResponse, root: Markup): void {
  response.setContentType('application/xml;charset=UTF-8');
  response.getWriter().print(`<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`);
}

/** True when a browser follows a link or submits a form. */
export function wantsHtml(request: HttpServletRequest): boolean {
  return request.getHeader('Accept')?.includes('text/html') ?? false;
}

/** The scheme, host and port by which the client reached this server. */
export function originOf(request: HttpServletRequest): string {
  return request.getRequestURL().slice(0, -request.getRequestURI().length);
}
