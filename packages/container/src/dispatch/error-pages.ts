import type { Throwable } from '@nodelet/java';
import { exceptionTypeNames } from '@nodelet/java/internal/exception-types';
import { asThrowable } from '@nodelet/java/internal/lang';
import { type Awaitable, RequestDispatcher, ServletException, UnavailableException } from '@nodelet/servlet-api';
import { andThen, orElse } from '@nodelet/servlet-api/internal/awaitable';
import { formatHttpDate } from '@nodelet/servlet-api/internal/http-date';
import { UTF_8 } from '@nodelet/support/charset';
import type { ErrorPageModel } from '../model/web-app.js';
import { asGet } from '../request/head.js';
import { ClientAbortException } from '../response/output.js';
import { STATUS_PAGE_TYPE, statusPage } from '../response/status-page.js';
import { RequestRefusedException } from '../settings/limits.js';
import type { Call } from './call.js';
import { addressOf, Dispatcher } from './dispatcher.js';

/** The error, then its cause, and so on. */
function causesOf(thrown: unknown): unknown[] {
  const chain = new Set([thrown]);
  for (const link of chain) if (link instanceof Error) chain.add(link.cause);
  return [...chain];
}

function refusalIn(thrown: unknown): RequestRefusedException | undefined {
  return causesOf(thrown).find((cause) => cause instanceof RequestRefusedException);
}

/** A client that leaves is not logged, and one that passes a limit gets a line without a stack. */
export function logFailure(call: Call, thrown: unknown): void {
  const refusal = refusalIn(thrown);
  if (refusal?.isLogged === false) return;
  if (refusal) call.application.log('warn', `${call.toString()}: ${refusal.message}`);
  else if (!causesOf(thrown).some((cause) => cause instanceof ClientAbortException)) {
    call.application.log('error', `${call.toString()} failed.`, thrown);
  }
}

/** Answers a request whose filter or servlet threw (Servlet 6.1, 10.9.2). */
export function showFailure(call: Call, thrown: unknown): Awaitable {
  const { output } = call;
  const isWhole = output.filled || call.isForwarded;
  // As on Tomcat, where such a response only looks committed.
  if (output.filled) output.retract();
  if (thrown instanceof UnavailableException && !output.committed) {
    if (thrown.isPermanent()) return showStatus(call, 404, thrown.getMessage());
    const seconds = thrown.getUnavailableSeconds();
    if (seconds > 0) output.head.headers.set('Retry-After', formatHttpDate(Date.now() + seconds * 1000));
    return showStatus(call, 503, thrown.getMessage());
  }
  logFailure(call, thrown);
  const error = asThrowable(thrown);
  const refusal = refusalIn(error);
  const root = error instanceof ServletException ? (error.getRootCause() ?? error) : thrown;
  const rootCause = root === thrown ? error : asThrowable(root);
  const pages = call.application.model.errorPages;
  const page = pageForException(pages, thrown) ?? pageForException(pages, root);
  const status = refusal?.status ?? 500;
  // The rest of a stalled body is not waited for a second time.
  if (status === 408 && !output.committed) output.head.headers.set('Connection', 'close');
  if (page) return show(call, page, status, error.getMessage(), rootCause);
  const fallback = pageForStatus(pages, status);
  // As on Tomcat. Applications that forget the `return` after a forward seem to work there, and their users rely on it.
  if (!fallback && !refusal && isWhole && holdsPage(call) && !call.settings.dev)
    return void (output.head.status = status);
  return show(call, fallback, status, error.getMessage(), error);
}

function holdsPage({ sentError, output }: Call): boolean {
  return !sentError && !output.committed && !output.buffer.isEmpty;
}

export function showSentError(call: Call): Awaitable {
  return showStatus(call, call.output.head.status, call.sentError?.message ?? null);
}

export function showStatus(call: Call, status: number, message: string | null): Awaitable {
  return show(call, pageForStatus(call.application.model.errorPages, status), status, message, null);
}

