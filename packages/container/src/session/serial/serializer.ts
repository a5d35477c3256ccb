import { initialized, waitsToInitialize } from '@nodelet/java/internal/waiting';
import { type Awaitable, HttpSessionActivationListener, HttpSessionEvent } from '@nodelet/servlet-api';
import type { SessionHost } from '../host.js';
import { Session } from '../session.js';
import type { SessionState } from '../session-store.js';
import { ClassIndex } from './class-index.js';
import { Reader } from './reader.js';
import { Writer } from './writer.js';

/** Beyond this many different warnings, as when attribute names are made up at run time, the rest are left out. */
const MOST_WARNINGS = 200;

/** What every store needs to take the attributes of one application out of the process, and back. */
export class Serializer {
  readonly classes: ClassIndex;
  readonly #application: SessionHost;
  readonly #warned = new Set<string>();

  constructor(application: SessionHost) {
    this.#application = application;
    this.classes = new ClassIndex(application.loader);
  }

  writer(): Writer {
    return new Writer(this.classes);
  }

  reader(): Reader {
    return new Reader(this.classes);
  }

  /** Makes classes ready for a reader, which cannot wait. */
  load(names: Iterable<string>): Awaitable<unknown> {
    const { classes } = this;
    const unready = [...names].filter(
      (name) => !classes.isSettled(name) || waitsToInitialize(classes.find(name) ?? null),
    );
    if (unready.length > 0) return Promise.all(unready.map((name) => this.#prepare(name)));
  }

  async #prepare(name: string): Promise<void> {
    if (!this.classes.isSettled(name)) await this.classes.load(name);
    const type = this.classes.find(name) ?? null;
    // The reader meets a failure again, and reports it with the attribute.
    if (waitsToInitialize(type)) await initialized(type!).catch(() => {});
  }

  /** Tells those of `values` that are activation listeners. */
  tell(method: keyof HttpSessionActivationListener, state: SessionState, values: readonly unknown[]): Awaitable {
    const listeners = values.filter((value) => value instanceof HttpSessionActivationListener);
    if (listeners.length === 0) return;
    const event = new HttpSessionEvent(Session.of(state, this.#application));
    return this.#application.listeners.notify(listeners, (listener) => listener[method]?.(event));
  }

  /** A fault of the application shows in every session, and is worth one line. */
  warnOnce(message: string): void {
    if (this.#warned.has(message) || this.#warned.size >= MOST_WARNINGS) return;
    this.#warned.add(message);
    this.#application.log('warn', message);
  }

  warnUnreadable(attribute: string, error: unknown): void {
    const reason = error instanceof SyntaxError ? 'it is damaged' : error instanceof Error ? error.message : error;
    this.warnOnce(`The session attribute "${attribute}" cannot be restored, and is left out: ${String(reason)}.`);
  }
}
