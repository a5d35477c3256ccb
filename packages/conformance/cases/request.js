import { UWS_505 } from './support/reasons.js';
import { at, calls, differs, errorPage, given, onUws, post } from './support/steps.js';

const date = (value) => given({ 'X-Date': value }, 'req.getDateHeader(X-Date)');
const int = (value) => given({ 'X-Int': value }, 'req.getIntHeader(X-Int)');
const cookies = (value) => given({ Cookie: value }, 'req.getCookies');
const locales = (value) => given({ 'Accept-Language': value }, 'req.getLocale req.getLocales');
const host = (value) => given({ Host: value }, 'req.server req.getRequestURL');
const chunked = (chunks, run, options) => post('text/plain', undefined, run, { chunks, ...options });

export default {
  app: 'core',
  sections: {
    3: {
      'method, protocol and dispatcher type': at('PUT /a', 'req.getMethod req.getProtocol req.getDispatcherType'),
      'the protocol of HTTP/1.0': onUws(at('GET /a HTTP/1.0', 'req.getProtocol'), UWS_505, errorPage(505)),
      'a Host with no port means port 80': host('shop.test'),
      'a Host with a port': host('shop.test:8443'),
      'the URL leaves out port 80': host('shop.test:80'),
      'a Host that is an IPv6 address': host('[::1]:81'),
      'a Host with a port that is no number is 400': host('shop.test:eighty'),
      'HTTP/1.1 without Host is 400': host(null),
      'two Host headers are 400': host(['one.test', 'two.test']),
      'X-Forwarded headers are not trusted': given(
        { 'X-Forwarded-For': '192.0.2.1', 'X-Forwarded-Proto': 'https' },
        'req.server req.addresses',
      ),
      'the request and its connection have identifiers': differs(
        calls('req.identifiers'),
        'getProtocolRequestId is empty on HTTP/1.1, as the API documents. Tomcat gives null.',
        { reworded: ['null', "''"] },
      ),
      'no body has no length and no type': calls('req.getContentLength req.getContentType in.read'),
      'a body has its length in bytes, and its type as sent': post(
        'Text/Plain;  X=y',
        'é!',
        'req.getContentLength req.getContentType in.readAll',
      ),
      'a chunked body has no length': chunked(['one', 'two'], 'req.getContentLength in.readAll'),
      'bytes are unsigned, and the end is -1 for good': post(
        'application/octet-stream',
        Buffer.from([0, 255]),
        'in.read in.read in.read in.read',
      ),
      'the stream is finished after its last byte': post('text/plain', 'x', 'in.isFinished in.readAll in.isFinished'),
      'the stream is the same each time': post('text/plain', 'x', 'in.sameStream'),
      'readLine of the stream stops at a line end or a full array': post(
        'text/plain',
        'ab\r\ncdefg',
        'in.readLineOfBytes(9) in.readLineOfBytes(3) in.readLineOfBytes(9) in.readLineOfBytes(9)',
      ),
      'the reader knows three line ends': post('text/plain', 'a\nb\r\nc\r\rd', 'in.readLine '.repeat(6)),
      'the reader is refused after the stream': post('text/plain', 'xy', 'in.read in.readLine'),
      'the stream is refused after the reader': post('text/plain', 'x\ny', 'in.readLine in.read'),
      'a body need not be read': post('text/plain', 'x'.repeat(100_000), 'sign'),
      'a client may expect 100 Continue': at('POST /a', 'in.readAll', {
        headers: { Expect: '100-continue' },
        body: 'x',
      }),
      'two different lengths are 400': at('POST /a', 'in.readAll', {
        headers: { 'Content-Length': ['1', '2'] },
        body: 'xy',
      }),
    },
    3.3: {
      'an attribute is set, replaced and removed': calls(
        'req.setAttribute(n, 1) req.setAttribute(n, 2) req.getAttribute(n) req.removeAttribute(n) req.getAttribute(n)',
      ),
      'setting null removes an attribute': calls(
        'req.setAttribute(n1, 1) req.setAttribute(n2, 2) req.setAttribute(n1, null) req.getAttributeNames(n)',
      ),
      'an attribute needs a name': calls('req.setAttribute(null, 1)'),
      'attributes end with the request': [calls('req.setAttribute(n, 1)'), calls('req.getAttribute(n)')],
      'no attribute is there by inheritance': calls('req.getAttribute(constructor) req.getHeader(constructor)'),
    },
    3.4: {
      'header names are case-insensitive': given(
        { 'X-MiXed': 'Value' },
        'req.getHeader(x-mixed) req.getHeader(X-MIXED)',
      ),
      'a missing header': calls(
        'req.getHeader(X-No) req.getHeaders(X-No) req.getIntHeader(X-No) req.getDateHeader(X-No)',
      ),
      'an empty header is not a missing one': given(
        { 'X-Empty': '' },
        'req.getHeader(X-Empty) req.getHeaders(X-Empty)',
      ),
      'repeated headers stay apart': given({ 'X-Many': ['1', '2, 3'] }, 'req.getHeader(X-Many) req.getHeaders(X-Many)'),
      'a repeated User-Agent is kept too': given({ 'User-Agent': ['one', 'two'] }, 'req.getHeaders(User-Agent)'),
      'each header name is listed once, in order': given({ 'X-B': ['1', '2'], 'X-A': '3' }, 'req.getHeaderNames'),
      'space around a value is dropped': given({ 'X-Pad': '  a  b \t' }, 'req.getHeader(X-Pad)'),
      'a value is ISO-8859-1': given({ 'X-Name': 'André B' }, 'req.getHeader(X-Name)'),
      'a header name with an underscore and a dot': onUws(
        given({ 'X_One.two': '1' }, 'req.getHeader(X_One.two) req.getHeader(X-One.two)'),
        'Old builds of uWebSockets.js do not answer a request with a header name of more than letters, digits and hyphens.',
        { ofOldBuilds: true, replace: true, status: 0, fault: 'timed out' },
      ),
      'a header of 6 KB': given({ 'X-Long': 'v'.repeat(6000) }, 'req.getHeader(X-Long)'),
      'a negative integer header': int('-42'),
      'an integer header with a plus and zeros': int('+007'),
      'an integer header with trailing text': int('12px'),
      'an integer header beyond 32 bits': int('2147483648'),
      'an empty integer header': int(''),
      'a date header': date('Sun, 06 Nov 1994 08:49:37 GMT'),
      'a date header in the form of RFC 850': date('Sunday, 06-Nov-94 08:49:37 GMT'),
      'a date header in the form of asctime': date('Sun Nov  6 08:49:37 1994'),
      'a date header with text after it': date('Sun, 06 Nov 1994 08:49:37 GMT; length=34'),
      'an ISO date is no date header': date('1994-11-06T08:49:37Z'),
    },
    3.6: {
      'path elements with no path info': at('GET /a', 'req.paths'),
      'path elements with path info and a query': at('GET /a/x/y?q=1', 'req.paths req.getRequestURL'),
      'the URI and the query stay encoded': at('GET /a/x%20y+z?q=%20+', 'req.paths req.getRequestURL'),
      'an empty query is not a missing one': at('GET /a?', 'req.paths'),
      'an encoded context path stays encoded': at('GET /c%6Fre/a/x', 'req.paths ctx.getContextPath', {
        absolute: true,
      }),
      'a parameter on the context path': at('GET /core;v=1/a/x', 'req.paths', { absolute: true }),
    },
    3.7: {
      'path info is translated to a file': at('GET /a/files/note.txt', 'req.getPathTranslated'),
      'no path info translates to null': calls('req.getPathTranslated'),
    },
    3.9: { 'HTTP/1.1 has no server push': calls('req.newPushBuilder') },
    '3.10': {
      'no cookies is null': calls('req.getCookies'),
      'cookies keep their order and repeats': cookies('b=1; a=2; b=3'),
      'cookies from several headers': cookies(['a=1', 'b=2']),
      'cookies need no space between them': cookies('a=1;b=2;  c=3;'),
      'a cookie is not URL-decoded': cookies('a=x%20y+z'),
      'a cookie keeps its equals signs': cookies('a=YQ==; b=c=d'),
      'a quoted cookie': cookies('a="quoted"'),
      'a cookie with an empty value': cookies('a=; b=1'),
      'a cookie with no equals sign': cookies('a; b=1'),
      'a cookie with no name is dropped': cookies('=x; b=1'),
      'a cookie with a space in its value is dropped': cookies('a=x y; b=1'),
      'a cookie with a comma in its value is dropped': cookies('a=x,y; b=1'),
      'an empty Cookie header is no cookies': cookies(''),
    },
    3.12: {
      "with no Accept-Language the locale is the server's": calls('req.hasDefaultLocale'),
      'a locale has a language and a country': locales('fr-ca'),
      'locales go by quality, then by order': locales('da;q=0.5, en-GB;q=0.8, de, it;q=0.8'),
      'a locale of quality zero is left out': locales('de;q=0, fr'),
      'locales from several headers': locales(['de;q=0.5', 'fr']),
      'a locale with a script': locales('zh-Hant-TW'),
      'a wildcard among locales': locales('de, *;q=0.1'),
    },
    5.3: {
      'trailers are ready once the body is read': chunked(
        ['x'],
        'in.readAll in.isTrailerFieldsReady in.getTrailerFields',
      ),
      'a body with a length has no trailers': post(
        'text/plain',
        'x',
        'in.readAll in.isTrailerFieldsReady in.getTrailerFields',
      ),
      'a trailer does not become a header': onUws(
        chunked(['x'], 'in.readAll req.getHeader(X-Late)', { trailers: { 'X-Late': '1' } }),
        'uWebSockets.js answers 505 to a request with trailers, even though the servlet has run.',
        { status: 505, errorPage: true },
      ),
    },
  },
};
