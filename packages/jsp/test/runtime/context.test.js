import { expect } from 'chai';
import { TS, withApp } from '../pages.js';

describe('the page context and its writers', () => {
  const site = withApp({
    'loop.jsp': '<%@ page errorPage="/loop.jsp" %>${1 mod 0}',
    'error.jsp': '${pageContext.exception}',
  });
  const ATTEMPT = '<%! function attempt(f) { try { return f(); } catch (error) { return error.name; } } %>';
  const gives = (title, script, expected, head = TS) => {
    const page = site.page(`${head}${ATTEMPT}<% ${script} %>`);
    it(title, async () => expect(await page()).to.equal(expected));
  };

  gives(
    'lists names by scope',
    `pageContext.setAttribute('a', 1); pageContext.setAttribute('b', 2, 2);
     out.print([[...pageContext.getAttributeNamesInScope(1)], [...pageContext.getAttributeNamesInScope(2)].includes('b')]);`,
    '[[a], true]',
  );
  gives(
    'holds the implicit objects as attributes',
    `const { PAGE, PAGECONTEXT, REQUEST, RESPONSE, CONFIG, SESSION, OUT, APPLICATION } = PageContext;
     const objects = [page, pageContext, request, response, config, null, out, application];
     out.print([PAGE, PAGECONTEXT, REQUEST, RESPONSE, CONFIG, SESSION, OUT, APPLICATION].every((name, i) => pageContext.findAttribute(name) === objects[i]));`,
    'true',
  );
  gives(
    'refuses a null name, a bad scope, a session that it lacks and a stray popBody',
    `out.print([() => pageContext.getAttribute(null), () => pageContext.getAttribute('a', 5),
       () => pageContext.setAttribute('a', 1, 3), () => pageContext.popBody(), () => pageContext.include('/../a')].map(attempt));`,
    '[NullPointerException, IllegalArgumentException, IllegalStateException, IllegalStateException, ServletException]',
  );
  gives(
    'searches past a session that has ended',
    `application.setAttribute('a', 1); session.invalidate(); out.print(pageContext.findAttribute('a')); pageContext.removeAttribute('a');
     out.print(pageContext.getAttributesScope('a'));`,
    '10',
    '<%@ page language="typescript" %>',
  );
  gives(
    'hands an error to the error page',
    'pageContext.handlePageException(new JspException("no"));',
    'jakarta.servlet.jsp.JspException: no',
    `${TS}<%@ page errorPage="/error.jsp" %>`,
  );
  gives(
    'writes lines, codes and ranges',
    "out.println(); out.println(1); out.newLine(); out.write(65); out.write('abc', 1, 1);",
    '\n1\n\nAb',
  );
  gives(
    'takes nothing after close',
    "out.print('a'); out.close(); if (attempt(() => out.print('b')) !== 'IOException') throw 1;",
    'a',
  );
  gives(
    'keeps a body for its handler',
    `const body = pageContext.pushBody(); body.print('x'); body.clearBody(); body.println('a'); body.newLine(); body.write('bc', 1, 1);
     pageContext.popBody(); body.writeOut(out); out.print([body.getReader().read(), body.getRemaining() > 0, attempt(() => body.flush())]);`,
    'a\n\nc[97, true, IOException]',
  );
  gives(
    'passes a body on to a writer',
    `const copy = new StringWriter(), body = pageContext.pushBody(copy); body.print('a'); body.flush(); pageContext.popBody();
     out.print([copy, attempt(() => body.clear())]);`,
    '[a, IOException]',
  );
  gives(
    'does not split a surrogate pair at the end of the buffer',
    "out.print('a' + '\\u{1F600}'.repeat(5000));",
    `a${'😀'.repeat(5000)}`,
  );
  gives(
    'leaves the output stream to a page that writes no text',
    "response.getOutputStream().print('bytes');",
    'bytes',
  );

  it('stops a page that is its own error page', async () => {
    expect((await site.app.fetch('/loop.jsp')).status).to.equal(500);
    expect(site.app.log()).to.include('by zero').and.not.include('call stack');
  });
});
