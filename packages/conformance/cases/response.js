import { HEAD_LENGTH, UWS_505 } from './support/reasons.js';
import { at, calls, differs, errorPage, onUws } from './support/steps.js';

const framed = (run, options) => calls(run, { framing: true, ...options });
const cookie = (words) => calls(`res.addCookie(${words})`);
const redirect = (location) => at('GET /a/dir/page?q=1', `res.sendRedirect(${location})`);

export default {
  app: 'core',
  sections: {
    5.1: {
      'the buffer holds 8 KiB': calls('res.getBufferSize res.isCommitted'),
      'a body that fits the buffer gets a length': framed('out.print(é)'),
      'an empty body gets a length of zero': framed('res.getStatus'),
      'a flushed body is chunked': framed('out.print(one) res.flushBuffer out.print(two)'),
      'a flushed body on HTTP/1.0 ends with the connection': onUws(
        framed('out.print(one) res.flushBuffer out.print(two)', { request: 'GET /a HTTP/1.0' }),
        UWS_505,
        errorPage(505),
      ),
      'one byte short of the buffer does not commit': calls('bin.fill(8191) res.isCommitted res.setHeader(X-Late, 1)'),
      'a full buffer': calls('bin.fill(8192) res.isCommitted'),
      'overflowing the buffer commits': calls('bin.fill(8000) bin.fill(193) res.isCommitted res.setHeader(X-Late, 1)'),
      'overflowing the buffer through the writer commits': differs(
        calls('out.fill(8000) out.fill(193) res.isCommitted'),
        'The writer commits at 8 KiB, the size that getBufferSize reports. Tomcat has a second buffer of characters in front of it.',
        { journal: ['a: res.isCommitted() = true'] },
      ),
      'a large body arrives whole': calls('out.fill(300000) out.print(end)'),
      'a larger buffer puts off the commit': calls(
        'res.setBufferSize(20000) res.getBufferSize bin.fill(19000) res.isCommitted',
      ),
      'a smaller buffer is not granted': calls('res.setBufferSize(10) res.getBufferSize bin.fill(100) res.isCommitted'),
      'setBufferSize is refused after writing': calls('out.print(x) res.setBufferSize(20000)'),
      'setBufferSize is allowed after getWriter': calls('out.open res.setBufferSize(20000) res.getBufferSize'),
      'setBufferSize is refused after a commit': calls('res.flushBuffer res.setBufferSize(20000)'),
      'flushBuffer commits an empty response': calls(
        'res.setStatus(202) res.flushBuffer res.isCommitted res.setStatus(500) res.getStatus',
      ),
      'flushing the writer commits': calls('out.print(x) out.flush res.isCommitted'),
      'flushing the stream commits': calls('bin.print(x) bin.flush res.isCommitted'),
      'resetBuffer keeps the status and headers': calls(
        'res.setStatus(201) res.setHeader(X-A, 1) out.print(must-not-appear) res.resetBuffer out.print(new)',
      ),
      'resetBuffer keeps the choice of writer': calls('out.print(x) res.resetBuffer bin.open'),
      'reset clears status, headers, cookies and type': calls(
        'res.setStatus(201) res.setHeader(X-A, 1) res.addCookie(a, 1) res.setContentType(text/html) res.setContentLength(99) out.print(must-not-appear) res.reset out.print(new)',
      ),
      'reset frees the choice of writer or stream': calls('out.print(x) res.reset bin.print(y) res.reset out.print(z)'),
      'neither reset works after a commit': calls('out.print(kept) res.flushBuffer res.reset res.resetBuffer'),
      'the stream is refused after the writer': calls('out.open bin.open'),
      'the writer is refused after the stream': calls('bin.open out.open'),
      'the stream writes the low byte of a number': calls('bin.write(321) bin.write(-1)'),
      'the stream ends a line with CRLF, and prints null': calls('bin.println(x) bin.print(null)'),
      'the writer ends a line with LF, and prints null': calls('out.println(x) out.print(null)'),
      'the stream prints beyond ASCII': calls('bin.print(é)'),
    },
    5.2: {
      'setHeader replaces every value, in any case': calls(
        'res.addHeader(X-A, 1) res.addHeader(X-A, 2) res.setHeader(x-a, 3) res.getHeaders(X-A)',
      ),
      'addHeader keeps values apart': calls(
        'res.addHeader(X-A, 1) res.addHeader(x-a, 2) res.getHeader(X-A) res.getHeaders(X-A)',
      ),
      'headers can be read back': calls(
        'res.setHeader(X-B, 1) res.setHeader(X-A, 2) res.getHeaderNames res.containsHeader(x-b) res.containsHeader(X-C) res.getHeader(X-C) res.getHeaders(X-C)',
      ),
      'integer headers': calls('res.setIntHeader(X-A, -1) res.addIntHeader(X-A, 2)'),
      'date headers drop milliseconds': calls(
        'res.setDateHeader(X-A, 1000000000999) res.addDateHeader(X-A, 0) res.addDateHeader(X-A, -1)',
      ),
      'an empty value is sent': calls('res.setHeader(X-A, )'),
      'setHeader with null removes the header': differs(
        calls('res.setHeader(X-A, 1) res.setHeader(X-A, null)'),
        'Servlet 6.1 makes a null value remove a header. Tomcat 10.1 ignores the call.',
        { headers: { 'x-a': null } },
      ),
      'addHeader with null, and a null name, do nothing': calls('res.addHeader(X-A, null) res.setHeader(null, 1)'),
      'a line end in a value starts no new header': calls('res.setHeader(X-A, 1\r\nX-B: 2)'),
      'a value is sent as ISO-8859-1': calls('res.setHeader(X-A, André)'),
      'a value beyond ISO-8859-1': differs(
        calls('res.setHeader(X-A, 5 €) res.setHeader(X-B, 1)'),
        'Tomcat drops a header whose value is not ISO-8859-1. We send it as UTF-8, so that nothing is lost.',
        { headers: { 'x-a': Buffer.from('5 €').toString('latin1') } },
      ),
      'headers are ignored after a commit': calls(
        'res.flushBuffer res.setHeader(X-A, 1) res.addCookie(a, 1) res.setContentType(text/html) res.containsHeader(X-A) res.getContentType',
      ),
      'there is no default content type': calls('out.print(<html>) res.getContentType'),
      'Content-Type as a header is the content type': calls(
        'res.addHeader(Content-Type, text/css) res.addHeader(content-type, text/html;charset=ISO-8859-1) res.getContentType out.print(é)',
      ),
      'the content type and length are headers': calls(
        'res.setContentType(text/plain) res.setContentLength(1) res.containsHeader(Content-Type) res.containsHeader(Content-Length) res.getHeader(Content-Type) res.getHeader(Content-Length) bin.print(x)',
      ),
      'Content-Length as a header is the length': framed(
        'res.setHeader(Content-Length, 2) bin.print(ab) res.isCommitted',
      ),
      'a status that has no name': calls('res.setStatus(299) res.getStatus sign'),
      'an error status keeps the body': calls('res.setStatus(404) sign'),
      '204 has no body': framed('res.setStatus(204) res.setContentType(text/plain) out.print(must-not-appear)'),
      '205 has an empty body': framed('res.setStatus(205) out.print(must-not-appear)'),
      '304 has no body': framed('res.setStatus(304) res.setHeader(ETag, "1") out.print(must-not-appear)'),
      'HEAD keeps a declared length': at('HEAD /a', 'res.setContentLengthLong(5000000000)'),
      'HEAD of a flushed body': differs(at('HEAD /a', 'out.print(one) res.flushBuffer out.print(two)'), HEAD_LENGTH, {
        headers: { 'content-length': '6' },
      }),
    },
    5.3: {
      'a trailer follows the body': onUws(
        calls('res.setTrailer(X-Sum, 7) out.print(body)'),
        'uWebSockets.js cannot send trailers.',
        { trailers: undefined },
      ),
      'a trailer is refused after a commit': differs(
        calls('res.flushBuffer res.setTrailer(X-Sum, 7)'),
        'setTrailerFields throws after a commit, as the API documents. Tomcat accepts it.',
        { replace: true, journal: ['a: res.setTrailer(X-Sum, 7) throws IllegalStateException'] },
      ),
    },
    '3.10': {
      'a plain cookie has no attributes': cookie('a, 1'),
      'a cookie with every attribute': cookie(
        'a, 1, maxAge, 3600, path, /x, domain, Example.test, secure, true, httpOnly, true, SameSite, Lax',
      ),
      'a cookie of age zero expires at once': cookie('a, , maxAge, 0'),
      'a cookie of negative age lasts for the session': cookie('a, 1, maxAge, -5'),
      'a cookie with a null value': cookie('a, null'),
      'a cookie is not URL-encoded': cookie('a, x%20/y=z+'),
      'a cookie may be quoted': cookie('a, "x"'),
      'a cookie with a space in its value is refused': cookie('a, x y'),
      'a cookie with a semicolon in its value is refused': cookie('a, x;Secure'),
      'a cookie with a bad name is refused': cookie('a b, 1'),
      'a cookie with a leading dot in its domain is refused': cookie('a, 1, domain, .example.test'),
      'a cookie with a semicolon in its path is refused': cookie('a, 1, path, /x;y'),
      'a cookie with attributes that have no setter': cookie('a, 1, SameSite, None, Priority, High'),
      'each cookie has a header of its own': calls(
        'res.addCookie(a, 1) res.addCookie(a, 2) res.getHeaders(Set-Cookie)',
      ),
      'a cookie comes back, until it is deleted': [
        cookie('a, 1, path, /core'),
        calls('req.getCookies res.addCookie(a, , path, /core, maxAge, 0)'),
        calls('req.getCookies'),
      ],
    },
    5.5: {
      'sendError discards the body and commits': calls(
        'out.print(must-not-appear) res.sendError(403) res.isCommitted res.getStatus out.print(must-not-appear)',
      ),
      'sendError keeps headers and cookies': calls(
        'res.setHeader(X-A, 1) res.addCookie(a, 1) res.sendError(401, Who?)',
      ),
      'sendError ignores later headers and status': calls(
        'res.sendError(404) res.setHeader(X-A, 1) res.setStatus(200) res.flushBuffer',
      ),
      'sendError overrides a declared length and the stream': differs(
        calls('res.setContentLength(50) bin.print(must-not-appear) res.sendError(400)'),
        'sendError discards a declared length. Tomcat cuts its error page to that length.',
        errorPage(400),
      ),
      'sendError is refused after a commit': calls('out.print(kept) res.flushBuffer res.sendError(500)'),
      'sendError is refused a second time': calls(
        'res.sendError(404) res.sendError(500) res.sendRedirect(/x) res.reset',
      ),
      'sendError with a status that is no error': calls('res.sendError(200, fine)'),
      'sendError on HEAD has no body': at('HEAD /a', 'res.sendError(404)'),
      'a redirect to an absolute URL': redirect('https://other.test/x?y=1#z'),
      'a redirect to a path': redirect('/elsewhere'),
      'a redirect to a relative path': redirect('../next?x=1'),
      'a redirect to another host, in the same scheme': redirect('//other.test/x'),
      'a redirect is not encoded': differs(
        redirect('/two words/é%20'),
        'Browsers read a Location as UTF-8, and Tomcat sends ISO-8859-1. We percent-encode what is not ASCII.',
        { headers: { location: '/two words/%C3%A9%20' } },
      ),
      'a redirect on HTTP/1.0 is absolute': onUws(
        at('GET /a/dir/page HTTP/1.0', 'res.sendRedirect(../next)'),
        UWS_505,
        errorPage(505),
      ),
      'a redirect discards the body and commits': calls(
        'res.setHeader(X-A, 1) out.print(must-not-appear) res.sendRedirect(/x) res.isCommitted out.print(must-not-appear) res.setHeader(X-B, 1)',
      ),
      'a redirect is refused after a commit': calls('res.flushBuffer res.sendRedirect(/x)'),
    },
    5.7: {
      'reaching the declared length commits': framed(
        'res.setContentLength(3) bin.print(abc) res.isCommitted res.setHeader(X-Late, 1)',
      ),
      'an exception after the declared length is written': calls(
        'res.setContentLength(3) bin.print(abc) throw(ServletException)',
      ),
      'an exception after the declared length is written and flushed': calls(
        'res.setContentLength(3) bin.print(abc) res.flushBuffer throw(ServletException)',
      ),
      'an exception after the declared length is written and closed': calls(
        'res.setContentLength(3) bin.print(abc) bin.close throw(ServletException)',
      ),
      'an exception after a declared length larger than the buffer is written': calls(
        'res.setContentLength(20000) bin.fill(20000) throw(ServletException)',
      ),
      'an exception after more than the declared length is written': calls(
        'res.setContentLength(3) bin.print(abcdef) throw(ServletException)',
      ),
      'output beyond the declared length is dropped': framed('res.setContentLength(3) bin.print(abcdef)'),
      'a length declared after writing': framed('bin.print(abc) res.setContentLength(3) res.isCommitted'),
      'a declared length is kept for a large body': framed('res.setContentLength(20000) bin.fill(20000)'),
      'a negative length is no length': framed('res.setContentLength(5) res.setContentLength(-1) bin.print(abc)'),
      'closing the writer ends the response': framed(
        'out.print(x) out.close res.isCommitted out.print(must-not-appear) out.checkError',
      ),
      'closing the stream ends the response': framed('bin.print(x) bin.close res.isCommitted res.setHeader(X-Late, 1)'),
    },
  },
};
