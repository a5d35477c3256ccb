import type { Origin } from '../output/tree.js';

/** The text from `offset` to the next mark comes from `origin`, or from nowhere. */
export interface Mark {
  readonly offset: number;
  readonly origin: Origin | null;
}

/**
 * Laying code out adds and removes white space and punctuation, but no letter, digit or brace. So the nth of those is
 * the same before and after, which is how a mark finds its place again.
 */
const KEPT = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w${}]/.test(String.fromCharCode(code))));

function isKept(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);
  return code < 128 ? KEPT[code] === 1 : !/\s/.test(text[offset]);
}

/** Text that knows where each part of it comes from. */
export class MappedText {
  /** @param marks in order */
  constructor(
    readonly text: string,
    readonly marks: readonly Mark[] = [],
  ) {}

  /** Plain strings come from nowhere. */
  static join(...parts: readonly (MappedText | string)[]): MappedText {
    const marks: Mark[] = [];
    let text = '';
    for (const part of parts.map((each) => (typeof each === 'string' ? new MappedText(each) : each))) {
      if (part.text === '') continue;
      if (part.marks[0]?.offset !== 0) marks.push({ offset: text.length, origin: null });
      for (const { offset, origin } of part.marks) marks.push({ offset: text.length + offset, origin });
      text += part.text;
    }
    return new MappedText(text, marks);
  }

  /** With an origin for the parts that have none. */
  orFrom(fallback: Origin): MappedText {
    return new MappedText(
      this.text,
      this.marks.map(({ offset, origin }) => ({ offset, origin: origin ?? fallback })),
    );
  }

  slice(start: number, end = this.text.length): MappedText {
    const first = this.#markAt(start);
    const within = this.marks.slice(Math.max(first, 0), this.#markAt(end - 1) + 1);
    const marks = within.map(({ offset, origin }) => ({ offset: Math.max(offset - start, 0), origin }));
    return new MappedText(this.text.slice(start, end), marks);
  }

  /** The index of the last mark that is not after an offset, or -1. */
  #markAt(offset: number): number {
    let [low, high] = [0, this.marks.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.marks[middle].offset <= offset) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  /** The same code in another layout. */
  laidOutAs(text: string): MappedText {
    const marks: Mark[] = [];
    let [from, to] = [0, 0];
    const skipToKept = (): void => {
      while (to < text.length && !isKept(text, to)) to++;
    };
    for (const { offset, origin } of this.marks) {
      for (; from < offset; from++) {
        if (!isKept(this.text, from)) continue;
        skipToKept();
        to++;
      }
      skipToKept();
      if (to >= text.length) break;
      // Brackets and signs that open a line belong to what follows them.
      let start = to;
      while (start > 0 && text[start - 1] !== '\n' && !isKept(text, start - 1)) start--;
      if (start > 0 && text[start - 1] !== '\n') start = to;
      if (marks.at(-1)?.offset === start) marks.pop();
      marks.push({ offset: start, origin });
    }
    return new MappedText(text, marks);
  }

  /** With a change, such as escaping, made to each stretch between marks. */
  map(change: (text: string) => string): MappedText {
    let text = change(this.text.slice(0, this.marks[0]?.offset));
    const marks = this.marks.map(({ offset, origin }, index) => {
      const mark = { offset: text.length, origin };
      text += change(this.text.slice(offset, this.marks[index + 1]?.offset));
      return mark;
    });
    return new MappedText(text, marks);
  }
}
