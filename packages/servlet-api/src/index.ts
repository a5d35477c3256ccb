export {
  BufferedReader,
  ByteArrayInputStream,
  ByteArrayOutputStream,
  type ClassLoader,
  type Enumeration,
  Exception,
  IllegalArgumentException,
  IllegalStateException,
  InputStream,
  InputStreamReader,
  IOException,
  Locale,
  NullPointerException,
  NumberFormatException,
  OutputStream,
  OutputStreamWriter,
  PrintWriter,
  Reader,
  RuntimeException,
  StringWriter,
  Throwable,
  UnsupportedEncodingException,
  UnsupportedOperationException,
  Writer,
} from '@nodelet/java';

export * from './annotation/servlet-security.js';
export * from './annotation/web-components.js';

export * from './servlet/async-context.js';
export * from './servlet/awaitable.js';
export * from './servlet/enums.js';
export {
  ServletContextAttributeEvent,
  ServletContextAttributeListener,
  ServletContextEvent,
  ServletContextListener,
  ServletRequestAttributeEvent,
  ServletRequestAttributeListener,
  ServletRequestEvent,
  ServletRequestListener,
} from './servlet/events.js';
export * from './servlet/exceptions.js';
export * from './servlet/filter.js';
export * from './servlet/jsp-config.js';
export * from './servlet/registration.js';
export * from './servlet/request-dispatcher.js';
export * from './servlet/security-elements.js';
export * from './servlet/servlet.js';
export * from './servlet/servlet-context.js';
export { type ServletConnection, ServletRequest } from './servlet/servlet-request.js';
export * from './servlet/servlet-request-wrapper.js';
export { ServletResponse } from './servlet/servlet-response.js';
export * from './servlet/servlet-response-wrapper.js';
export * from './servlet/streams.js';

export * from './http/cookie.js';
export * from './http/http-filter.js';
export * from './http/http-servlet.js';
export * from './http/http-servlet-mapping.js';
export { HttpServletRequest, type Principal } from './http/http-servlet-request.js';
export * from './http/http-servlet-request-wrapper.js';
export { HttpServletResponse, type TrailerSupplier } from './http/http-servlet-response.js';
export * from './http/http-servlet-response-wrapper.js';
export * from './http/http-session.js';
export * from './http/part.js';
export * from './http/status-codes.js';
