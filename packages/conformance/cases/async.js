import { ASYNC_ERROR } from './support/reasons.js';
import { at, calls, differs } from './support/steps.js';

const ASYNC = 'req.dispatchAttributes(async)';
const scripts = (run, options) => at('GET /a/x?q=1', run, options);
const echo = (options) => at('POST /a', 'async.begin async.readWithoutBlocking', options);
const TIMING_OUT = 'async.begin async.setTimeout(50) async.addListener(l)';

export default {
  app: 'async',
  sections: {
    '2.3.3.3': {
      'async is supported where it is declared': calls('async.isSupported async.isStarted async.isSameContext'),
      'startAsync is refused where it is not declared': at('GET /blocking', {
        blocking: 'async.isSupported async.begin',
      }),
      'startAsync is refused behind a servlet that lacks support': at('GET /blocking', {
        blocking: 'forward(/a)',
        a: 'async.isSupported async.begin',
      }),
      'a context has the originals and 30 seconds': calls(
        'async.begin async.isStarted async.isSameContext async.hasOriginals async.getTimeout async.complete',
      ),
      'a context with wrappers does not have the originals': calls(
        'wrap async.beginWithWrappers async.hasOriginals async.complete',
      ),
      'a context given the originals has them': calls('async.beginWithWrappers async.hasOriginals async.complete'),
      'startAsync is refused twice in one dispatch': calls('async.begin async.begin async.complete'),
      'complete takes effect when the servlet returns': calls(
        'async.begin async.addListener(l) out.print(one) async.complete note(returning)',
      ),
      'a task answers after the servlet has returned': scripts({
        a: 'async.begin async.start(t)',
        t: 'res.setStatus(201) res.setHeader(X-A, 1) req.paths req.getParameter(q) sign async.complete',
      }),
      'a task may start another': scripts({
        a: 'async.begin sign async.start(t)',
        t: 'sign async.start(u)',
        u: 'sign async.complete',
      }),
      'events are flushed one by one': scripts(
        {
          a: 'async.begin res.setContentType(text/event-stream) out.print(data: 1\n\n) res.flushBuffer async.start(t)',
          t: 'out.print(data: 2\n\n) out.flush async.complete',
        },
        { framing: true },
      ),
      'HEAD of an async answer has its length': scripts(
        { a: 'async.begin async.start(t)', t: 'out.print(four) async.complete' },
        { request: 'HEAD /a' },
      ),
      'a task reads the body': scripts(
        { a: 'async.begin async.start(t)', t: 'in.readAll async.complete' },
        { request: 'POST /a', body: 'content' },
      ),
      'a task starts a session': scripts({ a: 'async.begin async.start(t)', t: 'session.get async.complete' }),
      'a task redirects': scripts({ a: 'async.begin async.start(t)', t: 'res.sendRedirect(/x) async.complete' }),
      'sendError before complete goes to the error page': calls('async.begin res.sendError(409) async.complete'),
      'a forward leaves an async response open': scripts({
        a: 'forward(/b) res.isCommitted',
        b: 'async.begin async.setTimeout(50) async.addListener(l)',
        'l-onTimeout': 'sign async.complete',
      }),
      'listeners hear onComplete in the order they were added': calls(
        'async.begin async.addListener(one) async.addListener(two) async.complete',
      ),
      'a listener gets the request that it was added with': calls(
        'async.begin disguise(GET) async.addListenerWithRequest(l) async.complete',
      ),
      'a timeout that nobody handles is 500': calls(`${TIMING_OUT} async.addListener(m)`),
      'a listener may complete on a timeout': scripts({
        a: TIMING_OUT,
        'l-onTimeout': 'res.setStatus(504) sign async.complete',
      }),
      'a listener may dispatch on a timeout': scripts({ a: TIMING_OUT, 'l-onTimeout': 'async.dispatch(/b)' }),
      'a timeout after a commit': calls(`${TIMING_OUT} out.print(begun) res.flushBuffer`),
      'a listener may complete on an error': differs(
        scripts({
          a: 'async.begin async.addListener(l) throw(IllegalStateException)',
          'l-onError': 'res.setStatus(202) sign async.complete',
        }),
        ASYNC_ERROR,
        {
          status: 202,
          body: '[l-onError]',
          journal: [
            'a: throw(IllegalStateException) throws IllegalStateException',
            'l: onError IllegalStateException',
            'l: onComplete',
          ],
        },
      ),
      'a new cycle tells the listeners and forgets them': scripts({
        a: 'async.begin async.addListener(old) async.dispatch(/b)',
        b: 'async.begin async.addListener(new) async.complete',
      }),
    },
    9.7: {
      'a dispatch waits for the servlet to return': scripts({
        a: 'async.begin async.addListener(l) async.dispatch(/b/y) note(returning)',
        b: 'req.getDispatcherType async.isStarted req.paths req.getHttpServletMapping',
      }),
      'a dispatch keeps the buffer and headers': calls('async.begin res.setHeader(X-A, 1) sign async.dispatch(/b)'),
      'a dispatch works after a commit': calls('async.begin sign res.flushBuffer async.dispatch(/b)'),
      'a task may dispatch': scripts({
        a: 'async.begin async.start(t)',
        t: 'req.setAttribute(n, 1) async.dispatch(/b)',
        b: 'req.getAttribute(n) sign',
      }),
      'a dispatch with no path returns to the same one': scripts({
        a: 'async.begin async.dispatch',
        'a-ASYNC': 'req.paths req.getParameterValues(q)',
      }),
      'a dispatch with no path after a forward returns to the first': scripts({
        a: 'forward(/b/y)',
        b: 'async.begin async.dispatch',
        'a-ASYNC': 'req.paths',
        'b-ASYNC': 'req.paths',
      }),
      'a dispatch with no path follows the request given to startAsync': scripts({
        a: 'forward(/b/y)',
        b: 'async.beginWithWrappers async.dispatch',
        'a-ASYNC': 'req.paths',
        'b-ASYNC': 'req.paths',
      }),
      'a dispatch passes on the wrappers given to startAsync': scripts({
        a: 'disguise(PUT) async.beginWithWrappers async.dispatch(/b/y)',
        b: 'isDisguised req.getMethod req.paths',
      }),
      'a dispatch drops wrappers that were not given': scripts({
        a: 'disguise(PUT) async.begin async.dispatch(/b)',
        b: 'isDisguised req.getMethod',
      }),
      'a dispatch to a servlet without async support': calls(
        'async.begin async.addListener(l) async.dispatch(/blocking)',
      ),
      'a dispatch to a file': calls('async.begin async.dispatch(/note.txt)'),
      'a dispatch to a missing file is 404': calls('async.begin async.dispatch(/none.txt)'),
      'a second dispatch is refused': calls('async.begin async.dispatch(/b) async.dispatch(/c)'),
      'a dispatch is refused after complete': calls('async.begin async.complete async.dispatch(/b)'),
      'an exception in the target goes to the error page': differs(
        scripts({ a: 'async.begin async.dispatch(/b)', b: 'throw(IllegalStateException)', error: 'sign' }),
        ASYNC_ERROR,
        { errorPage: false, body: '[error]' },
      ),
    },
    '9.7.1': {
      'the query of a dispatch comes first': scripts({
        a: 'async.begin async.dispatch(/b?q=2)',
        b: 'req.paths req.getParameterValues(q)',
      }),
    },
    '9.7.2': {
      'the attributes of a dispatch': scripts({
        a: 'async.begin async.dispatch(/b/y?r=2)',
        b: `${ASYNC} req.dispatchAttributes(forward)`,
      }),
      'a second dispatch keeps the first attributes': scripts({
        a: 'async.begin async.dispatch(/b/y)',
        b: 'async.begin async.dispatch(/c/z)',
        c: `req.paths ${ASYNC}`,
      }),
    },
    3.8: {
      'a ReadListener reads a body': echo({ body: 'content' }),
      'a ReadListener reads a large body': echo({ body: 'x'.repeat(200_000) }),
      'a ReadListener reads chunks': echo({ chunks: ['one', 'two'] }),
      'a ReadListener hears the end of an empty body': echo({ body: '' }),
      'a ReadListener hears its own exception': differs(
        echo({ body: 'content', headers: { 'X-Fail': 'yes' } }),
        'A ReadListener can answer from onError. Tomcat closes the connection with no answer.',
        { replace: true, status: 422, journal: ['a: onError IOException'] },
      ),
      'a ReadListener needs async': at('POST /a', 'async.readWithoutBlocking', { body: 'x' }),
      'a second ReadListener is refused': at(
        'POST /a',
        'async.begin async.readWithoutBlocking async.readWithoutBlocking',
        { body: 'x' },
      ),
    },
    5.4: {
      'a WriteListener is called after the servlet returns': calls(
        'async.begin async.writeWithoutBlocking(1) note(returning)',
      ),
      'a WriteListener writes a large body': calls('async.begin async.writeWithoutBlocking(2000)'),
      'a WriteListener needs async': calls('async.writeWithoutBlocking(1)'),
      'a second WriteListener is refused': calls(
        'async.begin async.writeWithoutBlocking(1) async.writeWithoutBlocking(1)',
      ),
    },
  },
};
