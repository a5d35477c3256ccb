// The reasons that cases in several places give for departing from Tomcat 10.1.

export const PATCH = 'Servlet 6.1 adds doPatch. Tomcat 10.1 implements 6.0, to which PATCH is unknown.';
export const ALLOW = 'A 405 lists the allowed methods, as RFC 9110 (15.5.6) requires. Tomcat sends no Allow.';
export const TRACE = 'TRACE is served and listed in Allow, as HttpServlet specifies. Stock Tomcat turns it off.';
export const HEAD_LENGTH =
  'HEAD always has the true Content-Length. Tomcat leaves it out for an empty or committed body.';
export const STRICT_URI = 'Section 3.5.2 rejects this suspicious path. Stock Tomcat accepts it.';
export const UNAVAILABLE =
  'A servlet that is unavailable for a time gives 503 until that time is up (2.3.3.2). Tomcat gives 404 after the first request.';
export const ERROR_ATTRIBUTES =
  'An error page is told the type and message of an exception (10.9.1). Tomcat tells only a page that was chosen by exception-type.';
export const DISPATCHED_URI =
  'After a dispatch the URI has no dot segments, so it is the sum of the path elements (3.6). Tomcat keeps them.';
export const MATCH_VALUE =
  'getMatchValue is empty, as the API documents, where a prefix matches with nothing after it. Tomcat gives null.';
export const ASYNC_ERROR =
  'An exception in an async cycle goes to onError, then to the error page unless a listener completes (2.3.3.3). Tomcat runs the page first, or not at all.';

export const UWS_505 = 'uWebSockets.js answers 505 to all but HTTP/1.1 with a target that starts with a slash.';
