import { setJavaPackage } from '../core/class.js';
import { nonNull } from '../core/values.js';
import type { int } from '../core/primitives.js';
import { ArrayList } from './collections/array-list.js';

export interface Observer {
  update(source: Observable, argument: unknown): void;
}

export class Observable {
  readonly #observers = new ArrayList<Observer>();
  #hasChanged = false;

  addObserver(observer: Observer): void {
    if (!this.#observers.contains(nonNull(observer))) this.#observers.add(observer);
  }

  deleteObserver(observer: Observer): void {
    this.#observers.remove(observer);
  }

  deleteObservers(): void {
    this.#observers.clear();
  }

  countObservers(): int {
    return this.#observers.size();
  }

  /** The last to be added is the first to be told. */
  notifyObservers(argument: unknown = null): void {
    if (!this.#hasChanged) return;
    this.clearChanged();
    for (const observer of [...this.#observers].reverse()) observer.update(this, argument);
  }

  hasChanged(): boolean {
    return this.#hasChanged;
  }

  protected setChanged(): void {
    this.#hasChanged = true;
  }

  protected clearChanged(): void {
    this.#hasChanged = false;
  }
}
setJavaPackage('java.util', { Observable });
