import { elementsOf, listGet, mapEntries } from '@nodelet/java/internal/collections';
import { JspTagException } from '../../api/exceptions.js';
import type { LoopTagStatus } from '../../api/loop-tag-status.js';
import { isPlainObject } from '../../el/types.js';

/** The `items` of a `c:forEach` that has none, and only counts. */
export const COUNTING = Symbol('counting');

/** The pieces of `text` between any of the characters of `delimiters`, without empty ones. */
export function tokens(text: string | null, delimiters: string | null): string[] {
  const found: string[] = [];
  let token = '';
  for (const character of text ?? '') {
    if (!delimiters?.includes(character)) token += character;
    else if (token !== '') {
      found.push(token);
      token = '';
    }
  }
  return token === '' ? found : [...found, token];
}

function itemsOf(items: unknown): Iterable<unknown> {
  if (items == null) return [];
  if (typeof items === 'string') return tokens(items, ',');
  const elements = elementsOf(items);
  if (elements) return elements;
  if (isPlainObject(items)) return mapEntries(new Map(Object.entries(items)));
  throw new JspTagException('The "items" of c:forEach must be a collection, a map, an array, an iterator or a string.');
}

export function checkBounds(begin: number | null, end: number | null, step: number | null): void {
  if (begin !== null && begin < 0) throw new JspTagException("'begin' < 0");
  if (end !== null && end < 0) throw new JspTagException("'end' < 0");
  if (step !== null && step < 1) throw new JspTagException("'step' <= 0");
}

/** One run of `c:forEach` or `c:forTokens`. An iterator is read no further ahead than `last` needs. */
export class Loop {
  current: unknown = null;
  index: number;
  count = 0;
  readonly begin: number | null;
  readonly end: number | null;
  readonly step: number | null;
  /** The items from `#first` on, as far as they have been read; null when counting. */
  readonly #items: unknown[] | null = null;
  readonly #source: Iterator<unknown> | null = null;
  #first = 0;

  constructor(items: unknown, begin: number | null, end: number | null, step: number | null) {
    checkBounds(begin, end, step);
    this.begin = begin;
    this.end = end;
    this.step = step;
    this.index = (begin ?? 0) - (step ?? 1);
    if (items === COUNTING) return;
    const all = Array.isArray(items) ? (items as unknown[]) : itemsOf(items);
    this.#items = Array.isArray(all) ? (all as unknown[]) : [];
    if (!Array.isArray(all)) this.#source = all[Symbol.iterator]();
  }

  hasNext(): boolean {
    const index = this.index + (this.step ?? 1);
    if (this.end !== null && index > this.end) return false;
    if (this.#items === null) return this.end !== null;
    if (this.#source === null) return index < this.#items.length;
    while (this.#first + this.#items.length <= index) {
      const next = this.#source.next();
      if (next.done) return false;
      this.#first += this.#items.length;
      this.#items[0] = next.value;
    }
    return true;
  }

  next(): boolean {
    if (!this.hasNext()) return false;
    this.index += this.step ?? 1;
    this.count++;
    this.current = this.#items === null ? this.index : listGet(this.#items, this.index - this.#first);
    return true;
  }
}

export class LoopStatus implements LoopTagStatus {
  readonly #loop: Loop;

  constructor(loop: Loop) {
    this.#loop = loop;
  }

  getCurrent(): unknown {
    return this.#loop.current;
  }

  getIndex(): number {
    return this.#loop.index;
  }

  getCount(): number {
    return this.#loop.count;
  }

  isFirst(): boolean {
    return this.#loop.count === 1;
  }

  isLast(): boolean {
    return !this.#loop.hasNext();
  }

  getBegin(): number | null {
    return this.#loop.begin;
  }

  getEnd(): number | null {
    return this.#loop.end;
  }

  getStep(): number | null {
    return this.#loop.step;
  }
}
