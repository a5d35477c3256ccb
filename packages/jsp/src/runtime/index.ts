/** What generated code knows as `$rt`. */
import type { Awaitable } from '@nodelet/servlet-api';
import type { JspWriter } from '../api/jsp-writer.js';
import { type Context, VISIT } from './context.js';
import * as dispatch from '../api/dispatch.js';
import type { Out } from './writers.js';

export { asThrowable } from '@nodelet/java/internal/lang';
export { stringOf } from '@nodelet/java/internal/values';
export { initialized, instantiate } from '@nodelet/java/internal/waiting';
export { SkipPageException } from '../api/exceptions.js';
export { TagAdapter } from '../api/tag-support.js';
export { importUrl } from '../jstl/core/import.js';
export { COUNTING, Loop, LoopStatus, tokens } from '../jstl/core/loop.js';
export * from '../jstl/core/urls.js';
export * from '../jstl/core/values.js';
export { awaiting, resumed } from './awaits.js';
export * from './beans.js';
export { Fragment } from './fragment.js';
export { TagFileHandler } from './tag-file.js';
export { withParameters } from '../jstl/core/url-coding.js';

export function include(context: Context, path: string, flush: boolean): Awaitable {
  return dispatch.include(context[VISIT], path, flush);
}

export function forward(context: Context, path: string): Awaitable {
  return dispatch.forward(context[VISIT], path);
}

/** Goes back to an outer writer, after an error has left some bodies open. */
export function restore(context: Context, out: JspWriter): JspWriter {
  return (context[VISIT].output.current = out as Out);
}
