import { Exception, type Throwable } from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';
import type { Servlet } from './servlet.js';

export class ServletException extends Exception {
  getRootCause(): Throwable | null {
    return this.getCause();
  }
}

/** Takes a servlet out of service: for good (404 from then on), or for some seconds (503 until then). */
export class UnavailableException extends ServletException {
  readonly #seconds: number | null;
  readonly #servlet: Servlet | null;

  constructor(message: string, seconds?: number);
  /** @deprecated Leave the servlet out. */
  constructor(servlet: Servlet, message: string);
  /** @deprecated Leave the servlet out. */
  constructor(seconds: number, servlet: Servlet, message: string);
  constructor(...args: (string | number | Servlet | undefined)[]) {
    super(args.find((arg) => typeof arg === 'string'));
    this.#seconds = args.find((arg) => typeof arg === 'number') ?? null;
    this.#servlet = args.find((arg) => typeof arg === 'object') ?? null;
  }

  isPermanent(): boolean {
    return this.#seconds === null;
  }

  /** -1 if it is permanent or there is no estimate. */
  getUnavailableSeconds(): number {
    return this.#seconds !== null && this.#seconds > 0 ? this.#seconds : -1;
  }

  /** @deprecated */
  getServlet(): Servlet | null {
    return this.#servlet;
  }
}
setJavaPackage('jakarta.servlet', { ServletException, UnavailableException });
