import { ALLOW, HEAD_LENGTH, PATCH, TRACE, UWS_505 } from './support/reasons.js';
import { differs, errorPage, onUws } from './support/steps.js';

const since = (date, request = 'GET /dated') => ({ request, headers: { 'If-Modified-Since': date } });
const echo = (lines) => ({
  replace: true,
  status: 200,
  headers: { 'content-type': 'message/http' },
  body: `TRACE /contract/get HTTP/1.1\r\nhost: example.test\r\n${lines}`,
});
const MODIFIED = 'Sun, 09 Sep 2001 01:46:40 GMT';

export default {
  app: 'contract',
  sections: {
    2.1: {
      'a GenericServlet is called for any method': 'MKCOL /generic',
      'a servlet needs no superclass': 'GET /bare',
      'an overridden service can pass a request to its superclass': 'GET /custom',
      'an overridden service can take a method of its own': 'PROPFIND /custom',
    },
    '2.1.1': {
      'GET calls doGet': 'GET /get',
      'POST calls doPost': 'POST /post',
      'PUT calls doPut': { request: 'PUT /resource', body: 'content' },
      'DELETE calls doDelete': 'DELETE /resource',
      'PATCH calls doPatch': differs('PATCH /patch', PATCH, { replace: true, status: 200, body: 'doPatch' }),
      'doGet is inherited': 'GET /resource',
      'GET without doGet is 405': differs('GET /post', ALLOW, { headers: { allow: 'POST, TRACE, OPTIONS' } }),
      'POST without doPost is 405': differs({ request: 'POST /get', form: 'a=1' }, ALLOW, {
        headers: { allow: 'GET, HEAD, TRACE, OPTIONS' },
      }),
      'PUT without doPut is 405': differs('PUT /get', ALLOW, { headers: { allow: 'GET, HEAD, TRACE, OPTIONS' } }),
      'DELETE without doDelete is 405': differs('DELETE /get', ALLOW, {
        headers: { allow: 'GET, HEAD, TRACE, OPTIONS' },
      }),
      'PATCH without doPatch is 405': differs('PATCH /get', PATCH, {
        status: 405,
        headers: { allow: 'GET, HEAD, TRACE, OPTIONS' },
      }),
      'an unknown method is 501': 'PROPFIND /get',
      'a method that no standard names is 501': 'FROBNICATE /get',
      'a method is case-sensitive': 'get /get',
      'HTTP/1.0 is served': onUws('GET /get HTTP/1.0', UWS_505, errorPage(505)),
      'HTTP/1.0 gets 400 in place of 405': onUws('POST /get HTTP/1.0', UWS_505, errorPage(505)),
    },
    '2.1.2': {
      'HEAD runs doGet and sends its length in bytes': 'HEAD /get',
      'HEAD of an empty body': differs('HEAD /get?size=0', HEAD_LENGTH, { headers: { 'content-length': '0' } }),
      'HEAD of more than a buffer': differs('HEAD /get?size=50000', HEAD_LENGTH, {
        headers: { 'content-length': '50000' },
      }),
      'HEAD without doGet is 405': differs('HEAD /post', ALLOW, { headers: { allow: 'POST, TRACE, OPTIONS' } }),
      'an overridden doHead sets the length': 'HEAD /custom',
      'HEAD of a GenericServlet has no body': 'HEAD /generic',
    },
    '2.1.3': {
      'OPTIONS lists GET and HEAD for doGet': differs('OPTIONS /get', TRACE, {
        headers: { allow: 'GET, HEAD, TRACE, OPTIONS' },
      }),
      'OPTIONS lists POST for doPost': differs('OPTIONS /post', TRACE, { headers: { allow: 'POST, TRACE, OPTIONS' } }),
      'OPTIONS lists inherited methods': differs('OPTIONS /resource', TRACE, {
        headers: { allow: 'GET, HEAD, PUT, DELETE, TRACE, OPTIONS' },
      }),
      'OPTIONS lists PATCH for doPatch': differs('OPTIONS /patch', PATCH, {
        headers: { allow: 'PATCH, TRACE, OPTIONS' },
      }),
      'OPTIONS of a servlet that overrides nothing': differs('OPTIONS /empty', TRACE, {
        headers: { allow: 'TRACE, OPTIONS' },
      }),
      'an overridden doOptions answers': 'OPTIONS /custom',
      'TRACE echoes the request': differs(
        { request: 'TRACE /get', headers: { 'x-probe': ['one', 'two'] } },
        TRACE,
        echo('x-probe: one\r\nx-probe: two\r\n'),
      ),
      'CONNECT does not reach a servlet': 'CONNECT /generic',
    },
    '2.1.4': {
      'TRACE leaves out credentials and cookies': differs(
        { request: 'TRACE /get', user: 'a:b', headers: { Cookie: 'a=1' } },
        TRACE,
        echo(''),
      ),
    },
    '2.1.5': {
      'getLastModified gives Last-Modified': 'GET /dated',
      'the same second is not modified': since(MODIFIED),
      'a later date is not modified': since('Mon, 10 Sep 2001 00:00:00 GMT'),
      'a second earlier is modified': since('Sun, 09 Sep 2001 01:46:39 GMT'),
      'a date in the form of RFC 850': since('Sunday, 09-Sep-01 01:46:40 GMT'),
      'a date in the form of asctime': since('Sun Sep  9 01:46:40 2001'),
      'a malformed date is ignored': since('yesterday'),
      'an unknown time of change ignores the condition': since(MODIFIED, 'GET /dated?modified=-1'),
      'a change at time zero is a known time': 'GET /dated?modified=0',
      'HEAD has Last-Modified': 'HEAD /dated',
      'HEAD ignores the condition': since(MODIFIED, 'HEAD /dated'),
      'POST ignores the condition': since(MODIFIED, 'POST /dated'),
    },
  },
};
