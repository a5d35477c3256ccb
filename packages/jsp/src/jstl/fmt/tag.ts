import { JString } from '@nodelet/java/lang';
import { JspTagException } from '../../api/exceptions.js';
import { PageContext } from '../../api/page-context.js';
import { BodyTagSupport } from '../../api/tag-support.js';

const SCOPES = ['page', 'request', 'session', 'application'];

/** What the formatting tags share: a value from an attribute or the body, and a result to print or to store. */
export class FormattingTag extends BodyTagSupport {
  protected variable: string | null = null;
  protected scopeId: number = PageContext.PAGE_SCOPE;
  /** Undefined if the attribute is not written. */
  protected value: unknown;

  override setValue(value: unknown): void {
    this.value = value;
  }

  setVar(name: string): void {
    this.variable = name;
  }

  setScope(name: string): void {
    if (!SCOPES.includes(name)) throw new JspTagException(`"${name}" is not a scope. Use ${SCOPES.join(', ')}.`);
    this.scopeId = SCOPES.indexOf(name) + 1;
  }

  protected valueOrBody(): unknown {
    return this.value === undefined ? JString.trim(this.bodyContent?.getString() ?? '') : this.value;
  }

  /** Stores the result if there is a `var`, and else prints it. Null removes the variable. */
  protected finish(result: unknown): number {
    if (this.variable !== null) this.pageContext.setAttribute(this.variable, result, this.scopeId);
    else if (result !== null) this.pageContext.getOut().print(result);
    return BodyTagSupport.EVAL_PAGE;
  }
}
