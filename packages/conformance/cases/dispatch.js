import { DISPATCHED_URI, MATCH_VALUE } from './support/reasons.js';
import { at, calls, differs } from './support/steps.js';

const WHERE = 'req.paths req.getHttpServletMapping req.getDispatcherType';
const FORWARDED = 'req.dispatchAttributes(forward)';
const INCLUDED = 'req.dispatchAttributes(include)';
/** The servlet `a` is asked for /a/x?q=1, and passes the request on to `b`, and perhaps `c`. */
const via = (a, b, c, options) => at('GET /a/x?q=1', { a, ...(b && { b }), ...(c && { c }) }, options);

export default {
  app: 'core',
  sections: {
    9.1: {
      'a relative path starts from the folder of the request': at('GET /dir/exact', {
        exact: 'forward(sibling)',
        sibling: 'req.paths',
      }),
      'a relative path counts the path info': differs(via('forward(../b/y)', 'req.paths'), DISPATCHED_URI, {
        reworded: ['/a/../b', '/b'],
      }),
      'a relative path in an include starts from the included path': at('GET /a', {
        a: 'include(/dir/exact)',
        exact: 'include(sibling)',
        sibling: INCLUDED,
      }),
      'a relative path after a forward starts from the new path': differs(
        via('forward(/b/deep/y)', 'forward(../../c/z)', 'req.paths'),
        DISPATCHED_URI,
        { reworded: ['/b/deep/../../c', '/c'] },
      ),
      'a relative path from a folder with an escape': differs(
        at('GET /a/50%25/x', { a: 'forward(../../b/y)', b: 'req.paths' }),
        DISPATCHED_URI,
        { reworded: ['/a/50%25/../../b', '/b'] },
      ),
      'the context gives a dispatcher too': via('forwardByContext(/b/y)', 'req.paths'),
      'the context refuses a relative path': calls('ctx.hasDispatcher(b/y)'),
      'there is no dispatcher above the root': calls('ctx.hasDispatcher(/../x) req.hasDispatcher(../../x)'),
      'there is no dispatcher for null': calls(
        'ctx.hasDispatcher(null) req.hasDispatcher(null) ctx.hasNamedDispatcher(null)',
      ),
      'there is no dispatcher for an unknown name': calls(
        'ctx.hasNamedDispatcher(none) ctx.hasNamedDispatcher(default)',
      ),
      'the path of a dispatcher is decoded': via('forward(/b/two%20words)', 'req.paths'),
      'the path of a dispatcher is normalised': differs(via('forward(/c/..//b/./y;v=1)', 'req.paths'), DISPATCHED_URI, {
        reworded: ['/c/..//b/./y', '/b/y'],
      }),
      'a servlet with no mapping is reached by name': calls('forwardByName(unmapped)'),
      'a dispatcher follows an extension mapping': at('GET /a', { a: 'forward(/dir/page.ext)', extension: WHERE }),
    },
    '9.1.1': {
      'parameters of an include come first, and end with it': via(
        'include(/b?q=2&r=3) req.getParameterMap',
        'req.getParameter(q) req.getParameterMap',
      ),
      'parameters of a forward come first, and end with it': via(
        'forward(/b?q=2&r=3) req.getParameterMap',
        'req.getParameter(q) req.getParameterMap',
      ),
      'parameters of nested dispatches stack': via(
        'forward(/b?q=2)',
        'include(/c?q=3) req.getParameterValues(q)',
        'req.getParameterValues(q)',
      ),
      'a form is still there after a forward': via('forward(/b?q=2)', 'req.getParameterValues(q)', null, {
        request: 'POST /a?q=1',
        form: 'q=3',
      }),
      'the query of a dispatcher is decoded': via('include(/b?r=%C3%A9+x)', 'req.getParameter(r)'),
    },
    9.2: {
      'a wrapper is passed to the target of a forward': via(
        'disguise(PUT) forward(/b?r=x)',
        'isDisguised req.getMethod req.getParameter(r) req.paths',
      ),
      'a wrapper is passed to the target of an include': via(
        'disguise(PUT) include(/b/y)',
        `isDisguised req.getHeader(X-Disguised) ${INCLUDED}`,
      ),
      'a wrapper shows the old path again after a forward': via('wrap forward(/b/y) req.paths req.getDispatcherType'),
      'a wrapper captures an include': via('capture include(/b) release out.print(after)'),
      'a wrapper captures an included file': via('capture include(/files/note.txt) release out.print(after)'),
      'a wrapper captures a forward, and the response stays open': via(
        'capture forward(/b) release res.isCommitted out.print(after)',
      ),
      'attributes are shared both ways': via(
        'req.setAttribute(n, 1) include(/b) req.getAttribute(n) req.getAttribute(m)',
        'req.getAttribute(n) req.setAttribute(m, 2) req.removeAttribute(n)',
      ),
      'the method and the body survive a forward': via('in.read forward(/b)', 'req.getMethod in.readAll', null, {
        request: 'PUT /a',
        body: 'xyz',
      }),
    },
    9.3: {
      'an include writes in place': via('out.print(<) include(/b) include(/c) out.print(>) res.isCommitted'),
      'an include works after a commit': via('out.print(<) res.flushBuffer include(/b) out.print(>)'),
      'an include keeps the path elements': via('include(/b/y?r=2)', `${WHERE} req.getRequestURL`),
      'an include cannot set the status or headers': via(
        'include(/b)',
        'res.setStatus(404) res.setHeader(X-A, 1) res.addIntHeader(X-B, 1) res.addCookie(a, 1) res.setContentLength(1) sign',
      ),
      'an include cannot set the type, encoding or locale': differs(
        via(
          'res.setContentType(text/plain) include(/b)',
          'res.setContentType(text/html) res.setCharacterEncoding(ISO-8859-1) res.setLocale(de) out.print(é)',
        ),
        'An include cannot change a header (9.3). Tomcat lets setCharacterEncoding through.',
        { headers: { 'content-type': 'text/plain;charset=UTF-8' }, bytes: '', body: 'é' },
      ),
      'an include cannot send an error or a redirect': via(
        'out.print(<) include(/b) out.print(>)',
        'res.sendError(500) res.sendRedirect(/x) sign',
      ),
      'an include cannot reset': via('res.setHeader(X-A, 1) out.print(<) include(/b)', 'res.reset sign'),
      'headers can be set again after an include': via('include(/b) res.setStatus(201) res.setHeader(X-A, 1)'),
      'an include can commit': via('include(/b) res.isCommitted', 'res.flushBuffer'),
      'an include can start a session': via('include(/b)', 'session.get'),
      'an include shares the choice of stream': via('bin.print(<) include(/b)', 'out.open bin.print(b)'),
      'a file is included through the writer': via('out.print(<) include(/files/note.txt) out.print(>)'),
      'a file is included through the stream': via('bin.print(<) include(/WEB-INF/private.txt) bin.print(>)'),
      'an included file ignores conditions and ranges': differs(
        via('include(/files/note.txt)', null, null, { headers: { 'If-None-Match': '*', Range: 'bytes=0-1' } }),
        'Range is about the whole response. Tomcat applies it to an included file.',
        { body: 'a note' },
      ),
      'including a missing file throws': via('include(/none.txt)'),
    },
    '9.3.1': {
      'the attributes of an include, which end with it': via(
        `include(/b/y?r=2) ${INCLUDED}`,
        `${INCLUDED} ${FORWARDED}`,
      ),
      'the attributes of an include are listed': via('include(/b/y?r=2)', 'req.getAttributeNames(jakarta.servlet.)'),
      'a nested include replaces the attributes, then restores them': via(
        'include(/b/y?r=2)',
        `include(/c/z?s=3) ${INCLUDED}`,
        INCLUDED,
      ),
      'a nested include with no path info or query': differs(
        via('include(/b/y?r=2)', 'include(/c)', INCLUDED),
        MATCH_VALUE,
        { reworded: ['value null', "value ''"] },
      ),
      'an include by name sets no attributes': via('includeByName(b)', `${INCLUDED} ${WHERE} res.setStatus(404)`),
    },
    9.4: {
      'a forward changes the path elements': via('forward(/b/y?r=2)', `${WHERE} req.getRequestURL`),
      'a forward by name keeps the path elements': via('forwardByName(b)', `${WHERE} ${FORWARDED}`),
      'a forward discards the buffer, and keeps status and headers': via(
        'res.setStatus(201) res.setHeader(X-A, 1) out.print(must-not-appear) forward(/b)',
      ),
      'the target of a forward sets status and headers': via(
        'forward(/b)',
        'res.setStatus(202) res.setHeader(X-B, 1) sign',
      ),
      'the response is closed after a forward': via(
        'forward(/b) res.isCommitted res.setHeader(X-Late, 1) out.print(must-not-appear)',
      ),
      'a forward is refused after a commit': via('out.print(kept) res.flushBuffer catch forward(/b)'),
      'a second forward is refused': via('forward(/b) catch forward(/c)'),
      'the forwarded page stands when a second forward fails, with 500': via('forward(/b) forward(/c)'),
      'a forward that wrote nothing gives way to the page for an exception': via(
        'forward(/b) throw(ServletException)',
        'res.setStatus(202)',
      ),
      'an exception after a forward to a file': via('forward(/files/note.txt) throw(ServletException)'),
      'a forward keeps the choice of stream': via('bin.open forward(/b)', 'out.open'),
      'the target of a forward may redirect': via('forward(/b)', 'res.sendRedirect(/x)'),
      'the target of a forward may send an error': via('forward(/b)', 'res.sendError(409)'),
      'a forward reaches WEB-INF': via('forward(/WEB-INF/private.txt)'),
      'a POST is forwarded to a file': via('forward(/files/note.txt)', null, null, { request: 'POST /a' }),
      'a forward to a file after getWriter': via('out.open forward(/files/note.txt)'),
      'a forward to a missing file is 404': via('forward(/none.txt)'),
      'HEAD through a forward has the length': via('forward(/b)', null, null, { request: 'HEAD /a' }),
      'a forward inside an include': via(
        'out.print(<) include(/b) out.print(>)',
        'forward(/c/z)',
        `req.paths ${INCLUDED} sign`,
      ),
    },
    '9.4.1': { 'a forward with no query keeps the old one': via('forward(/b)', 'req.paths req.getParameterMap') },
    '9.4.2': {
      'the attributes of a forward, which end with it': via(
        `forward(/b/y?r=2) ${FORWARDED}`,
        `${FORWARDED} ${INCLUDED}`,
      ),
      'a second forward keeps the first attributes': via(
        'forward(/b/y?r=2)',
        'forward(/c/z)',
        `req.paths ${FORWARDED}`,
      ),
      'an include after a forward has both sets of attributes': via(
        'forward(/b/y)',
        'include(/c/z)',
        `req.paths ${FORWARDED} ${INCLUDED}`,
      ),
      'attributes that are null are not listed': at('GET /a', {
        a: 'forward(/b)',
        b: 'req.getAttributeNames(jakarta.servlet.)',
      }),
    },
    9.5: {
      'an unchecked exception reaches the caller as it is': via(
        'catch forward(/b) req.paths out.print(recovered)',
        'throw(IllegalStateException)',
      ),
      'an IOException reaches the caller, who can set headers again': via(
        'catch include(/b) res.setStatus(202)',
        'throw(IOException)',
      ),
      'an exception that nobody catches is 500, with what was written': differs(
        via('include(/b)', 'out.print(partial) throw(ServletException)'),
        'After an exception with no error page, Tomcat sends what was written so far. We send our own page.',
        { body: null, errorPage: true, headers: { 'content-type': null } },
      ),
    },
  },
};
