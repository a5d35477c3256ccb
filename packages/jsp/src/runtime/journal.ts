import { type Context, PAGE_ATTRIBUTES } from './context.js';
import { BUFFER } from './text-buffer.js';
import type { Out } from './writers.js';

/** Records what code writes and which page attributes it sets while it runs ahead of its turn, to be done again later. */
export class Journal {
  readonly #out: Out;
  readonly #context: Context;
  readonly #real: Map<string, unknown>;
  #before: Map<string, unknown>;

  constructor(out: Out, context: Context) {
    this.#out = out;
    this.#context = context;
    this.#real = context[PAGE_ATTRIBUTES];
    this.#before = new Map(this.#real);
    context[PAGE_ATTRIBUTES] = new Map(this.#real);
    out[BUFFER].hold();
  }

  /** Gives a function that repeats what has happened since the last cut. */
  cut(): () => void {
    const text = this.#out[BUFFER].take();
    const [before, after] = [this.#before, new Map(this.#context[PAGE_ATTRIBUTES])];
    this.#before = after;
    return () => {
      for (const name of before.keys()) if (!after.has(name)) this.#real.delete(name);
      for (const [name, value] of after) if (before.get(name) !== value) this.#real.set(name, value);
      if (text !== '') this.#out.write(text);
    };
  }

  /** Makes the last cut, and puts the writer and the attributes back as they were. */
  close(): () => void {
    const last = this.cut();
    this.#out[BUFFER].release();
    this.#context[PAGE_ATTRIBUTES] = this.#real;
    return last;
  }
}
