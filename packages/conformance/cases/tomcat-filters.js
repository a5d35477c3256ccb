import { at, FORM } from './support/steps.js';

const form = (path, type) =>
  at(`POST /a/${path}`, 'req.getCharacterEncoding req.getParameter(x)', {
    headers: { 'Content-Type': type },
    body: 'x=%C3%A9',
  });
const from = (origin, request = 'GET /a/cors', headers, options) => ({
  request,
  headers: { Origin: origin, ...headers },
  ...options,
});
const preflight = (origin, method, names, path = 'cors') =>
  from(origin, `OPTIONS /a/${path}`, {
    'Access-Control-Request-Method': method,
    'Access-Control-Request-Headers': names ?? null,
  });
const typed = (type, before = '', request = 'GET /a/expires') =>
  at(request, `${before}res.setContentType(${type}) bin.print(x)`);
const ONE = 'https://one.test';

export default {
  app: 'tomcat-filters',
  sections: {
    'Tomcat SetCharacterEncodingFilter': {
      'the encoding does not override the default of the context': form('latin', FORM),
      "the encoding does not override the client's": form('latin', `${FORM};charset=UTF-8`),
      "with ignore, the encoding overrides the client's": form('forced', `${FORM};charset=UTF-8`),
    },
    'Tomcat HttpHeaderSecurityFilter': {
      'the default headers, with no HSTS over plain HTTP': 'GET /a/secure',
      'the headers stay on an error': at('GET /a/secure', 'res.sendError(404)'),
      'SAMEORIGIN, and sniffing allowed': 'GET /a/same-origin',
      'ALLOW-FROM names its URI': 'GET /a/allow-from',
      'framing allowed': 'GET /a/frameable',
    },
    'Tomcat CorsFilter': {
      'by default no origin is allowed': from(ONE, 'GET /a/cors-default'),
      'a request with no Origin passes': 'GET /a/cors',
      'a request from the same origin passes': from('http://example.test'),
      'an allowed origin is echoed, with credentials and exposed headers': from('https://two.test'),
      'another origin is 403': from('https://three.test'),
      'an empty Origin is 403': from(''),
      'the origin null is not on the list': from('null'),
      'any origin gives a star': from(ONE, 'GET /a/cors-any'),
      'an allowed method that is not simple': from(ONE, 'PUT /a/cors'),
      'a method that is not allowed is 403': from(ONE, 'DELETE /a/cors'),
      'a POST of JSON': from(ONE, 'POST /a/cors', { 'Content-Type': 'application/json' }, { body: '{}' }),
      'a POST with no type': from(ONE, 'POST /a/cors'),
      'the request gets attributes': from(
        ONE,
        'GET /a/cors',
        {},
        {
          run: 'req.getAttribute(cors.isCorsRequest) req.getAttribute(cors.request.origin) req.getAttribute(cors.request.type)',
        },
      ),
      'a preflight is answered by the filter': preflight(ONE, 'PUT', 'x-TOKEN'),
      'a preflight with the default settings': preflight(ONE, 'POST', 'Content-Type', 'cors-any'),
      'a preflight for a method that is not allowed is 403': preflight(ONE, 'DELETE'),
      'a preflight for a header that is not allowed is 403': preflight(ONE, 'PUT', 'X-Token, X-Other'),
      'a preflight from another origin is 403': preflight('https://three.test', 'GET'),
      'OPTIONS with no requested method is no preflight': from(ONE, 'OPTIONS /a/cors-any'),
    },
    'Tomcat ExpiresFilter': {
      'a rule for the type': typed('text/css'),
      'a rule for the type ignores the charset': typed('text/css;charset=UTF-8'),
      'a rule for a type with its charset': typed('text/html;charset=UTF-8'),
      'a rule for the major type, with several durations': typed('image/png'),
      'the default rule': typed('application/json'),
      'no rule, no headers': typed('text/plain', '', 'GET /a/expires-some'),
      'a response with no body': at('GET /a/expires', 'res.setContentType(text/css)'),
      'a response that is flushed': at('GET /a/expires', 'res.setContentType(text/css) out.print(x) res.flushBuffer'),
      'max-age joins another Cache-Control': typed('text/css', 'res.setHeader(Cache-Control, private) '),
      "the servlet's own max-age stands": typed('text/css', 'res.setHeader(Cache-Control, max-age=5) '),
      "the servlet's own Expires stands": typed('text/css', 'res.setDateHeader(Expires, 0) '),
      'no-store gets no expiry': typed('text/css', 'res.setHeader(Cache-Control, no-store) '),
      'an excluded status gets no expiry': typed('text/css', 'res.setStatus(503) '),
      'a POST gets no expiry': typed('text/css', '', 'POST /a/expires'),
    },
  },
};
