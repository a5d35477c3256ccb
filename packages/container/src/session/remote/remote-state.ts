import { type Awaitable, HttpSessionActivationListener } from '@nodelet/servlet-api';
import { inPairs } from '../serial/kind.js';
import type { Serializer } from '../serial/serializer.js';
import { SessionState } from '../session-store.js';
import { FORMAT_VERSION } from './backend.js';
import { StoredAttributes } from './stored-attributes.js';

const ATTRIBUTE = 'a:';
const NOTE = 'n:';

/** The hash of a session, taken apart. */
export interface Fields {
  readonly plain: Map<string, string>;
  readonly attributes: Map<string, string>;
  readonly notes: Map<string, string>;
}

/** Half of a surrogate pair would not survive as UTF-8. */
function escapeName(name: string): string {
  return name.replace(/[%\p{Cs}]/gu, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function unescapeName(name: string): string {
  return name.replace(/%([0-9a-f]{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function fieldsOf(reply: readonly string[]): Fields {
  const fields: Fields = { plain: new Map(), attributes: new Map(), notes: new Map() };
  inPairs(reply, (key, text) => {
    const field = key as string;
    const group = field.startsWith(ATTRIBUTE) ? fields.attributes : field.startsWith(NOTE) ? fields.notes : null;
    (group ?? fields.plain).set(group ? unescapeName(field.slice(2)) : field, text as string);
  });
  return fields;
}

/** What one call of the backend's `save` is to write. */
export interface Batch {
  /** Empty unless it has changed. */
  readonly id: string;
  readonly operations: string[];
  /** Why values had to be left out. */
  readonly refusals: unknown[];
  confirm(): void;
}

/** A session that is kept elsewhere. The requests that use it at one time in this process share this object. */
export class RemoteState extends SessionState {
  /** Its first id. */
  readonly key: string;
  declare readonly attributes: StoredAttributes;
  declare notes: StoredAttributes;
  /** `removing` lasts from `invalidate` until the backend has been told. */
  phase: 'new' | 'stored' | 'removing' | 'gone' = 'new';
  /** The backend has handed it to this process to be ended. */
  hasExpired = false;
  /**
   * It holds changes that were reported as failed. Written later, they could undo what has been acknowledged since, and
   * they cannot be told from those of the other requests that are using it, which therefore fail too.
   */
  isTainted = false;
  /** When its deadline was last put off. */
  touchedAt = performance.now();
  /** The write under way, and the one that waits for it on behalf of all who have asked since. */
  writing: Promise<void> | null = null;
  queued: Promise<void> | null = null;
  readonly #serializer: Serializer;
  #storedId = '';
  #storedTimeout: number | null = null;
  #activating: Promise<void>[] = [];

  constructor(key: string, creationTime: number, maxInactiveInterval: number, serializer: Serializer) {
    super(key, creationTime, maxInactiveInterval, new StoredAttributes(serializer, (value) => this.#wake(value)));
    this.key = key;
    this.notes = new StoredAttributes(serializer);
    this.#serializer = serializer;
  }

  /** It has an id that the backend has not heard of yet. */
  get isRenamed(): boolean {
    return this.phase === 'stored' && this.id !== this.#storedId;
  }

  get activationListeners(): unknown[] {
    return this.attributes.lentValues.filter((value) => value instanceof HttpSessionActivationListener);
  }

  /** The backend decides, as it knows of the other nodes. */
  override isExpired(): boolean {
    return this.hasExpired;
  }

  merge({ plain, attributes, notes }: Fields): void {
    const timeout = Number(plain.get('timeout'));
    if (this.#storedTimeout === null || this.maxInactiveInterval === this.#storedTimeout)
      this.maxInactiveInterval = timeout;
    if (!this.isRenamed) this.id = plain.get('id')!;
    this.#storedId = plain.get('id')!;
    this.#storedTimeout = timeout;
    this.lastAccessedTime = Number(plain.get('accessed'));
    this.isNew = false;
    this.phase = 'stored';
    this.touchedAt = performance.now();
    this.attributes.merge(attributes);
    this.notes.merge(notes);
  }

  /** Once no request is using it, it is good again for an application that has kept it. */
  discardChanges(): void {
    this.id = this.#storedId;
    this.maxInactiveInterval = this.#storedTimeout!;
    this.attributes.discard();
    this.notes.discard();
    this.isTainted = false;
  }

  /** Does all that `getAttribute` could not wait for: loads classes, and activates listeners. */
  async prepare(): Promise<void> {
    const { classes } = this.#serializer;
    const { all, outermost } = this.attributes.classNames();
    await this.#serializer.load(all);
    for (const [attribute, name] of outermost)
      if (classes.find(name)?.prototype instanceof HttpSessionActivationListener) this.attributes.get(attribute);
    if (this.#activating.length > 0) await Promise.all(this.#activating);
    this.#activating = [];
  }

  /** In the midst of a request, only what has been set is looked at, and a value may not be finished yet. */
  batch(isMidway: boolean): Batch {
    const { id, maxInactiveInterval: timeout } = this;
    const operations: string[] = [];
    const refusals: unknown[] = [];
    if (this.phase === 'new')
      operations.push('set', 'version', FORMAT_VERSION, 'set', 'created', String(this.creationTime));
    if (timeout !== this.#storedTimeout)
      operations.push('set', 'timeout', String(Number.isFinite(timeout) ? timeout : 0));
    const changesOf = (values: StoredAttributes, prefix: string): (() => void)[] =>
      values
        .changes(
          (value, isSet) => !isMidway || (isSet && !(value instanceof HttpSessionActivationListener)),
          (error) => !isMidway && refusals.push(error) > 0,
        )
        .map((change) => {
          operations.push(change.operation, prefix + escapeName(change.name), change.text);
          return () => change.confirm();
        });
    const confirmations = [...changesOf(this.attributes, ATTRIBUTE), ...changesOf(this.notes, NOTE)];
    const confirm = (): void => {
      if (this.phase === 'new') this.phase = 'stored';
      if (newId !== '') this.#storedId = id;
      if (isTimeoutNew) this.#storedTimeout = timeout;
      this.touchedAt = performance.now();
      for (const each of confirmations) each();
    };
    const newId = id === this.#storedId ? '' : id;
    const isTimeoutNew = timeout !== this.#storedTimeout;
    return { id: newId, operations, refusals, confirm };
  }

  #wake(value: unknown): void {
    const work: Awaitable = this.#serializer.tell('sessionDidActivate', this, [value]);
    if (work) this.#activating.push(work);
  }
}
