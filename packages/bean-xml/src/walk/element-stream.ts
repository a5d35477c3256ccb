import { AttributeList, type Attributes, type Tag } from './events.js';

export interface ElementSink {
  start(tag: Tag, attributes: Attributes): void;
  text(tag: Tag, text: string): void;
  end(tag: Tag): void;
}

interface OpenElement {
  readonly tag: Tag;
  /** Where its start tag stands among the waiting steps. */
  readonly position: number;
}

/**
 * Holds start tags back until something is known to be inside them, so that empty elements can be left out with no
 * look ahead: each getter runs once, and a cycle needs no special case.
 */
export class ElementStream {
  readonly #sink: ElementSink;
  readonly #open: OpenElement[] = [];
  #waiting: (() => void)[] = [];
  /** How many of the open elements have been written. */
  #written = 0;

  constructor(sink: ElementSink) {
    this.#sink = sink;
  }

  get depth(): number {
    return this.#open.length;
  }

  /** `attributes` is called if and when the element is written. */
  start(tag: Tag, attributes: () => ReadonlyMap<string, string>): void {
    this.#open.push({ tag, position: this.#waiting.length });
    this.#waiting.push(() => this.#sink.start(tag, new AttributeList(attributes())));
  }

  /** Runs a step if and when the innermost open element is written. */
  whenWritten(step: () => void): void {
    if (this.#written === this.#open.length) step();
    else this.#waiting.push(step);
  }

  /** Writes the open elements, empty or not. */
  keep(): void {
    const steps = this.#waiting;
    this.#waiting = [];
    this.#written = this.#open.length;
    for (const step of steps) step();
  }

  text(text: string): void {
    if (text === '') return;
    this.keep();
    this.#sink.text(this.#open.at(-1)!.tag, text);
  }

  /** Ends the innermost element, and tells whether it was written. */
  end(): boolean {
    const { tag, position } = this.#open.pop()!;
    if (this.#written <= this.#open.length) {
      this.#waiting.length = position;
      return false;
    }
    this.#written--;
    this.#sink.end(tag);
    return true;
  }
}
