import { ERROR_ATTRIBUTES } from './support/reasons.js';
import { at, calls, differs } from './support/steps.js';

const OWN_PAGE = 'Where an error page is missing or sends an error itself, Tomcat sends no body. We send our own page.';

const MESSAGE = 'req.getAttribute(jakarta.servlet.error.message)';
/** The servlet `a` fails, and the page `error` makes its own calls. */
const page = (a, error, options) => at('GET /a/x?q=1', { a, error }, options);

export default {
  app: 'errors',
  sections: {
    '10.9.1': {
      'the message of sendError': page('res.sendError(404, No <such> thing)', MESSAGE),
      'sendError with no message': page('res.sendError(404)', MESSAGE),
      'the message of an exception': page('throw(IllegalStateException)', MESSAGE),
      'the message of a root cause': page('throwWrapped(IllegalStateException)', MESSAGE),
      'the message of an exception that only the 500 page takes': differs(
        page('throw(RuntimeException)', MESSAGE),
        ERROR_ATTRIBUTES,
        { reworded: ["= ''", "= 'on purpose'"] },
      ),
      'an error page has the attributes of a forward': page(
        'res.sendError(404)',
        'req.getDispatcherType req.dispatchAttributes(forward) req.getHttpServletMapping',
      ),
      'an error page is told the query': differs(
        page('res.sendError(404)', 'req.getAttribute(jakarta.servlet.error.query_string)'),
        'Servlet 6.1 adds the attribute jakarta.servlet.error.query_string.',
        { journal: ["error: req.getAttribute(jakarta.servlet.error.query_string) = 'q=1'"] },
      ),
      'an error page sees attributes, parameters and its own query': page(
        'req.setAttribute(n, 1) res.sendError(403)',
        'req.getAttribute(n) req.getParameterMap req.paths',
      ),
      'an error after a forward names the first servlet': at('GET /a/x', {
        a: 'forward(/b/y)',
        b: 'res.sendError(404)',
      }),
    },
    '10.9.2': {
      'sendError goes to the page for its status': calls('out.print(must-not-appear) res.sendError(404)'),
      'a missing file goes to the 404 page': 'GET /none.txt',
      'WEB-INF goes to the 404 page': 'GET /WEB-INF/web.xml',
      'setStatus goes to no page': calls('res.setStatus(404) sign'),
      "a status with no page gets the container's": calls('res.sendError(402)'),
      'a page may be a file in WEB-INF': calls('res.sendError(410)'),
      'a file as a page ignores conditions and ranges': calls('res.sendError(410)', {
        headers: { 'If-None-Match': '*', Range: 'bytes=0-1' },
      }),
      'a file as a page answers a DELETE': at('DELETE /a', 'res.sendError(410)'),
      'a page that is missing': differs(calls('res.sendError(412)'), OWN_PAGE, { errorPage: true }),
      'a page is dispatched as a GET': differs(
        page('res.sendError(404)', 'req.getMethod req.getAttribute(jakarta.servlet.error.method)', {
          request: 'POST /a',
        }),
        'Servlet 6.1 dispatches to an error page as a GET, with the method in an attribute. Tomcat 10.1 keeps the method.',
        {
          journal: ["error: req.getMethod() = 'GET'", "error: req.getAttribute(jakarta.servlet.error.method) = 'POST'"],
        },
      ),
      'a page for HEAD has no body': at('HEAD /a', 'res.sendError(404)'),
      'headers set before sendError reach the client': calls(
        'res.setHeader(X-A, 1) res.addCookie(a, 1) res.setContentType(image/png) res.sendError(404)',
      ),
      'headers set before an exception': calls(
        'res.setHeader(X-A, 1) res.addCookie(a, 1) throw(IllegalStateException)',
      ),
      'a page may use the writer after the servlet used the stream': calls(
        'res.setContentLength(99) bin.print(must-not-appear) res.sendError(404)',
      ),
      'a page may change the status': page('res.sendError(404)', 'res.getStatus res.setStatus(200) sign'),
      'a page may redirect': page('res.sendError(404)', 'res.sendRedirect(/home)'),
      'a page may forward': page('res.sendError(404)', 'forward(/b)'),
      'a page that sends an error gets no second page': differs(
        page('res.sendError(404)', 'note(once) res.sendError(403)'),
        OWN_PAGE,
        { errorPage: true },
      ),
      'a page that throws gets no second page': page('res.sendError(404)', 'throw(IllegalStateException)'),
      'an exception goes to the page for its class': calls(
        'out.print(must-not-appear) throw(IllegalArgumentException)',
      ),
      'a page takes the place of a response that has reached its declared length': calls(
        'res.setContentLength(3) bin.print(abc) throw(IllegalArgumentException)',
      ),
      'a subclass goes to the page of its superclass': calls('throw(NumberFormatException)'),
      "the closest class wins, and may be the application's": calls('throw(OutOfStockException)'),
      'a checked exception has a page too': calls('throw(FileNotFoundException)'),
      'the root cause of a ServletException is matched': calls('throwWrapped(NumberFormatException)'),
      'the root cause is unwrapped one level only': differs(
        calls('throwWrappedTwice(IllegalStateException)'),
        ERROR_ATTRIBUTES,
        { reworded: ['false]', 'true]'] },
      ),
      'the cause of another exception is not matched': differs(
        calls('throwCausedBy(IllegalStateException)'),
        ERROR_ATTRIBUTES,
        { reworded: ['false]', 'true]'] },
      ),
      'an exception with no page goes to the 500 page': differs(
        calls('throw(UnsupportedOperationException)'),
        ERROR_ATTRIBUTES,
        { reworded: ['false]', 'true]'] },
      ),
      'a ServletException with no page goes to the 500 page': differs(
        calls('throw(ServletException)'),
        ERROR_ATTRIBUTES,
        { reworded: ['false]', 'true]'] },
      ),
      'an exception after sendError wins': calls('res.sendError(404) throw(IllegalStateException)'),
      'an exception in an include goes to a page': at('GET /a', {
        a: 'out.print(must-not-appear) include(/b)',
        b: 'throw(IOException)',
      }),
      'an exception after a commit cuts the response short': calls(
        'out.print(begun) res.flushBuffer throw(IllegalStateException)',
      ),
      'an async timeout goes to the 500 page': calls('async.begin async.setTimeout(50)'),
    },
  },
};
