/** Constraints, login and sessions. */
import type { XmlElement } from '@nodelet/support/xml';
import { isToken } from '@nodelet/servlet-api/internal/token';
import type {
  ConstraintModel,
  CookieModel,
  LoginModel,
  ResourceCollectionModel,
  SessionModel,
} from '../model/web-app.js';
import { lastChild, type Values } from './values.js';

const STANDARD_METHODS = /^(GET|HEAD|POST|PUT|DELETE|OPTIONS|TRACE|PATCH|CONNECT)$/i;

function readMethods(collection: XmlElement, name: string, values: Values): string[] {
  return values.all(collection, name).map(({ value, at }) => {
    if (!isToken(value) || value === '*') {
      const remedy = 'Give each method an element of its own, or name none to cover all.';
      values.problems.error(at, `${name} "${value}" is not the name of a method. ${remedy}`);
    } else if (STANDARD_METHODS.test(value) && value !== value.toUpperCase()) {
      values.problems.error(at, `${name} "${value}" would never match, as case counts. Write ${value.toUpperCase()}.`);
    }
    return value;
  });
}

function readCollection(element: XmlElement, values: Values): ResourceCollectionModel {
  if (!element.child('url-pattern')) {
    values.problems.warning(element.at, '<web-resource-collection> protects nothing. Add a <url-pattern>.');
  }
  return {
    urlPatterns: values.patterns(element),
    methods: readMethods(element, 'http-method', values),
    omittedMethods: readMethods(element, 'http-method-omission', values),
  };
}

function isConfidential(constraint: XmlElement, values: Values): boolean {
  const userData = lastChild(constraint, 'user-data-constraint');
  const guarantee = userData && lastChild(userData, 'transport-guarantee');
  if (!guarantee) {
    if (userData) values.required(userData, 'transport-guarantee');
    return false;
  }
  // Tomcat takes "none" in lower case for a demand for HTTPS, so it has no safe reading.
  const written = guarantee.text.trim();
  if (written !== 'NONE' && written.toUpperCase() === 'NONE') {
    values.problems.error(guarantee.textAt, `transport-guarantee "${written}" must be in upper case. Write NONE.`);
  }
  return values.choice(guarantee, ['NONE', 'INTEGRAL', 'CONFIDENTIAL'], 'error')?.value !== 'NONE';
}

export function readRoleNames(parents: XmlElement[], values: Values): string[] {
  const roles = new Set<string>();
  for (const { value, at } of parents.flatMap((parent) => values.all(parent, 'role-name'))) {
    if (value === '') values.problems.warning(at, '<role-name> is empty, so nobody has it. Name a role, or remove it.');
    else roles.add(value);
  }
  return [...roles];
}

export function readConstraint(element: XmlElement, values: Values): ConstraintModel {
  const collections = element.childrenNamed('web-resource-collection').map((child) => readCollection(child, values));
  if (collections.length === 0) {
    values.problems.warning(element.at, '<security-constraint> protects nothing. Add a <web-resource-collection>.');
  }
  const authorization = element.childrenNamed('auth-constraint');
  const roles = authorization.length > 0 ? readRoleNames(authorization, values) : null;
  return { at: element.at, collections, roles, confidential: isConfidential(element, values) };
}

export function readLogin(element: XmlElement, values: Values): LoginModel {
  const method = values.optional(element, 'auth-method');
  const form = lastChild(element, 'form-login-config');
  return {
    at: element.at,
    authMethod: method && { value: method.value.toUpperCase(), at: method.at },
    realmName: values.text(element, 'realm-name'),
    loginPage: form && values.path(values.filled(form, 'form-login-page')),
    errorPage: form && values.path(values.filled(form, 'form-error-page')),
  };
}

function readCookie(element: XmlElement, values: Values): CookieModel {
  /** These go into a Set-Cookie header as they are. */
  const checked = (parent: XmlElement, child: string, isValid: (text: string) => boolean): string | null => {
    const found = values.filled(parent, child);
    if (!found || isValid(found.value)) return found?.value ?? null;
    const shown = JSON.stringify(found.value);
    values.problems.error(found.at, `${child} ${shown} cannot stand in a cookie. Leave out separators and non-ASCII.`);
    return null;
  };
  const isValue = (text: string): boolean => /^[ -:<-~]*$/.test(text);
  const attributes = new Map<string, string>();
  for (const attribute of element.childrenNamed('attribute')) {
    const name = values.required(attribute, 'attribute-name') && checked(attribute, 'attribute-name', isToken);
    if (name) attributes.set(name, checked(attribute, 'attribute-value', isValue) ?? '');
  }
  return {
    name: checked(element, 'name', isToken),
    domain: checked(element, 'domain', isValue),
    path: checked(element, 'path', isValue),
    httpOnly: values.boolean(element, 'http-only', 'error'),
    secure: values.boolean(element, 'secure', 'error'),
    maxAge: values.integer(element, 'max-age', 'a number of seconds, or -1 to last until the browser closes'),
    attributes,
  };
}

export function readSession(element: XmlElement, unsaid: SessionModel, values: Values): SessionModel {
  const cookie = lastChild(element, 'cookie-config');
  return {
    timeoutMinutes: values.integer(element, 'session-timeout', 'a number of minutes, or 0 for no limit'),
    cookie: cookie ? readCookie(cookie, values) : unsaid.cookie,
    trackingModes: element
      .childrenNamed('tracking-mode')
      .flatMap((mode) => values.choice(mode, ['COOKIE', 'URL', 'SSL'], 'error') ?? []),
  };
}
