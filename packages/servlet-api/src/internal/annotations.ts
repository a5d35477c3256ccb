import type { WebFilterOptions, WebServletOptions } from '../annotation/web-components.js';
import type { MultipartConfigElement } from '../servlet/registration.js';
import type { ServletSecurityElement } from '../servlet/security-elements.js';

/** What the decorators on one class say. */
export interface Annotations {
  servlet?: WebServletOptions;
  filter?: WebFilterOptions;
  listener?: true;
  multipart?: MultipartConfigElement;
  security?: ServletSecurityElement;
}

const byClass = new WeakMap<object, Annotations>();

export function annotate(type: object, annotations: Annotations): void {
  byClass.set(type, { ...byClass.get(type), ...annotations });
}

/** As in Java, only `@ServletSecurity` is inherited. */
export function annotationsOf(type: object): Annotations {
  const parent = Object.getPrototypeOf(type) as object | null;
  return { security: parent === null ? undefined : annotationsOf(parent).security, ...byClass.get(type) };
}