/** It is too late for a status. A response that was closed is whole, and stands. */
function breakOff({ output }: Call): void {
  if (!output.closed) output.abortAfterFlush();
}

function pageForStatus(pages: readonly ErrorPageModel[], status: number): ErrorPageModel | undefined {
  return (
    pages.findLast((page) => page.status === status) ??
    pages.findLast((page) => page.status === null && page.exceptionType === null)
  );
}

/** An error of the engine answers to its own name, to those of Java's exception for it, and to `Exception`. */
function typeNamesOf(thrown: unknown): string[] {
  const own = thrown instanceof Error ? exceptionTypeNames(thrown) : [];
  const java = exceptionTypeNames(asThrowable(thrown)).filter((name) => name !== 'java.lang.Throwable');
  return [...own.slice(0, 1), ...java, ...own, 'java.lang.Throwable'];
}

function pageForException(pages: readonly ErrorPageModel[], thrown: unknown): ErrorPageModel | undefined {
  for (const name of typeNamesOf(thrown)) {
    const page = pages.findLast(
      ({ exceptionType }) => exceptionType?.replace(/^javax\.(?=servlet|el)/, 'jakarta.') === name,
    );
    if (page) return page;
  }
}

/** Takes the response back from the application. Its headers stay. */
function reopen(call: Call, status: number): void {
  const { output } = call;
  call.sentError = call.writer = call.stream = null;
  output.suspended = false;
  output.buffer.clear();
  output.head.status = status;
  output.head.contentLength = -1;
  output.head.releaseEncoding();
  output.head.headers.remove('Content-Encoding');
}

function show(
  call: Call,
  page: ErrorPageModel | undefined,
  status: number,
  message: string | null,
  error: Throwable | null,
): Awaitable {
  const { output, attributes, head } = call;
  const address = page && addressOf(call.application, page.location.value);
  const fallBack = (): void => (output.committed ? breakOff(call) : showOwnPage(call, status, message, error));
  if (!address || output.closed || output.gone) return fallBack();
  const isLate = output.committed;
  if (!isLate) reopen(call, status);
  attributes.set(RequestDispatcher.ERROR_STATUS_CODE, status);
  attributes.set(RequestDispatcher.ERROR_MESSAGE, message ?? (error ? null : ''));
  attributes.set(RequestDispatcher.ERROR_EXCEPTION, error);
  attributes.set(RequestDispatcher.ERROR_EXCEPTION_TYPE, error?.constructor);
  attributes.set(RequestDispatcher.ERROR_METHOD, head.method);
  attributes.set(RequestDispatcher.ERROR_REQUEST_URI, call.uri);
  attributes.set(RequestDispatcher.ERROR_QUERY_STRING, call.query);
  attributes.set(RequestDispatcher.ERROR_SERVLET_NAME, call.route.target.name);
  call.head = asGet(head);
  const dispatcher = new Dispatcher(address.route.target, address);
  const shown = (): void => {
    // Behind what the client already has, the page is only a note, and the response must still not look whole.
    if (isLate) return output.abortAfterFlush();
    if (call.sentError)
      return output.head.status === status
        ? fallBack()
        : showOwnPage(call, output.head.status, call.sentError.message, null);
  };
  return orElse(
    () =>
      andThen(
        Dispatcher.send(dispatcher, isLate ? 'INCLUDE' : 'ERROR', call.dispatch, call.request, call.response),
        shown,
      ),
    (second) => {
      logFailure(call, second);
      fallBack();
    },
  );
}

/** What an exception says is for the log, unless it is the container's own refusal or this is development. */
function showOwnPage(call: Call, status: number, message: string | null, error: Throwable | null): void {
  const { output, settings } = call;
  const refusal = error && refusalIn(error);
  reopen(call, status);
  if (status < 400) return;
  const text = error ? (refusal?.message ?? null) : message;
  output.head.setContentType(STATUS_PAGE_TYPE);
  output.buffer.useCharset(UTF_8);
  output.writeText(statusPage(status, text, settings.dev && !refusal ? error : null));
}
