/** Which element may stand in which, over all generations of the schema and in any order. */
import { nearest, type Problems } from '@nodelet/support/problems';
import type { XmlElement } from '@nodelet/support/xml';

export const JSP_SWITCHES = [
  'el-ignored',
  'error-on-el-not-found',
  'scripting-invalid',
  'is-xml',
  'deferred-syntax-allowed-as-literal',
  'trim-directive-whitespaces',
  'error-on-undeclared-namespace',
];

/** The children of each element that has any. `*` marks those that may repeat. */
const CHILDREN: Record<string, string> = {
  'web-app':
    'distributable* context-param* filter* filter-mapping* listener* servlet* servlet-mapping* session-config ' +
    'mime-mapping* welcome-file-list* error-page* jsp-config taglib* security-constraint* login-config ' +
    'security-role* env-entry* locale-encoding-mapping-list* default-context-path request-character-encoding ' +
    'response-character-encoding deny-uncovered-http-methods* resource-ref* resource-env-ref*',
  'context-param': 'param-name param-value',
  'init-param': 'param-name param-value',
  filter: 'filter-name filter-class async-supported init-param*',
  'filter-mapping': 'filter-name url-pattern* servlet-name* dispatcher*',
  listener: 'listener-class*',
  servlet:
    'servlet-name servlet-class jsp-file init-param* load-on-startup enabled async-supported run-as ' +
    'security-role-ref* multipart-config',
  'run-as': 'role-name',
  'security-role-ref': 'role-name role-link',
  'multipart-config': 'location max-file-size max-request-size file-size-threshold',
  'servlet-mapping': 'servlet-name url-pattern*',
  'session-config': 'session-timeout cookie-config tracking-mode*',
  'cookie-config': 'name domain path http-only secure max-age attribute*',
  attribute: 'attribute-name attribute-value',
  'mime-mapping': 'extension mime-type',
  'welcome-file-list': 'welcome-file*',
  'error-page': 'error-code exception-type location',
  'jsp-config': 'taglib* jsp-property-group*',
  taglib: 'taglib-uri taglib-location',
  'jsp-property-group': `url-pattern* include-prelude* include-coda* page-encoding default-content-type buffer ${JSP_SWITCHES.join(' ')}`,
  'security-constraint': 'web-resource-collection* auth-constraint* user-data-constraint',
  'web-resource-collection': 'web-resource-name* url-pattern* http-method* http-method-omission*',
  'auth-constraint': 'role-name*',
  'user-data-constraint': 'transport-guarantee',
  'login-config': 'auth-method realm-name form-login-config',
  'form-login-config': 'form-login-page form-error-page',
  'security-role': 'role-name*',
  'env-entry': 'env-entry-name env-entry-type env-entry-value',
  'resource-ref': 'res-ref-name res-type res-auth res-sharing-scope lookup-name',
  'resource-env-ref': 'resource-env-ref-name resource-env-ref-type lookup-name',
  'locale-encoding-mapping-list': 'locale-encoding-mapping*',
  'locale-encoding-mapping': 'locale encoding',
};
const GRAMMAR = new Map(
  Object.entries(CHILDREN).map(([parent, children]) => [
    parent,
    new Map(children.split(' ').map((child) => [child.replace('*', ''), { repeats: child.endsWith('*') }])),
  ]),
);

/** These speak to readers and tools, not to a container. */
const DOCUMENTATION = ['description', 'display-name', 'icon', 'small-icon', 'large-icon'];
const ONCE_ONLY = ['session-config', 'jsp-config', 'login-config'];
/** A slip in one of these, or in its name or place, could leave something unprotected. */
const SECURITY = new Set(
  (
    'security-constraint web-resource-collection http-method http-method-omission auth-constraint login-config ' +
    'user-data-constraint transport-guarantee auth-method form-login-config security-role security-role-ref ' +
    'deny-uncovered-http-methods cookie-config http-only secure tracking-mode'
  ).split(' '),
);

