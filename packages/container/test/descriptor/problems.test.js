import { expect } from 'chai';
import { check, mapping, param, servlet, webApp } from './support.js';

const filter = { 'filter-name': 'f', 'filter-class': 'a.F' };
const taglib = { 'taglib-uri': 'u', 'taglib-location': '/t.tld' };
const mapped = (pattern) => ({ servlet: servlet('a'), 'servlet-mapping': mapping('a', pattern) });
const filtered = (more) => ({ filter, 'filter-mapping': { 'filter-name': 'f', ...more } });
const constraint = (collection, more) => ({
  'security-constraint': { 'web-resource-collection': { 'url-pattern': '/*', ...collection }, ...more },
});
const guarantee = (value) => constraint({}, { 'user-data-constraint': { 'transport-guarantee': value } });
const cookie = (config) => ({ 'session-config': { 'cookie-config': config } });
const form = (pages) => ({ 'login-config': { 'auth-method': 'FORM', 'form-login-config': pages } });

/** Each descriptor has the one problem whose message holds the key. */
const ERRORS = {
  'Did you mean "web-app"?': '<webapp/>',
  '<servlet> has no <servlet-name>': { servlet: { 'servlet-class': 'a.A' } },
  '<servlet-name> is empty': { servlet: servlet('') },
  'servlet "a" has no class': { servlet: { 'servlet-name': 'a' } },
  'filter "f" has no class': { filter: { 'filter-name': 'f' } },
  'Use "/a.jsp"': { servlet: { 'servlet-name': 'a', 'jsp-file': 'a.jsp' } },
  '"true" is not a whole number': { servlet: servlet('a', { 'load-on-startup': true }) },
  'is out of range': { 'session-config': { 'session-timeout': 2 ** 31 } },
  'Did you mean "hello"?': { servlet: servlet('hello'), 'servlet-mapping': mapping('helo', ['/a', '/b']) },
  'has no <url-pattern>': mapped([]),
  'is already mapped to "a"': mapped(['/a', '/a']),
  'Write "%25"': mapped('/100%'),
  'mapped to both "a" (web.xml:1) and "b"': {
    servlet: [servlet('a'), servlet('b')],
    'servlet-mapping': [mapping('a', '/x'), mapping('b', '/%78')],
  },
  'filter "f" is already declared': { filter: [filter, filter] },
  'applies to nothing': filtered({}),
  'Use "/x"': filtered({ 'url-pattern': 'x' }),
  'no filter is named "g"': filtered({ 'filter-name': 'g', 'url-pattern': '/*' }),
  '<listener-class> is empty': { listener: { 'listener-class': '' } },
  'context-param "k" has no <param-value>': { 'context-param': { 'param-name': 'k' } },
  '<session-config> is already given': { 'session-config': ['', ''] },
  'error-code "4xx"': { 'error-page': { 'error-code': '4xx', location: '/e' } },
  'Use "/e.html"': { 'error-page': { location: 'e.html' } },
  'has no <mime-type>': { 'mime-mapping': { extension: 'z' } },
  'not a known character set': { 'request-character-encoding': 'klingon' },
  'Put it in <jsp-config>': { taglib },
  'Put <taglib> in <web-app>': webApp({ 'jsp-config': { taglib } }, 'version="2.3"'),
  'taglib-uri "u" is given twice': { 'jsp-config': { taglib: [taglib, taglib] } },
  'Use "/a/*" or "*.jsp"': { 'jsp-config': { 'jsp-property-group': { 'url-pattern': '/a/*.jsp' } } },
  'env-entry "e" is given twice': { 'env-entry': [{ 'env-entry-name': 'e' }, { 'env-entry-name': 'e' }] },
  'Did you mean "security-constraint"?': { 'security-contraint': '' },
  'Did you mean "auth-constraint"?': constraint({}, { 'auth-constraints': '' }),
  'Did you mean "deny-uncovered-http-methods"?': { 'deny-uncovered-methods': '' },
  'It belongs in <security-constraint>': { 'auth-constraint': '' },
  '<security> is not allowed in <web-app>, and security depends on it': { security: constraint() },
  'the text "admin" in <auth-constraint>': constraint({}, { 'auth-constraint': 'admin' }),
  'Use "/admin/*"': constraint({ 'url-pattern': 'admin/*' }),
  'Write GET': { ...constraint({ 'http-method': 'get' }), 'deny-uncovered-http-methods': '' },
  '"GET,POST" is not the name of a method': {
    ...constraint({ 'http-method': 'GET,POST' }),
    'deny-uncovered-http-methods': '',
  },
  'Keep one kind': constraint({ 'http-method': 'GET', 'http-method-omission': 'GET' }),
  'Did you mean "CONFIDENTIAL"?': guarantee('CONFIDENTAL'),
  'Write NONE': guarantee('none'),
  'has no <transport-guarantee>': guarantee([]),
  'auth-method "DIGEST" cannot be enforced': { 'login-config': { 'auth-method': 'DIGEST' } },
  'auth-method "" cannot be enforced': { 'login-config': { 'auth-method': '' } },
  'with a form-login-page and a form-error-page': form([]),
  'Use "/in.html"': form({ 'form-login-page': 'in.html', 'form-error-page': '/no' }),
  'tracking-mode SSL cannot be enforced': { 'session-config': { 'tracking-mode': 'SSL' } },
  'Did you mean "COOKIE"?': { 'session-config': { 'tracking-mode': 'COOKIES' } },
  'secure "yes" is not a boolean': cookie({ secure: 'yes' }),
  'Did you mean "http-only"?': cookie({ httpOnly: true }),
  'cannot stand in a cookie': cookie({ path: '/; Domain=a' }),
};

