import { Exception, type Throwable } from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';

export class JspException extends Exception {
  /** @deprecated Use `getCause`. */
  getRootCause(): Throwable | null {
    return this.getCause();
  }
}

export class JspTagException extends JspException {}

/** Thrown by a simple tag handler to end the page that called it. It is not an error. */
export class SkipPageException extends JspException {}

setJavaPackage('jakarta.servlet.jsp', { JspException, JspTagException, SkipPageException });
