/** A graph of the places that hold values. A value goes where it is assigned; what it contains is shared by all its aliases. */

export class Cell<Token> {
  #next: Cell<Token>[] = [];
  #listeners: ((token: Token) => void)[] = [];
  #contents: Cell<Token> | null = null;
  /** The cell that this one has been merged into. */
  #leader: Cell<Token> = this;
  #seen: Set<unknown> | null = null;

  /** The elements of an array or a collection, or the arguments and results of a function, at any depth. */
  get #inside(): Cell<Token> {
    let cell = (this.#contents ??= new Cell());
    while (cell.#leader !== cell) cell = cell.#leader = cell.#leader.#leader;
    return cell;
  }

  /** The two are aliases, as far as what they contain goes. */
  shareContents(other: Cell<Token> | null): void {
    if (!other || other.#inside === this.#inside) return;
    const [small, large] = [this.#inside, other.#inside].sort((a, b) => a.#next.length - b.#next.length);
    for (const cell of small.#next) large.#next.push(cell);
    small.#next = [];
    small.#leader = large;
  }

  assign(value: Cell<Token> | null): void {
    if (!value) return;
    value.#next.push(this);
    this.shareContents(value);
  }

  store(value: Cell<Token> | null): void {
    if (!value) return;
    this.shareContents(value);
    value.#next.push(this.#inside);
  }

  /** `store`, of a value whose own contents nobody reaches by this way. */
  admit(value: Cell<Token>): void {
    value.#next.push(this.#inside);
  }

  loadInto(target: Cell<Token> | null): void {
    if (!target) return;
    this.shareContents(target);
    this.#inside.#next.push(target);
  }

  listen(listener: (token: Token) => void): void {
    this.#listeners.push(listener);
  }

  /** Sends a token wherever this cell's values go. Of tokens with the same `key`, a cell takes only the first. */
  send(token: Token, key: unknown): void {
    const queue: Cell<Token>[] = [this];
    for (let cell of queue) {
      while (cell.#leader !== cell) cell = cell.#leader;
      if (cell.#seen?.has(key)) continue;
      (cell.#seen ??= new Set()).add(key);
      for (const listener of cell.#listeners) listener(token);
      for (const next of cell.#next) queue.push(next);
    }
  }
}
