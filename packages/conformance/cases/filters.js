import { at } from './support/steps.js';

/** The filter `f` comes before the servlet `a`. */
const around = (f, a, options) => at('GET /a/x?q=v', { f, ...(a && { a }) }, options);
const fromB = (b) => at('GET /b', { b });

export default {
  app: 'filters',
  sections: {
    '6.2.1': {
      'a filter runs before and after the servlet': around('out.print(<) chain out.print(>)'),
      'filters unwind in reverse order': at('GET /a/inner', {
        f: 'out.print(f) chain out.print(F)',
        g: 'out.print(g) chain out.print(G)',
      }),
      'a filter may answer by itself': around('res.setStatus(403) out.print(blocked)', 'note(must-not-appear)'),
      'a filter may redirect': around('res.sendRedirect(/login)'),
      'a filter may forward': around('forward(/b/y)'),
      'a filter sees the paths of the servlet': around('req.paths req.getHttpServletMapping chain'),
      'a filter reads and changes the response afterwards': around(
        'chain res.getStatus res.getHeader(X-A) res.setHeader(X-A, 2) res.setStatus(202)',
        'res.setStatus(201) res.setHeader(X-A, 1) sign',
      ),
      'a filter is too late after a flush': around('chain res.setHeader(X-Late, 1) res.isCommitted', 'res.flushBuffer'),
      'a filter sees the status of sendError': around('chain res.getStatus res.isCommitted', 'res.sendError(404)'),
      'a filter can catch what the servlet throws': around(
        'catch chain res.reset out.print(recovered)',
        'out.print(must-not-appear) throw(IOException)',
      ),
      'an exception in a filter is 500': around('throw(ServletException)', 'note(must-not-appear)'),
      'a filter sets the encoding of a form': around(
        'req.setCharacterEncoding(ISO-8859-1) chain',
        'req.getParameter(x)',
        { request: 'POST /a', form: 'x=%E9' },
      ),
      'the output of a filter counts in the length for HEAD': around('chain out.print(more)', null, {
        request: 'HEAD /a',
      }),
    },
    '6.2.2': {
      'the servlet gets the very wrapper of the filter': around(
        'disguise(PUT) chain',
        'isDisguised req.getMethod req.getParameter(q) req.getParameterValues(q)',
      ),
      'a plain wrapper passes everything on': around(
        'wrap chain',
        'req.paths req.getParameterMap res.setStatus(201) res.addCookie(a, 1) res.setContentType(text/plain) sign',
      ),
      'a wrapper captures the writer': around('capture chain release out.print(replaced)'),
      'a wrapper captures the stream': around('capture chain release out.print(replaced)', 'bin.println(bytes)'),
      'a wrapper holds back sendError': around('capture chain release out.print(fine)', 'res.sendError(409, no)'),
      'a wrapper works through a forward': at('GET /a?q=v', {
        f: 'disguise(PUT) capture chain release out.print(replaced)',
        a: 'forward(/b/y)',
        b: 'req.getParameter(q) req.paths sign',
      }),
      'a wrapper captures a static file': at('GET /files/note.txt', {
        files: 'capture chain release out.print(A NOTE)',
      }),
      'an error page gets no wrapper': at('GET /a', {
        f: 'disguise(PUT) chain',
        a: 'res.sendError(409)',
        error: 'isDisguised req.getMethod',
      }),
    },
    '6.2.4': {
      'URL mappings run in declared order, before name mappings': 'GET /ordered/exact',
      'a prefix matches itself': 'GET /ordered',
      'an exact pattern matches nothing below it': 'GET /ordered/exact/more',
      'an extension pattern matches under a prefix servlet': 'GET /ordered/page.ext',
      'filters match the canonical path': 'GET /b/../ordered;v=1/%65xact',
      'a filter that matches three times runs once': 'GET /twice/x',
      'a filter on / does not match other paths': 'GET /b',
      'filters run before a static file': 'GET /files/note.txt',
      'filters run before a missing file': 'GET /files/none.txt',
      'filters match the path of a welcome file': 'GET /files/',
      'a prefix of a filter matches whole segments': 'GET /filesystem',
      'a declared filter has a registration': fromB('ctx.getFilterRegistration(twice) ctx.getFilterRegistration(none)'),
    },
    '6.2.5': {
      'REQUEST filters alone run on a request': 'GET /typed',
      'FORWARD filters alone run on a forward': fromB('forward(/typed)'),
      'INCLUDE filters alone run on an include': fromB('include(/typed)'),
      'ERROR filters alone run before an error page': fromB('res.sendError(418)'),
      'ASYNC filters alone run on an async dispatch': fromB('async.begin async.dispatch(/typed)'),
      'a filter with no dispatcher does not run on a forward': fromB('forward(/ordered/exact)'),
      'a forward by name runs name mappings only': fromB('forwardByName(typed)'),
      'the servlet name * matches an include by name': fromB('includeByName(c)'),
      'a filter on an include cannot set headers': at('GET /b', {
        b: 'include(/typed)',
        onInclude: 'res.setHeader(X-A, 1) req.paths chain',
      }),
    },
    '2.3.3.3': {
      'a filter without async support forbids it': at('GET /a/inner', 'async.isSupported async.begin'),
      'a filter with async support returns before the dispatch': at('GET /a', {
        f: 'chain async.isStarted',
        a: 'async.begin async.dispatch(/b)',
        b: 'note(dispatched)',
      }),
    },
  },
};
