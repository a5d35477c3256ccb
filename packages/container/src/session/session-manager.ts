import { IllegalStateException } from '@nodelet/java';
import type { Awaitable, HttpSession } from '@nodelet/servlet-api';
import { andThen, inTurn, orElse } from '@nodelet/servlet-api/internal/awaitable';
import type { SessionHost } from './host.js';
import type { TrackingModeName } from '../model/web-app.js';
import { Session } from './session.js';
import { newSessionId } from './session-id.js';
import type { SessionState, SessionStore } from './session-store.js';

/** How late, in milliseconds, the listeners of a session that nobody asks for may hear of its expiry. */
const SWEEP_INTERVAL = 1000;
/** A sweep looks at every session, so a large store is swept less often: this many times its last duration apart. */
const SWEEP_SPACING = 1000;

/** The sessions of one application, from creation to expiry. */
export class SessionManager {
  readonly store: SessionStore;
  readonly #application: SessionHost;
  #timer: NodeJS.Timeout | null = null;
  #sweeping: Promise<void> | null = null;

  constructor(application: SessionHost, store: SessionStore) {
    this.#application = application;
    this.store = store;
  }

  tracksBy(mode: TrackingModeName): boolean {
    const modes = this.#application.model.session.trackingModes;
    return modes.length === 0 ? mode === 'COOKIE' : modes.some(({ value }) => value === mode);
  }

  /** A new session, in use by the caller until `release`. */
  create(): SessionState {
    const minutes = this.#application.model.session.timeoutMinutes ?? 0;
    const state = this.store.create(newSessionId(), Date.now(), minutes * 60);
    state.users++;
    return state;
  }

  /** A live session, in use by the caller until `release`. */
  acquire(id: string): Awaitable<SessionState | null> {
    return andThen(this.store.load(id), (state) => this.#use(state));
  }

  release(state: SessionState): Awaitable {
    state.users--;
    state.isNew = false;
    state.lastAccessedTime = Date.now();
    return this.save(state);
  }

  save(state: SessionState): Awaitable {
    const unfinished = Session.unfinished(state);
    if (unfinished) return unfinished.then(() => this.save(state));
    return this.store.save(state);
  }

  /** For a change that no request will store: a timer's, or that of a user who is logged out from elsewhere. */
  saveIfIdle(state: SessionState): void {
    if (state.users === 0) this.store.save(state)?.catch(this.#application.logStray);
  }

  access(id: string, consumer: (session: HttpSession) => Awaitable): Awaitable {
    return andThen(this.acquire(id), (state) => {
      if (state === null) throw new IllegalStateException('The session has been invalidated.');
      const rethrow = (error: unknown): never => {
        throw error;
      };
      const used = orElse(
        () => consumer(Session.of(state, this.#application)),
        (error) => andThen(this.release(state), () => rethrow(error)),
      );
      return andThen(used, () => this.release(state));
    });
  }

  startSweeping(delay = SWEEP_INTERVAL): void {
    this.#timer = setTimeout(() => void (this.#sweeping = this.#sweep()), delay).unref();
  }

  stopSweeping(): void {
    if (this.#timer) clearTimeout(this.#timer);
    this.#timer = null;
  }

  /** For a reload, sessions that only memory holds are left as they are. */
  async close(isReload: boolean): Promise<void> {
    // It may hold sessions whose end no other node will hear of.
    await this.#sweeping;
    if (this.store.isLasting || !isReload) await this.#end(await this.store.close());
  }

  #use(state: SessionState | null): Awaitable<SessionState | null> {
    if (state === null) return null;
    if (state.isExpired(Date.now())) {
      this.store.remove(state);
      return andThen(Session.end(Session.of(state, this.#application)), () => null);
    }
    state.users++;
    return state;
  }

  async #sweep(): Promise<void> {
    let spent = 0;
    try {
      const start = performance.now();
      const expired = this.store.takeExpired(Date.now());
      spent = performance.now() - start;
      await this.#end(await expired);
    } catch (error) {
      this.#application.log('error', 'Expired sessions could not be cleared.', error);
    }
    if (this.#timer) this.startSweeping(Math.min(Math.max(SWEEP_INTERVAL, spent * SWEEP_SPACING), 60_000));
  }

  #end(states: readonly SessionState[]): Awaitable {
    return inTurn(states, (state) => Session.end(Session.of(state, this.#application)));
  }
}
