import { javaInterface } from '@nodelet/java/internal/lang';
import type { Awaitable } from './awaitable.js';
import type { ServletRequest } from './servlet-request.js';
import type { ServletResponse } from './servlet-response.js';

/** Both calls have finished on return unless something that they ran waits; then they return a promise. */
export interface RequestDispatcher {
  forward(request: ServletRequest, response: ServletResponse): Awaitable;
  include(request: ServletRequest, response: ServletResponse): Awaitable;
}

export const RequestDispatcher = Object.freeze({
  ...javaInterface<RequestDispatcher>('jakarta.servlet.RequestDispatcher', 'forward'),
  FORWARD_REQUEST_URI: 'jakarta.servlet.forward.request_uri',
  FORWARD_CONTEXT_PATH: 'jakarta.servlet.forward.context_path',
  FORWARD_MAPPING: 'jakarta.servlet.forward.mapping',
  FORWARD_PATH_INFO: 'jakarta.servlet.forward.path_info',
  FORWARD_SERVLET_PATH: 'jakarta.servlet.forward.servlet_path',
  FORWARD_QUERY_STRING: 'jakarta.servlet.forward.query_string',
  INCLUDE_REQUEST_URI: 'jakarta.servlet.include.request_uri',
  INCLUDE_CONTEXT_PATH: 'jakarta.servlet.include.context_path',
  INCLUDE_MAPPING: 'jakarta.servlet.include.mapping',
  INCLUDE_PATH_INFO: 'jakarta.servlet.include.path_info',
  INCLUDE_SERVLET_PATH: 'jakarta.servlet.include.servlet_path',
  INCLUDE_QUERY_STRING: 'jakarta.servlet.include.query_string',
  ERROR_EXCEPTION: 'jakarta.servlet.error.exception',
  ERROR_EXCEPTION_TYPE: 'jakarta.servlet.error.exception_type',
  ERROR_MESSAGE: 'jakarta.servlet.error.message',
  ERROR_METHOD: 'jakarta.servlet.error.method',
  ERROR_QUERY_STRING: 'jakarta.servlet.error.query_string',
  ERROR_REQUEST_URI: 'jakarta.servlet.error.request_uri',
  ERROR_SERVLET_NAME: 'jakarta.servlet.error.servlet_name',
  ERROR_STATUS_CODE: 'jakarta.servlet.error.status_code',
});
