import { caught } from '../core/caught.js';
import type { Throwable } from '../core/throwable.js';

/**
 * The end of a `try` with a resource. It gives a promise only if `close` does.
 * @param failure what the body threw, to which a failure to close is added; with null, that failure is thrown
 */
export function closeResource(resource: { close(): unknown } | null, failure: Throwable | null): void | Promise<void> {
  const failed = (thrown: unknown): void => {
    if (failure === null) throw thrown;
    failure.addSuppressed(caught(thrown));
  };
  try {
    const closing = resource?.close();
    if (closing instanceof Promise) return closing.then(() => {}, failed);
  } catch (thrown) {
    failed(thrown);
  }
}
