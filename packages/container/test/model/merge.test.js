import { expect } from 'chai';
import { withDefaults } from '../../dist/model/merge.js';
import { check, defaults, mapping, param, plain, servlet } from '../descriptor/support.js';

function merge(source) {
  const { merged, messages } = check(source);
  expect(messages).to.eql([]);
  const model = plain(merged);
  const routes = Object.fromEntries(model.servletMappings.map(({ pattern, servletName }) => [pattern, servletName]));
  return { ...model, routes, named: (wanted) => model.servlets.filter(({ name }) => name === wanted) };
}

describe('withDefaults', () => {
  it('fills in what the application does not say', () => {
    const { routes, session, welcomeFiles, requestEncoding } = merge({ 'session-config': { 'tracking-mode': 'URL' } });
    expect(routes).to.eql({ '/': 'default', '*.jsp': 'jsp', '*.jspx': 'jsp' });
    expect([session.timeoutMinutes, session.trackingModes, requestEncoding]).to.eql([30, ['URL'], 'UTF-8']);
    expect(welcomeFiles).to.eql(['index.html', 'index.htm', 'index.jsp']);
  });

  it('lets the application take over patterns, and map more to the built-in servlets', () => {
    const mappings = [mapping('a', ['/', '*.jsp']), mapping('default', '/static/*'), mapping('jsp', '*.page')];
    expect(merge({ servlet: servlet('a'), 'servlet-mapping': mappings }).routes).to.eql({
      '/': 'a',
      '*.jsp': 'a',
      '*.jspx': 'jsp',
      '*.page': 'jsp',
      '/static/*': 'default',
    });
  });

  it('lets it redefine a built-in servlet, wholly or in part', () => {
    const { named, routes } = merge({
      servlet: [{ 'servlet-name': 'default', 'init-param': param('listings', true) }, servlet('jsp')],
    });
    expect(named('default')).to.have.lengthOf(1);
    expect(named('default')[0].className).to.match(/DefaultServlet$/);
    expect(named('default')[0].initParams).to.include({ listings: 'true' });
    expect([named('jsp').map(({ className }) => className), routes['*.jsp']]).to.eql([['a.A'], 'jsp']);
    expect(
      merge({ servlet: { 'servlet-name': 'default', 'jsp-file': '/a.jsp' } }).named('default')[0].className,
    ).to.equal(null);
  });

  it('replaces the welcome files and the timeout', () => {
    const model = merge({
      'welcome-file-list': { 'welcome-file': 'home' },
      'session-config': { 'session-timeout': 0 },
    });
    expect([model.welcomeFiles, model.session.timeoutMinutes]).to.eql([['home'], 0]);
  });

  it('makes a JSP of what a property group matches', () => {
    const { routes } = merge({
      servlet: servlet('a'),
      'servlet-mapping': mapping('a', '*.page'),
      'jsp-config': { 'jsp-property-group': { 'url-pattern': ['*.page', '/pages/*'] } },
    });
    expect(routes).to.include({ '*.page': 'jsp', '/pages/*': 'jsp' });
  });

  it('shares nothing with its arguments', () => {
    const [app, base] = [check({ servlet: servlet('a') }).model, defaults()];
    const before = plain([app, base]);
    const merged = withDefaults(app, base);
    for (const { initParams } of merged.servlets) initParams.set('changed', 'yes');
    merged.welcomeFiles.length = 0;
    expect(plain([app, base])).to.eql(before);
  });
});
