import { expect } from 'chai';
import * as api from '../../dist/index.js';
import { annotationsOf } from '../../dist/internal/annotations.js';

const { HttpConstraint, HttpMethodConstraint, MultipartConfig, ServletSecurity, WebFilter, WebListener, WebServlet } =
  api;

function applied(decorator) {
  class Target {}
  decorator(Target);
  return annotationsOf(Target);
}

const describeRule = (rule) =>
  `${rule.getEmptyRoleSemantic()} ${rule.getTransportGuarantee()} [${rule.getRolesAllowed()}]`;

describe('the decorators', () => {
  it('take a pattern, a list or options', () => {
    expect(applied(WebServlet('/a')).servlet).to.eql({ value: '/a' });
    expect(applied(WebFilter(['/a', '/b'])).filter).to.eql({ value: ['/a', '/b'] });
    expect(applied(WebServlet({ name: 'n', loadOnStartup: 1 })).servlet).to.eql({ name: 'n', loadOnStartup: 1 });
  });

  it('need no brackets where they need no options', () => {
    expect([WebListener, WebListener('why')].map((form) => applied(form).listener)).to.eql([true, true]);
    const forms = [MultipartConfig, MultipartConfig(), MultipartConfig({ maxFileSize: 5 })];
    expect(forms.map((form) => applied(form).multipart.getMaxFileSize())).to.eql([-1, -1, 5]);
  });

  it('say what is wrong with their options', () => {
    expect(() => WebServlet({ urlPattern: '/a' })).to.throw('Did you mean "urlPatterns"');
    expect(() => WebFilter({ value: '/a', urlPatterns: '/b' })).to.throw('Keep one');
    expect(() => applied(WebServlet)).to.throw('with brackets');
    expect(() => MultipartConfig({ limit: 1 })).to.throw('has no option "limit"');
  });

  it('pass only @ServletSecurity on to a subclass', () => {
    class Base {}
    WebServlet('/a')(Base);
    ServletSecurity({ rolesAllowed: 'admin' })(Base);
    expect(annotationsOf(class extends Base {})).to.eql({ security: annotationsOf(Base).security });
  });
});

describe('@ServletSecurity', () => {
  it('means the same in each spelling', () => {
    const rule = (options) => describeRule(applied(ServletSecurity(options)).security);
    const admin = { rolesAllowed: 'admin', transportGuarantee: 'CONFIDENTIAL' };
    for (const form of [admin, HttpConstraint(admin), { value: admin }])
      expect(rule(form)).to.equal('PERMIT CONFIDENTIAL [admin]');
    const { DENY } = api.EmptyRoleSemantic;
    for (const form of [HttpConstraint(DENY), { value: 'DENY' }, { value: { value: DENY } }])
      expect(rule(form)).to.equal('DENY NONE []');
  });

  it('constrains methods one by one', () => {
    const httpMethodConstraints = ['GET', HttpMethodConstraint({ value: 'PUT', emptyRoleSemantic: 'DENY' })];
    const { security } = applied(ServletSecurity({ httpMethodConstraints }));
    expect(security.getMethodNames()).to.eql(['GET', 'PUT']);
    expect(security.getHttpMethodConstraints().map(describeRule)).to.eql(['PERMIT NONE []', 'DENY NONE []']);
  });

  it('refuses what it could only take as open to all', () => {
    const faulty = [
      { roleAllowed: 'admin' },
      { value: { roles: 'admin' } },
      { value: 'admin' },
      { value: 'DENY', rolesAllowed: 'admin' },
      { httpMethodConstraints: ['GET', 'GET'] },
      { httpMethodConstraints: { rolesAllowed: 'admin' } },
      api.EmptyRoleSemantic.DENY,
      class Bare {},
      [],
    ];
    for (const options of faulty) expect(() => ServletSecurity(options)).to.throw(api.IllegalArgumentException);
  });
});
