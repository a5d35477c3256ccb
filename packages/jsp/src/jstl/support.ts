import { setJavaPackage } from '@nodelet/java/internal/lang';
import type { Throwable } from '@nodelet/java';
import { checkBounds, COUNTING, Loop, LoopStatus } from './core/loop.js';
import type { LoopTagStatus } from '../api/loop-tag-status.js';
import type { TryCatchFinally } from '../api/tag.js';
import { TagSupport } from '../api/tag-support.js';

const SCOPES = ['page', 'request', 'session', 'application'];

/** The base of a tag like `c:if`: it runs its body if `condition()` holds, and can store the result in `var`. */
export abstract class ConditionalTagSupport extends TagSupport {
  #name: string | null = null;
  #scope = 1;

  protected abstract condition(): boolean;

  setVar(name: string): void {
    this.#name = name;
  }

  setScope(scope: string): void {
    this.#scope = Math.max(0, SCOPES.indexOf(scope.toLowerCase())) + 1;
  }

  override doStartTag(): number {
    const holds = this.condition();
    if (this.#name !== null) this.pageContext.setAttribute(this.#name, holds, this.#scope);
    return holds ? TagSupport.EVAL_BODY_INCLUDE : TagSupport.SKIP_BODY;
  }
}

/** The base of a tag like `c:forEach`. A subclass gives the items, and may set `begin`, `end` and `step`. */
export abstract class LoopTagSupport extends TagSupport implements TryCatchFinally {
  protected begin = 0;
  /** -1 for no end. */
  protected end = -1;
  protected step = 1;
  protected beginSpecified = false;
  protected endSpecified = false;
  protected stepSpecified = false;
  protected itemId: string | null = null;
  protected statusId: string | null = null;
  #loop = new Loop(COUNTING, null, null, null);

  protected abstract prepare(): void;
  protected abstract hasNext(): boolean;
  protected abstract next(): unknown;

  setVar(name: string): void {
    this.itemId = name;
  }

  setVarStatus(name: string): void {
    this.statusId = name;
  }

  getCurrent(): unknown {
    return this.#loop.current;
  }

  getLoopStatus(): LoopTagStatus {
    return new LoopStatus(this.#loop);
  }

  protected validateBegin(): void {
    checkBounds(this.begin, null, null);
  }

  protected validateEnd(): void {
    checkBounds(null, this.end, null);
  }

  protected validateStep(): void {
    checkBounds(null, null, this.step);
  }

  override doStartTag(): number {
    this.prepare();
    const begin = this.beginSpecified || this.begin !== 0 ? this.begin : null;
    const step = this.stepSpecified || this.step !== 1 ? this.step : null;
    this.#loop = new Loop(this.#items(), begin, this.end === -1 ? null : this.end, step);
    return this.#advance() ? TagSupport.EVAL_BODY_INCLUDE : TagSupport.SKIP_BODY;
  }

  override doAfterBody(): number {
    return this.#advance() ? TagSupport.EVAL_BODY_AGAIN : TagSupport.SKIP_BODY;
  }

  doCatch(error: Throwable): void {
    throw error;
  }

  doFinally(): void {
    this.#expose(null, null);
  }

  *#items(): Generator<unknown> {
    while (this.hasNext()) yield this.next();
  }

  #advance(): boolean {
    const found = this.#loop.next();
    if (found) this.#expose(this.getCurrent(), this.getLoopStatus());
    return found;
  }

  #expose(item: unknown, status: LoopTagStatus | null): void {
    if (this.itemId !== null) this.pageContext.setAttribute(this.itemId, item);
    if (this.statusId !== null) this.pageContext.setAttribute(this.statusId, status);
  }
}

setJavaPackage('jakarta.servlet.jsp.jstl.core', { ConditionalTagSupport, LoopTagSupport });