const WARNINGS = {
  'version "9.9" is unknown': '<web-app version="9.9"/>',
  'Did you mean "metadata-complete"?': '<web-app metadata-compete="true"/>',
  'metadata-complete "yes"': '<web-app metadata-complete="yes"/>',
  '<ejb-ref> means nothing on Node': { 'ejb-ref': { 'ejb-ref-name': 'e' } },
  '<run-as> has no effect': { servlet: servlet('a', { 'run-as': { 'role-name': 'r' } }) },
  'Did you mean "servlet-mapping"?': { 'servlet-maping': '' },
  'It belongs in <filter> or <servlet>': { 'init-param': param('k', 'v') },
  '<b> is not allowed in <param-value>': { 'context-param': param('k', { b: 'v' }) },
  'the text "stray" in <web-app>': webApp('stray'),
  'counts by being there': { 'deny-uncovered-http-methods': false },
  'only the last counts': { servlet: servlet('a', { 'servlet-class': ['a.A', 'a.B'] }) },
  'replaces the one on line 1. Rename': { servlet: [servlet('a'), servlet('a')] },
  'its servlet-class is ignored': { servlet: servlet('a', { 'jsp-file': '/a.jsp' }) },
  'is taken as false': { servlet: servlet('a', { 'async-supported': 'yes' }) },
  'init-param "k" has no <param-value>': { servlet: servlet('a', { 'init-param': { 'param-name': 'k' } }) },
  'the environment variable DB_URL is not set': { 'context-param': param('k', '${DB_URL}') },
  'takes "*" literally': mapped('/a*'),
  'dispatcher "X" is unknown': filtered({ 'url-pattern': '/*', dispatcher: 'X' }),
  'no servlet is named "z"': filtered({ 'servlet-name': 'z' }),
  'is made only once': { listener: [{ 'listener-class': 'L' }, { 'listener-class': 'L' }] },
  'has no <location>': { 'error-page': { 'error-code': 404 } },
  'error-code is ignored': { 'error-page': { 'error-code': 404, 'exception-type': 'E', location: '/e' } },
  'this default error-page replaces': { 'error-page': [{ location: '/a' }, { location: '/b' }] },
  'Use "zz"': { 'mime-mapping': { extension: '.zz', 'mime-type': 'a/b' } },
  'the value stays text': { 'env-entry': { 'env-entry-name': 'e', 'env-entry-type': 'a.T', 'env-entry-value': 1 } },
  'Add a <url-pattern>': constraint({ 'url-pattern': [] }),
  'Add a <web-resource-collection>': { 'security-constraint': '' },
  '<role-name> is empty': constraint({}, { 'auth-constraint': { 'role-name': '' } }),
  'Did you mean "admin"?': {
    ...constraint({}, { 'auth-constraint': { 'role-name': 'admni' } }),
    'security-role': { 'role-name': 'admin' },
  },
  'leave every method but GET, POST uncovered': constraint({ 'http-method': ['GET', 'POST'] }),
  'leave PUT uncovered': constraint({ 'http-method-omission': 'PUT' }),
};

