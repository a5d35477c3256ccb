import type { Writer } from '@nodelet/java';
import type { Awaitable } from '@nodelet/servlet-api';
import { andFinally } from '@nodelet/servlet-api/internal/awaitable';
import { JspException } from '../api/exceptions.js';
import { JspFragment } from '../api/tag.js';
import { type Context, VISIT } from './context.js';
import type { Steps } from './output.js';
import type { Out } from './writers.js';

export class Fragment extends JspFragment {
  readonly #context: Context;
  readonly #steps: (out: Out) => Steps;

  constructor(context: Context, steps: (out: Out) => Steps) {
    super();
    this.#context = context;
    this.#steps = steps;
  }

  getJspContext(): Context {
    return this.#context;
  }

  invoke(writer: Writer | null = null): Awaitable {
    const { output } = this.#context[VISIT];
    const target = writer === output.current ? null : writer;
    return output.inOrder(this.#context, () => this.#run(target), target === null ? undefined : complain);
  }

  #run(target: Writer | null): Awaitable {
    const { output } = this.#context[VISIT];
    const before = output.current;
    return andFinally(
      () => output.run(this.#steps(target === null ? before : output.push(target))),
      () => void (output.current = before),
    );
  }
}

function complain(): never {
  throw new JspException(
    'A tag handler ran its body into a writer, and went on while the body was still waiting for something. ' +
      'Make doTag async, and await invoke().',
  );
}
