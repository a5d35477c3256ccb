import { expect } from 'chai';
import { tmpdir } from 'node:os';
import { DefaultServlet } from '../../dist/builtin/default-servlet.js';
import { AddDefaultCharsetFilter } from '../../dist/builtin/filters/add-default-charset-filter.js';
import { CorsFilter } from '../../dist/builtin/filters/cors-filter.js';
import { ExpiresFilter } from '../../dist/builtin/filters/expires-filter.js';
import { HttpHeaderSecurityFilter } from '../../dist/builtin/filters/http-header-security-filter.js';
import { endOf, parseLifetime } from '../../dist/builtin/filters/lifetime.js';
import { RemoteAddrFilter } from '../../dist/builtin/filters/remote-addr-filter.js';
import { SetCharacterEncodingFilter } from '../../dist/builtin/filters/set-character-encoding-filter.js';
import { initialize } from '@nodelet/servlet-api/internal/configured';

function start(Type, parameters, log = expect.fail) {
  const component = new Type();
  const context = {
    log,
    getRealPath: tmpdir,
    getJspConfigDescriptor: () => null,
    getServletRegistrations: () => new Map(),
  };
  initialize(component, {
    getFilterName: () => 'mine',
    getInitParameter: (name) => parameters[name] ?? null,
    getInitParameterNames: () => Object.keys(parameters),
    getServletContext: () => context,
  });
  return component;
}

describe('the init parameters of the built-ins', () => {
  for (const [Type, parameters, remedy] of [
    [DefaultServlet, { readonly: 'false' }, 'always read-only'],
    [DefaultServlet, { listings: 'yes' }, 'Use true or false'],
    [DefaultServlet, { precompressed: 'gzip' }, 'br=.br,gzip=.gz'],
    [DefaultServlet, { precompressed: 'gzip=/../x' }, 'br=.br,gzip=.gz'],
    [DefaultServlet, { fileEncoding: 'UTF-9' }, 'Name a character set'],
    [SetCharacterEncodingFilter, { encoding: 'UTF-9' }, 'Name a character set'],
    [AddDefaultCharsetFilter, { encoding: 'UTF-9' }, 'Name a character set'],
    [HttpHeaderSecurityFilter, { hstsMaxAgeSeconds: '1y' }, 'whole number'],
    [HttpHeaderSecurityFilter, { antiClickJackingOption: 'NONE' }, 'DENY or SAMEORIGIN or ALLOW-FROM'],
    [HttpHeaderSecurityFilter, { antiClickJackingUri: 'a b', antiClickJackingOption: 'ALLOW-FROM' }, 'needs the URI'],
    [HttpHeaderSecurityFilter, { hstsEnable: 'true' }, 'Did you mean "hstsEnabled"?'],
    [CorsFilter, { 'cors.allowed.origins': '*', 'cors.support.credentials': 'true' }, 'List the origins'],
    [CorsFilter, { 'cors.preflight.maxage': 'long' }, 'whole number'],
    [ExpiresFilter, { ExpiresDefault: 'access plus 1 fortnight' }, 'Write it like'],
    [ExpiresFilter, { 'ExpiresByType image': 'access plus 9999999999 years' }, 'Write it like'],
    [ExpiresFilter, { ExpiresExcludedResponseStatusCodes: '30x' }, 'List statuses'],
    [RemoteAddrFilter, { allow: '127.*)|(.*' }, 'regular expression'],
    [RemoteAddrFilter, { deny: String.raw`\Q10.0.0.1\E` }, 'regular expression'],
    [RemoteAddrFilter, { denyStatus: '42' }, 'HTTP status'],
    [RemoteAddrFilter, { block: '.*' }, 'Remove it'],
  ]) {
    it(`${Type.name} refuses ${JSON.stringify(parameters)}`, () => {
      expect(() => start(Type, parameters))
        .to.throw(remedy)
        .with.property('message')
        .that.includes(`"${Object.keys(parameters)[0]}"`);
    });
  }

  it('logs an unknown name where Tomcat starts all the same', () => {
    const lines = [];
    start(SetCharacterEncodingFilter, { encodng: 'UTF-8' }, (line) => lines.push(line));
    expect(lines).to.eql(['mine: There is no init-param "encodng". Did you mean "encoding"?']);
  });

  it('sends Strict-Transport-Security on secure requests alone', () => {
    const sent = (parameters, secure) => {
      const headers = new Map();
      const response = { setHeader: (name, value) => headers.set(name, value) };
      start(HttpHeaderSecurityFilter, parameters).doFilter({ isSecure: () => secure }, response, { doFilter() {} });
      return headers.get('Strict-Transport-Security');
    };
    const all = { hstsMaxAgeSeconds: ' 60 ', hstsIncludeSubDomains: 'TRUE', hstsPreload: 'true' };
    expect([sent(all, true), sent(all, false)]).to.eql(['max-age=60;includeSubDomains;preload', undefined]);
    expect([sent({ hstsMaxAgeSeconds: '-1' }, true), sent({ hstsEnabled: 'false' }, true)]).to.eql([
      'max-age=0',
      undefined,
    ]);
  });

  it("takes Java's escapes in an address pattern, and refuses an unknown address", () => {
    const filter = start(RemoteAddrFilter, { deny: String.raw`0\:0(\:\d)+` });
    const answer = (address) => {
      let status;
      filter.doFilter(
        { getRemoteAddr: () => address },
        { sendError: (code) => (status = code) },
        { doFilter: () => (status = 200) },
      );
      return status;
    };
    expect(['0:0:0:0:0:0:0:1', '127.0.0.1', ''].map(answer)).to.eql([403, 200, 403]);
  });

  it('counts months and years by the calendar', () => {
    const end = (text, from) => new Date(endOf(parseLifetime(text), Date.parse(from))).toISOString();
    expect(end('access plus 1 month', '2023-01-31')).to.equal('2023-02-28T00:00:00.000Z');
    expect(end('NOW\n 1 year 2 months 3 hours 4 seconds', '2023-12-15')).to.equal('2025-02-15T03:00:04.000Z');
  });
});