const NO_MEANING: [names: string, remedy: string][] = [
  ['ejb-ref ejb-local-ref', 'There are no enterprise beans: import the class that does the work.'],
  [
    'connection-factory administered-object mail-session',
    'Open the resource in a listener, with its settings in a context-param.',
  ],
  ['data-source', 'Declare it as a <Resource> in META-INF/context.xml.'],
  ['persistence-context-ref persistence-unit-ref', 'Open the database in a listener, with a library from npm.'],
  ['service-ref', 'Call the service with fetch.'],
  [
    'message-destination message-destination-ref jms-connection-factory jms-destination',
    'Connect to the broker in a listener, with a client from npm.',
  ],
  ['post-construct pre-destroy', 'Call the method from init or destroy.'],
  ['injection-target lookup-name mapped-name', 'Nothing is injected or linked: look the entry up by its name.'],
  ['absolute-ordering ordering', 'There are no web fragments: declare what they held in this file.'],
  ['context-service managed-executor managed-scheduled-executor managed-thread-factory', 'Use promises and timers.'],
  ['module-name comment', 'It can be removed.'],
];

function remedyIfMeaningless(name: string): string | undefined {
  return NO_MEANING.find(([names]) => names.split(' ').includes(name))?.[1];
}

function reportUnknown(child: XmlElement, parent: XmlElement, guarded: boolean, problems: Problems): void {
  const { name, at } = child;
  const meaningless = remedyIfMeaningless(name);
  if (meaningless) return problems.warning(at, `<${name}> means nothing on Node and is ignored. ${meaningless}`);

  const homes = [...GRAMMAR].filter(([, children]) => children.has(name)).map(([home]) => `<${home}>`);
  const guess = nearest(name, [...(GRAMMAR.get(parent.name)?.keys() ?? []), ...DOCUMENTATION]);
  let remedy = guess ? `Did you mean "${guess}"?` : 'Remove it.';
  if (homes.length > 0) remedy = `It belongs in ${homes.join(' or ')}.${guess ? ` ${remedy}` : ''}`;
  const holdsSecurity = (element: XmlElement): boolean =>
    SECURITY.has(element.name) || element.children.some(holdsSecurity);
  if (guarded || holdsSecurity(child) || (homes.length === 0 && SECURITY.has(guess ?? ''))) {
    problems.error(at, `<${name}> is not allowed in <${parent.name}>, and security depends on it. ${remedy}`);
  } else {
    problems.warning(at, `<${name}> is not allowed in <${parent.name}> and is ignored. ${remedy}`);
  }
}

/** Reports each element and piece of text that the readers will pass over. */
export function checkGrammar(element: XmlElement, problems: Problems, inSecurity = false): void {
  const allowed = GRAMMAR.get(element.name);
  const guarded = inSecurity || SECURITY.has(element.name);
  const text = element.text.trim();
  if (text !== '' && (allowed || ['distributable', 'deny-uncovered-http-methods'].includes(element.name))) {
    const shown = JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
    // Without a child, the text is most likely the value that a child should have held.
    const severity = guarded && allowed && element.children.length === 0 ? 'error' : 'warning';
    const remedy = allowed ? 'Put it in a child element or a comment.' : 'The element counts by being there.';
    problems[severity](element.textAt, `the text ${shown} in <${element.name}> has no effect. ${remedy}`);
  }
  const seen = new Map<string, XmlElement>();
  for (const child of element.children) {
    const { name, at } = child;
    if (DOCUMENTATION.includes(name)) continue;
    const rule = allowed?.get(name);
    if (!rule) {
      reportUnknown(child, element, guarded, problems);
      continue;
    }
    const earlier = seen.get(name);
    if (earlier && !rule.repeats) {
      const repeat = `<${name}> is already given on line ${earlier.at.line}`;
      if (guarded || SECURITY.has(name) || ONCE_ONLY.includes(name)) problems.error(at, `${repeat}. Make the two one.`);
      else problems.warning(at, `${repeat}, and only the last counts. Remove one.`);
    }
    seen.set(name, child);
    checkGrammar(child, problems, guarded);
  }
}
