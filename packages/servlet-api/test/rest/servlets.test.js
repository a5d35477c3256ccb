import { expect } from 'chai';
import { startApp } from '../../../../test-support/app.js';

const servlet = (name, type, pattern, more = '') => `
  <servlet><servlet-name>${name}</servlet-name><servlet-class>${type}</servlet-class>${more}</servlet>
  <servlet-mapping><servlet-name>${name}</servlet-name><url-pattern>${pattern}</url-pattern></servlet-mapping>`;

const FILES = {
  'WEB-INF/web.xml': `<web-app>
    ${servlet('notes', 'Notes', '/notes/*')}
    ${servlet('echo', 'Echo', '/echo')}
    ${servlet('renamed', 'Echo', '/renamed', '<init-param><param-name>methodParameter</param-name><param-value>_method</param-value></init-param>')}
    <filter><filter-name>o</filter-name><filter-class>@nodelet/servlet-api/rest#MethodOverrideFilter</filter-class></filter>
    <filter-mapping><filter-name>o</filter-name><servlet-name>notes</servlet-name></filter-mapping>
  </web-app>`,
  'WEB-INF/classes/Notes.js': `
    import { ResourceIdentifier, RestServlet } from '@nodelet/servlet-api/rest';
    const say = (request, response) => response.getWriter().print(request.getMethod() + ' ' + request.getAttribute('id'));
    const later = async (request, response) => { await new Promise(setImmediate); say(request, response); };
    export default class Notes extends RestServlet {
      resourceIdentifiers() {
        return [
          new ResourceIdentifier('^/(\\\\d+)$', ['id'], { invoke: say }, null, later, say),
          new ResourceIdentifier('/included', (request, response) => request.getRequestDispatcher('/notes/9').include(request, response)),
          new ResourceIdentifier('/broken', async () => { throw new Error('broken'); }),
          new ResourceIdentifier('/(?<id>[^/]+)', { patch: say, post: say }),
          new ResourceIdentifier('', say),
        ];
      }
    }`,
  'WEB-INF/classes/Echo.js': `
    import { MethodOverrideServlet } from '@nodelet/servlet-api/rest';
    const say = (handler, request, response) => response.getWriter().print([handler, request.method, request.getParameter('a')].join(' ').trim());
    export default class Echo extends MethodOverrideServlet {
      doGet(request, response) { say('doGet', request, response); }
      doPost(request, response) { say('doPost', request, response); }
      async doPut(request, response) { await new Promise(setImmediate); say('doPut', request, response); }
      doDelete(request, response) { say('doDelete', request, response); }
    }`,
};

describe('@nodelet/servlet-api/rest', () => {
  let app;
  before(async () => (app = await startApp(FILES)));
  after(() => app.close());

  const answer = async (method, path, form) =>
    (await app.fetch(path, { method, body: form && new URLSearchParams(form) })).text();

  describe('RestServlet', () => {
    it('calls the handler of the first resource that matches, with its attributes', async () => {
      expect(await answer('GET', '/notes/7')).to.equal('GET 7');
      expect(await answer('PUT', '/notes/7')).to.equal('PUT 7');
      expect(await answer('DELETE', '/notes/7')).to.equal('DELETE 7');
      expect(await answer('PATCH', '/notes/caf%C3%A9')).to.equal('PATCH café');
      expect(await answer('GET', '/notes')).to.equal('GET null');
    });

    it('answers HEAD through the GET handler', async () => {
      const response = await app.fetch('/notes/7', { method: 'HEAD' });
      expect(response.headers.get('Content-Length')).to.equal(String('HEAD 7'.length));
    });

    it('answers 405 and OPTIONS with the methods of that resource', async () => {
      for (const [method, status] of [
        ['POST', 405],
        ['OPTIONS', 200],
      ]) {
        const response = await app.fetch('/notes/7', { method });
        expect([response.status, response.headers.get('Allow')]).to.eql([
          status,
          'GET, HEAD, PUT, DELETE, TRACE, OPTIONS',
        ]);
      }
    });

    it('answers 404 where nothing matches, and 500 where a handler fails', async () => {
      expect((await app.fetch('/notes/a/b')).status).to.equal(404);
      expect((await app.fetch('/notes/broken')).status).to.equal(500);
    });

    it('matches the included path in an include', async () => {
      expect(await answer('GET', '/notes/included')).to.equal('GET 9');
    });
  });

  describe('method override', () => {
    it('turns a POST into a PUT or a DELETE, and keeps its form', async () => {
      expect(await answer('POST', '/echo', { method: ' Put ', a: '1' })).to.equal('doPut PUT 1');
      expect(await answer('POST', '/echo?method=delete')).to.equal('doDelete DELETE');
    });

    it('leaves other methods, and other values, alone', async () => {
      expect(await answer('GET', '/echo?method=delete')).to.equal('doGet GET');
      expect(await answer('POST', '/echo', { method: 'get' })).to.equal('doPost POST');
    });

    it('takes the name of the parameter from methodParameter', async () => {
      expect(await answer('POST', '/renamed?_method=delete&method=put')).to.equal('doDelete DELETE');
    });

    it('works as a filter', async () => {
      expect(await answer('POST', '/notes/7', { method: 'put' })).to.equal('PUT 7');
    });
  });
});
