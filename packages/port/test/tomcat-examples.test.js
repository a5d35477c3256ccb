import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { serve } from '@nodelet/container';
import { expect } from 'chai';
import { onPath, requires } from '../../../test-support/requires.js';
import { startTomcatWith } from '../../conformance/dist/tomcat.js';
import { USERS } from '../../conformance/dist/layout.js';
import { portProject, typeErrors } from './support.js';

const EXAMPLES = '/usr/share/tomcat10-examples/examples';

const post = (path, body, type = 'application/x-www-form-urlencoded') => ({
  path,
  method: 'POST',
  body,
  headers: { 'Content-Type': type },
});
const TIME = /\w{3} \w{3} \d\d \d\d:\d\d:\d\d \w+ \d{4}/g;
const DIGITS = /\d+/g;

/** Each example's requests, which share cookies, and what differs between any two runs of it. */
const CASES = {
  'Hello World': [
    [
      '/servlets/servlet/HelloWorldExample',
      { path: '/servlets/servlet/HelloWorldExample', headers: { 'Accept-Language': 'fr' } },
    ],
  ],
  'Request Info': [['/servlets/servlet/RequestInfoExample/a%20b?x=1']],
  'Request Headers': [['/servlets/servlet/RequestHeaderExample']],
  'Request Parameters': [
    [
      '/servlets/servlet/RequestParamExample',
      post('/servlets/servlet/RequestParamExample', 'firstname=%3CZo%C3%AB%3E&lastname='),
    ],
  ],
  Cookies: [[post('/servlets/servlet/CookieExample', 'cookiename=a&cookievalue=1'), '/servlets/servlet/CookieExample']],
  Sessions: [
    ['/servlets/servlet/SessionExample', post('/servlets/servlet/SessionExample', 'dataname=a&datavalue=%3C1')],
    TIME,
  ],
  async0: [['/async/async0'], DIGITS],
  async1: [['/async/async1'], DIGITS],
  async2: [['/async/async2'], DIGITS],
  async3: [['/async/async3'], DIGITS],
  'stock ticker': [[{ path: '/async/stockticker', firstLine: true }], /(?<=STOCK#).*/g],
  'Byte counter': [[post('/servlets/nonblocking/bytecounter', 'x'.repeat(100_000), 'text/plain')]],
  'Number Writer': [['/servlets/nonblocking/numberwriter']],
  'Response trailers': [['/servlets/trailers/response']],
  'Compression test': [['/CompressionTest']],
  'Basic Arithmetic': [['/jsp/jsp2/el/basic-arithmetic.jsp']],
  'Basic Comparisons': [['/jsp/jsp2/el/basic-comparisons.jsp']],
  'Implicit Objects': [['/jsp/jsp2/el/implicit-objects.jsp?foo=bar']],
  Functions: [['/jsp/jsp2/el/functions.jsp?foo=JSP+2.0']],
  'Composite Expressions': [['/jsp/jsp2/el/composite.jsp']],
  'Hello World Tag': [['/jsp/jsp2/simpletag/hello.jsp']],
  'Repeat Tag': [['/jsp/jsp2/simpletag/repeat.jsp']],
  Book: [['/jsp/jsp2/simpletag/book.jsp']],
  'Hello World Tag File': [['/jsp/jsp2/tagfiles/hello.jsp']],
  'Panel Tag File': [['/jsp/jsp2/tagfiles/panel.jsp']],
  'Display Products': [['/jsp/jsp2/tagfiles/products.jsp']],
  'XHTML Basic': [['/jsp/jsp2/jspx/basic.jspx'], DIGITS],
  SVG: [['/jsp/jsp2/jspx/textRotate.jspx?name=JSPX']],
  'jsp:attribute and jsp:body': [['/jsp/jsp2/jspattribute/jspattribute.jsp']],
  Shuffle: [['/jsp/jsp2/jspattribute/shuffle.jsp'], /(?<=<td ).*/g],
  'Dynamic Attributes': [['/jsp/jsp2/misc/dynamicattrs.jsp']],
  'JSP Configuration': [['/jsp/jsp2/misc/config.jsp']],
  Numberguess: [
    [
      '/jsp/num/numguess.jsp',
      '/jsp/num/numguess.jsp?guess=0',
      '/jsp/num/numguess.jsp?guess=101',
      '/jsp/num/numguess.jsp?guess=x',
    ],
  ],
  Date: [['/jsp/dates/date.jsp'], DIGITS],
  Snoop: [['/jsp/snp/snoop.jsp']],
  // A NullPointerException has the message of the JavaScript engine.
  ErrorPage: [
    ['/jsp/error/err.jsp?name=integra', '/jsp/error/err.jsp?name=audi'],
    /(?<=The exception ).*(?= tells me)/g,
  ],
  Carts: [
    [
      '/jsp/sessions/shopping.jsp',
      '/jsp/sessions/carts.jsp?itemId=1&submit=add',
      '/jsp/sessions/carts.jsp?itemId=1&submit=remove',
      '/jsp/sessions/carts.jsp?itemId=2&submit=add',
    ],
  ],
  Checkbox: [['/jsp/checkbox/checkresult.jsp?fruit=apples&fruit=%3C', '/jsp/checkbox/checkresult.jsp']],
  Color: [
    [
      '/jsp/colors/colrs.jsp',
      '/jsp/colors/colrs.jsp?color1=black&color2=cyan&action=Submit',
      '/jsp/colors/colrs.jsp?action=Hint',
    ],
  ],
  Include: [['/jsp/include/include.jsp'], DIGITS],
  // Which page it forwards to depends on how much memory is free.
  Forward: [['/jsp/forward/one.jsp', { path: '/jsp/forward/forward.jsp', anyType: true }], /^[^]*VM Memory usage[^]*/g],
  'JSP-Servlet-JSP': [['/jsp/jsptoserv/jsptoservlet.jsp']],
  'Custom tag': [['/jsp/simpletag/foo.jsp']],
  'XML syntax': [['/jsp/xml/xml.jsp'], /\d+|[AP]M/g],
  If: [['/jsp/tagplugin/if.jsp']],
  ForEach: [['/jsp/tagplugin/foreach.jsp']],
  Choose: [['/jsp/tagplugin/choose.jsp']],
  'Form login page': [['/jsp/security/protected/index.jsp']],
};

async function play(origin, steps, varying) {
  const cookies = new Map();
  const answers = [];
  for (const step of steps) {
    const { path, firstLine, anyType, ...init } = typeof step === 'string' ? { path: step } : step;
    const cookie = cookies.size > 0 ? { Cookie: [...cookies.values()].join('; ') } : {};
    const headers = { 'Accept-Language': 'en', Connection: 'close', ...init.headers, ...cookie };
    const response = await fetch(`${origin}/examples${path}`, { ...init, headers, redirect: 'manual' });
    for (const [pair] of response.headers.getSetCookie().map((each) => each.split(';')))
      cookies.set(pair.split('=')[0], pair);
    let body = '';
    for await (const chunk of response.body) {
      body += Buffer.from(chunk).toString('latin1');
      if (firstLine && body.includes('\n')) break;
    }
    const session = cookies.get('JSESSIONID')?.split('=')[1] ?? '{session}';
    body = (firstLine ? body.split('\n')[0] : body)
      .replaceAll(session, '{session}')
      .replaceAll(new URL(origin).port, '{port}');
    // Nodelet puts no session id in a URL unless the descriptor asks for that.
    body = body.replaceAll(';jsessionid={session}', '');
    const type = anyType ?? response.headers.get('Content-Type');
    answers.push({
      status: response.status,
      type,
      cookies: [...cookies.keys()],
      body: varying ? body.replace(varying, '…') : body,
    });
  }
  return answers;
}

describe("Tomcat's sample application, ported where it is installed", () => {
  let tomcat, nodelet, ported;

  before(async function () {
    requires(this, existsSync(EXAMPLES) && onPath('java'), "Java and Debian's tomcat10-examples");
    this.timeout(240_000);
    const starting = startTomcatWith((webapps) =>
      cpSync(EXAMPLES, join(webapps, 'examples'), { recursive: true, dereference: true }),
    );
    [tomcat, ported] = await Promise.all([starting, portProject(EXAMPLES)]);
    nodelet = await serve({
      apps: { path: ported.out, contextPath: '/examples' },
      port: 0,
      connector: 'node',
      users: USERS,
      log: () => {},
    });
  });
  after(() => Promise.all([tomcat?.close(), nodelet?.close()]));

  it("leaves untranslated only what needs WebSocket, push or Tomcat's internals", () => {
    const files = ported.problems
      .map((problem) => problem.split(':')[0])
      .filter((file) => !file.includes('/websocket/'));
    expect([...new Set(files)]).to.eql([
      'WEB-INF/classes/RequestHeaderExample.java',
      'WEB-INF/classes/http2/SimpleImagePush.java',
      'WEB-INF/classes/validators/DebugValidator.java',
      'jsp/security/protected/index.jsp',
    ]);
  });

  it('passes tsc', async function () {
    this.timeout(120_000);
    expect(await typeErrors(ported.out)).to.equal('');
  });

  for (const [name, [steps, varying]] of Object.entries(CASES)) {
    it(`answers ${name} as Tomcat does`, async () => {
      const [expected, actual] = await Promise.all(
        [tomcat.url, `http://127.0.0.1:${nodelet.port}`].map((origin) => play(origin, steps, varying)),
      );
      expect(actual).to.eql(expected);
      expect(expected[0].status).to.equal(200);
    });
  }
});
