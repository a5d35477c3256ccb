import type { SessionHost } from '../host.js';
import { pastLimit, type RequestRefusedException } from '../../settings/limits.js';
import { Serializer } from '../serial/serializer.js';
import { Session } from '../session.js';
import { type SessionStore, StoreUnavailableException } from '../session-store.js';
import { FORMAT_VERSION, type SessionBackend } from './backend.js';
import { type Fields, fieldsOf, RemoteState } from './remote-state.js';

/** Milliseconds between looks at the sessions of long requests. A shorter request that changes nothing is not saved. */
const HEARTBEAT = 250;
/** Expired sessions taken in one round trip, and in one sweep. */
const BATCH = 200;
const MOST_SWEPT = 10_000;
/** Anything longer that a client sends is not worth a question. */
const LONGEST_ID = 128;

const ignore = (): void => {};

/** The sessions of one application in a backend that several processes share. */
export class RemoteStore implements SessionStore {
  readonly isEmpty = false;
  readonly isLasting = true;
  size = 0;
  readonly #backend: SessionBackend;
  /** By key. Weak, so that a session is one object for as long as a request or the application holds it. */
  #known = new Map<string, WeakRef<RemoteState>>();
  readonly #collected = new FinalizationRegistry<string>(
    (key) => this.#known.get(key)?.deref() ?? this.#known.delete(key),
  );
  readonly #inUse = new Set<RemoteState>();
  #application!: SessionHost;
  #serializer!: Serializer;
  #heartbeat: NodeJS.Timeout | undefined;

  constructor(backend: SessionBackend) {
    this.#backend = backend;
  }

  open(application: SessionHost): void {
    this.#application = application;
    this.#serializer = new Serializer(application);
    this.#known = new Map();
    this.#heartbeat = setInterval(() => this.#beat(), HEARTBEAT).unref();
  }

  load(id: string): Promise<RemoteState | null> | null {
    if (id === '' || id.length > LONGEST_ID) return null;
    if (!this.#backend.isUp) throw new StoreUnavailableException();
    return this.#fetch(id);
  }

  create(id: string, now: number, timeout: number): RemoteState {
    if (!this.#backend.isUp) throw new StoreUnavailableException();
    // By the last count seen. The backend has the last word.
    if (this.size >= this.#application.settings.limits.maxSessions) throw this.#full();
    const state = this.#remember(new RemoteState(id, now, timeout, this.#serializer));
    this.#saveSoon(state);
    return state;
  }

  rename(state: RemoteState): void {
    this.#saveSoon(state);
  }

  remove(state: RemoteState): void {
    if (state.phase === 'gone') return;
    if (state.phase === 'stored') this.size = Math.max(this.size - 1, 0);
    state.phase = 'removing';
    this.#saveSoon(state);
  }

  /** One write at a time for each session, so that each knows what the one before has left. */
  save(state: RemoteState): Promise<void> {
    if (state.writing === null) return this.#startWrite(state, false);
    return (state.queued ??= state.writing.catch(ignore).then(() => {
      state.queued = null;
      return this.save(state);
    }));
  }

  async takeExpired(): Promise<RemoteState[]> {
    const states: RemoteState[] = [];
    for (let more = true; more && states.length < MOST_SWEPT && this.#backend.isUp;) {
      const reply = await this.#backend.takeExpired(BATCH).catch(ignore);
      if (!reply) break;
      const [count, taken] = reply;
      this.size = count;
      more = taken.length === BATCH;
      for (const [key, list] of taken) {
        const fields = fieldsOf(list);
        const state = fields.plain.get('version') === FORMAT_VERSION ? this.#adopt(key, fields, true) : null;
        if (state) states.push(state);
      }
    }
    for (const state of states) await state.prepare();
    return states;
  }

  async close(): Promise<RemoteState[]> {
    clearInterval(this.#heartbeat);
    await Promise.allSettled([...this.#inUse].map((state) => this.save(state)));
    this.#inUse.clear();
    return [];
  }

  async #fetch(id: string): Promise<RemoteState | null> {
    const reply = await this.#backend.load(id);
    if (reply === null) return null;
    const [key, list, expired] = reply;
    const fields = fieldsOf(list);
    const version = fields.plain.get('version');
    if (version !== FORMAT_VERSION) {
      this.#serializer.warnOnce(
        `The store has sessions in version ${version} of the format, and this Nodelet reads version ${FORMAT_VERSION}. Their requests get 503. Upgrade it, or give its URL another prefix.`,
      );
      throw new StoreUnavailableException();
    }
    const state = this.#adopt(key, fields, expired === 1);
    if (state === null) return null;
    // Listeners that are passive for a write must not be handed out.
    if (state.activationListeners.length > 0) await state.writing?.catch(ignore);
    await state.prepare();
    if (state.hasExpired) return expired === 1 ? state : null;
    // Whoever holds an id that a login has just replaced must not reach the session.
    if (state.id !== id || state.phase !== 'stored') return null;
    if (state.isTainted) throw new StoreUnavailableException();
    this.#inUse.add(state);
    return state;
  }

  /** Null if this process has invalidated it. */
  #adopt(key: string, fields: Fields, hasExpired: boolean): RemoteState | null {
    const state =
      this.#known.get(key)?.deref() ??
      this.#remember(new RemoteState(key, Number(fields.plain.get('created')), 0, this.#serializer));
    if (!Session.isLive(state)) return null;
    state.merge(fields);
    if (hasExpired) state.phase = 'gone';
    state.hasExpired = hasExpired;
    return state;
  }

  #remember(state: RemoteState): RemoteState {
    this.#known.set(state.key, new WeakRef(state));
    this.#collected.register(state, state.key);
    return state;
  }

  #full(): RequestRefusedException {
    return pastLimit(503, 'There would be more sessions than', this.#application.settings.limits, 'maxSessions');
  }

  /** A request that goes on may send its cookie early, and the next one may reach another node. */
  #saveSoon(state: RemoteState): void {
    this.#inUse.add(state);
    setImmediate(() => this.#saveMidway(state));
  }

  /** If it fails, the save at the end of the request has the same to write, and somebody to tell. */
  #saveMidway(state: RemoteState): void {
    if (state.users > 0 && state.writing === null && this.#backend.isUp) this.#startWrite(state, true).catch(ignore);
  }

  /** Keeps the sessions of long requests alive, and shows the other nodes what those have set. */
  #beat(): void {
    for (const state of this.#inUse) {
      if (state.users > 0) this.#saveMidway(state);
      else if (state.writing === null) this.#inUse.delete(state);
    }
  }

  #startWrite(state: RemoteState, isMidway: boolean): Promise<void> {
    return (state.writing = this.#writePassive(state, isMidway).finally(() => (state.writing = null)));
  }

  async #writePassive(state: RemoteState, isMidway: boolean): Promise<void> {
    const listeners = isMidway || !Session.isLive(state) ? [] : state.activationListeners;
    const isIdle = (): boolean => state.users === 0 && state.queued === null;
    // Not before `writing` is set, as a listener may set attributes.
    if (listeners.length > 0)
      await Promise.resolve().then(() => this.#serializer.tell('sessionWillPassivate', state, listeners));
    try {
      await this.#write(state, isMidway);
    } catch (error) {
      if (state.phase === 'stored' && error instanceof StoreUnavailableException && !isMidway) state.isTainted = true;
      if (state.isTainted || (state.phase !== 'stored' && isIdle())) this.#abandon(state);
      if (state.isTainted && isIdle()) state.discardChanges();
      throw error;
    } finally {
      if (!isIdle()) await this.#serializer.tell('sessionDidActivate', state, listeners);
      else if (Session.isLive(state)) for (const values of [state.attributes, state.notes]) values.forget();
    }
  }

  async #write(state: RemoteState, isMidway: boolean): Promise<void> {
    if (state.phase === 'gone') return;
    if (state.phase === 'removing') {
      [, this.size] = await this.#backend.remove(state.key);
      state.phase = 'gone';
      return;
    }
    if (state.isTainted) throw new StoreUnavailableException();
    const batch = state.batch(isMidway);
    const { id, operations, refusals } = batch;
    const timeout = state.maxInactiveInterval > 0 ? state.maxInactiveInterval * 1000 : Infinity;
    const isTouchDue = performance.now() - state.touchedAt > (isMidway ? timeout / 3 : HEARTBEAT);
    if (id !== '' || operations.length > 0 || isTouchDue) {
      const { maxSessions } = this.#application.settings.limits;
      const limit = state.phase === 'new' ? Math.min(maxSessions, Number.MAX_SAFE_INTEGER) : null;
      const saving = this.#backend.save(state.key, limit, id, operations);
      // A request that has only read is not failed for the sake of the time of its end.
      const isNeeded = id !== '' || operations.length > 0;
      let outcome;
      try {
        [outcome, this.size] = await saving;
      } catch (error) {
        if (isNeeded) throw error;
      }
      if (outcome === 'full') throw this.#full();
      if (outcome === 'gone') state.phase = 'gone';
      if (outcome === 'saved') batch.confirm();
    }
    for (const refusal of refusals.slice(1)) this.#serializer.warnOnce((refusal as Error).message);
    if (refusals.length > 0) throw refusals[0];
  }

  /** What could not be stored must not be seen by the next request, which therefore starts from what the backend has. */
  #abandon(state: RemoteState): void {
    if (this.#known.get(state.key)?.deref() === state) this.#known.delete(state.key);
    this.#inUse.delete(state);
    if (state.phase !== 'new') return;
    // Listeners have heard of its start.
    state.phase = 'gone';
    void Session.end(Session.of(state, this.#application));
  }
}
