/** Error pages, welcome files, media types, encodings by locale, and JSP settings. */
import type { XmlElement } from '@nodelet/support/xml';
import type { ErrorPageModel, JspPropertyGroupModel } from '../model/web-app.js';
import { JSP_SWITCHES } from './grammar.js';
import type { Values } from './values.js';

export function readErrorPages(root: XmlElement, values: Values): ErrorPageModel[] {
  const { problems } = values;
  const pages = new Map<string | number | null, ErrorPageModel>();
  for (const element of root.childrenNamed('error-page')) {
    let status = values.integer(element, 'error-code', 'one HTTP status, such as 404');
    const exceptionType = values.text(element, 'exception-type');
    const location =
      values.path(values.optional(element, 'location')) ?? values.required(element, 'location', 'warning');
    if (status !== null && exceptionType !== null) {
      problems.warning(element.at, 'the error-code is ignored beside an exception-type. Give each its own error-page.');
      status = null;
    }
    const key = exceptionType ?? status;
    if (key === null && element.child('exception-type')) values.required(element, 'exception-type', 'warning');
    // A page whose condition could not be read must not turn into the default page.
    const isPlain = element.children.every(({ name }) => name === 'location' || name === 'description');
    if (!location || (key === null && !isPlain)) continue;
    const earlier = pages.get(key);
    if (earlier) {
      const what = key === null ? 'default error-page' : `error-page for ${key}`;
      problems.warning(element.at, `this ${what} replaces the one on line ${earlier.location.at.line}. Remove one.`);
    }
    pages.set(key, { status, exceptionType, location });
  }
  return [...pages.values()];
}

/** As on Tomcat, an empty list keeps the default files, and an empty welcome-file turns them off. */
export function readWelcomeFiles(root: XmlElement, values: Values): string[] | null {
  const files = root.childrenNamed('welcome-file-list').flatMap((list) => values.all(list, 'welcome-file'));
  if (files.length === 0) return null;
  return [...new Set(files.map(({ value }) => value.replace(/^\/+/, '')).filter((file) => file !== ''))];
}

export function readMimeTypes(root: XmlElement, values: Values): Map<string, string> {
  const types = new Map<string, string>();
  for (const element of root.childrenNamed('mime-mapping')) {
    const extension = values.required(element, 'extension', element.child('extension') ? 'warning' : 'error');
    const type = values.required(element, 'mime-type', element.child('mime-type') ? 'warning' : 'error');
    if (!extension || !type) continue;
    const { value, at } = extension;
    if (value.includes('.')) {
      values.problems.warning(
        at,
        `extension "${value}" never matches, as it has a dot. Use "${value.split('.').at(-1)}".`,
      );
    }
    types.set(value.toLowerCase(), type.value);
  }
  return types;
}

export function readLocaleEncodings(root: XmlElement, values: Values): Map<string, string> {
  const encodings = new Map<string, string>();
  const lists = root.childrenNamed('locale-encoding-mapping-list');
  for (const element of lists.flatMap((list) => list.childrenNamed('locale-encoding-mapping'))) {
    const locale = values.required(element, 'locale', 'warning');
    const encoding = values.required(element, 'encoding', 'warning') && values.charset(element, 'encoding', 'warning');
    if (!locale || !encoding) continue;
    const [language, country, ...variant] = locale.value.split(/[_-]/);
    const parts = country === undefined ? [] : [country.toUpperCase(), ...variant];
    encodings.set([language.toLowerCase(), ...parts].join('_'), encoding);
  }
  return encodings;
}

/** `version` is null if the descriptor does not say. Servlet 2.4 moved `taglib` into `jsp-config`. */
export function readTaglibs(root: XmlElement, version: string | null, values: Values): Map<string, string> {
  const { problems } = values;
  const outside = root.childrenNamed('taglib');
  const inside = root.childrenNamed('jsp-config').flatMap((config) => config.childrenNamed('taglib'));
  if (version !== null && version >= '2.4') {
    for (const { at } of outside)
      problems.error(at, `Servlet ${version} has no <taglib> here. Put it in <jsp-config>.`);
  } else if (version !== null) {
    for (const { at } of inside)
      problems.error(at, `Servlet ${version} has no <jsp-config>. Put <taglib> in <web-app>.`);
  }
  const taglibs = new Map<string, string>();
  for (const element of [...outside, ...inside]) {
    const uri = values.required(element, 'taglib-uri');
    const location = values.required(element, 'taglib-location');
    if (!uri || !location) continue;
    if (taglibs.has(uri.value)) problems.error(uri.at, `taglib-uri "${uri.value}" is given twice. Remove one.`);
    else taglibs.set(uri.value, location.value);
  }
  return taglibs;
}

export function readJspPropertyGroup(element: XmlElement, values: Values): JspPropertyGroupModel {
  if (!element.child('url-pattern')) values.required(element, 'url-pattern', 'warning');
  const properties = new Map<string, string>();
  const keep = (name: string, value: string | boolean | null): void => {
    if (value !== null) properties.set(name, String(value));
  };
  for (const name of JSP_SWITCHES) keep(name, values.boolean(element, name));
  for (const name of ['default-content-type', 'buffer']) keep(name, values.text(element, name));
  keep('page-encoding', values.charset(element, 'page-encoding', 'warning'));
  const paths = (name: string): string[] => values.all(element, name).flatMap(({ value }) => value || []);
  return {
    urlPatterns: values.patterns(element),
    includePreludes: paths('include-prelude'),
    includeCodas: paths('include-coda'),
    properties,
  };
}