describe('problems in a descriptor', () => {
  for (const [severity, cases] of Object.entries({ error: ERRORS, warning: WARNINGS })) {
    for (const [message, source] of Object.entries(cases)) {
      it(`${severity}: ${message}`, () => {
        const { messages } = check(source);
        expect(messages, messages.join('\n')).to.have.lengthOf(1);
        expect(messages[0]).to.include(` ${severity}: `).and.include(message);
      });
    }
  }

  it('tells all of them in one go, each at its value', () => {
    const { messages, model } = check(
      [
        '<web-app>',
        '  <servlet><servlet-name>shop</servlet-name><servlet-class>a.A</servlet-class>',
        '    <load-on-startup>soon</load-on-startup></servlet>',
        '  <servlet-mapping><servlet-name>shpo</servlet-name>',
        '    <url-pattern>',
        '      /shop/*.do</url-pattern></servlet-mapping>',
        '</web-app>',
      ].join('\r\n'),
    );
    expect(messages).to.eql([
      'web.xml:3:22 error: load-on-startup "soon" is not a whole number. Write its place in the order of starting, such as 1.',
      'web.xml:4:34 error: no servlet is named "shpo". Did you mean "shop"?',
      'web.xml:6:7 error: url-pattern "/shop/*.do" mixes a path prefix with an extension. Use "/shop/*" or "*.do".',
    ]);
    expect(model.servlets).to.have.lengthOf(1);
  });

  it('keeps what came before malformed XML, and blames nothing that was cut short', () => {
    const start = webApp({ servlet: servlet('a'), 'servlet-mapping': mapping('b', '/b') }).replace('</web-app>', '');
    const { messages, model } = check(`${start}\n<servlet><servlet-name>b</servlet-name>\n</web-app>`);
    expect(messages).to.eql([
      'web.xml:3:1 error: </web-app> does not match <servlet> on line 2. Close that with </servlet>.',
    ]);
    expect(model.servlets.map(({ name }) => name)).to.eql(['a']);
  });

  it('finds no method uncovered where two collections complete each other', () => {
    const collections = [{ 'http-method': 'GET' }, { 'http-method-omission': 'GET' }];
    const source = { 'security-constraint': collections.map((methods) => constraint(methods)['security-constraint']) };
    expect(check(source).messages).to.eql([]);
  });

  describe('when the classes are unknown', () => {
    const severities = (source) => check(source, { classesUnknown: true }).problems.map(({ severity }) => severity);
    const decorated = { servlet: { 'servlet-name': 'a' }, 'servlet-mapping': mapping('com.acme.Shop', '/s') };

    it('only warns of what a decorator could plausibly supply', () => {
      expect(severities(decorated)).to.eql(['warning', 'warning']);
    });

    it('does not if decorators are turned off', () => {
      expect(severities(webApp(decorated, 'metadata-complete="true"'))).to.eql(['error', 'error']);
    });

    it('still refuses a misspelt name, or a plain one that is not declared', () => {
      const mappings = [mapping('com.acme.Shpo', '/a'), mapping('ghost', '/b')];
      expect(severities({ servlet: servlet('com.acme.Shop'), 'servlet-mapping': mappings })).to.eql(['error', 'error']);
    });
  });
});
