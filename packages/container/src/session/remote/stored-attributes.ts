import type { Stored } from '../serial/format.js';
import type { Serializer } from '../serial/serializer.js';
import { MARK_LENGTH } from './backend.js';

/** In place of a value that nobody has asked for yet. */
const UNREAD = Symbol('unread');
/** Found without parsing: quotes in a string are escaped, and the format has no keys but its own. */
const CLASS_NAME = /\{"class":"([^"]*)"/g;
/** How many outdated objects are watched for a request that still holds them. */
const MOST_OUTDATED = 32;

/** An object that the application has been given, and may change in place. */
interface Lent {
  readonly name: string;
  readonly value: unknown;
  readonly mark: string;
  /** How it is written while it has not changed; null if it has been set, and so is to be stored in any case. */
  clean: string | null;
}

export interface Change {
  /** An update takes effect only if the attribute still has the object that was changed. */
  readonly operation: 'set' | 'update' | 'remove';
  readonly name: string;
  readonly text: string;
  /** Call it once the backend has the change. */
  confirm(): void;
}

function newMark(): string {
  return Math.floor(Math.random() * 16 ** MARK_LENGTH)
    .toString(16)
    .padStart(MARK_LENGTH, '0');
}

function jsonOf(text: string): string {
  return text.slice(MARK_LENGTH + 1);
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/**
 * The attributes of a remote session, as this process sees them. One is rebuilt when it is first asked for, and only
 * those can have changed. Only `get`, `set`, `delete`, `has` and `keys` are meant for use.
 */
export class StoredAttributes extends Map<string, unknown> {
  readonly #serializer: Serializer;
  readonly #onRead: (value: unknown) => void;
  /** What the backend was last known to hold. */
  readonly #texts = new Map<string, string>();
  readonly #lent = new Map<string, Lent>();
  readonly #removed = new Map<string, object>();
  /** Objects of which another node has since stored a newer state. */
  #outdated: Lent[] = [];

  constructor(serializer: Serializer, onRead: (value: unknown) => void = () => {}) {
    super();
    this.#serializer = serializer;
    this.#onRead = onRead;
  }

  /** The values that are in the application's hands. */
  get lentValues(): unknown[] {
    return [...this.#lent.values()].map(({ value }) => value);
  }

  override get(name: string): unknown {
    const value = super.get(name);
    return value === UNREAD ? this.#read(name) : value;
  }

  override set(name: string, value: unknown): this {
    const before = this.#lent.get(name);
    this.#removed.delete(name);
    this.#lent.set(name, {
      name,
      value,
      mark: before && before.value === value ? before.mark : newMark(),
      clean: null,
    });
    return super.set(name, value);
  }

  override delete(name: string): boolean {
    this.#lent.delete(name);
    this.#removed.set(name, {});
    return super.delete(name);
  }

  /** Takes over what other nodes have done, except where this one has a change of its own to store. */
  merge(texts: ReadonlyMap<string, string>): void {
    for (const name of new Set([...this.#texts.keys(), ...texts.keys()])) {
      const text = texts.get(name);
      if (text === this.#texts.get(name)) continue;
      if (text === undefined) this.#texts.delete(name);
      else this.#texts.set(name, text);
      const lent = this.#lent.get(name);
      if (this.#removed.has(name) || lent?.clean === null) continue;
      if (lent && text?.startsWith(lent.mark)) this.#outdated = [...this.#outdated.slice(1 - MOST_OUTDATED), lent];
      this.#revert(name);
    }
  }

  /** The classes that the unread values need, and for each value its own. */
  classNames(): { all: Set<string>; outermost: [attribute: string, name: string][] } {
    const all = new Set<string>();
    const outermost: [string, string][] = [];
    for (const [attribute, text] of this.#texts) {
      if (super.get(attribute) !== UNREAD) continue;
      for (const { 1: name, index } of text.matchAll(CLASS_NAME)) {
        all.add(name);
        if (index === MARK_LENGTH + 1) outermost.push([attribute, name]);
      }
    }
    return { all, outermost };
  }

  /**
   * What has to be written.
   * @param isWanted picks the values to look at
   * @param onRefusal hears of a value that cannot be stored; if it returns true, the stored one takes its place
   */
  changes(isWanted: (value: unknown, isSet: boolean) => boolean, onRefusal: (error: unknown) => boolean): Change[] {
    const changes = [...this.#removed].map(([name, removal]): Change => {
      const confirm = (): void => {
        this.#texts.delete(name);
        if (this.#removed.get(name) === removal) this.#removed.delete(name);
      };
      return { operation: 'remove', name, text: '', confirm };
    });
    const owners = new Map<object, string>();
    for (const lent of [...this.#outdated, ...this.#lent.values()]) {
      const { name, value, clean } = lent;
      if ((clean !== null && !isObject(value)) || !isWanted(value, clean === null)) continue;
      try {
        const json = this.#write(name, value, owners);
        if (json !== clean) changes.push(this.#change(lent, json));
      } catch (error) {
        if (!onRefusal(error)) continue;
        this.#outdated = this.#outdated.filter((other) => other !== lent);
        if (this.#lent.get(name) === lent) this.#revert(name);
      }
    }
    return changes;
  }

  /** Lets go of the objects, so that the next request finds the same on this node as on any other. */
  forget(): void {
    this.#outdated = [];
    for (const { name, clean } of this.#lent.values()) if (clean !== null) this.#revert(name);
  }

  /** Gives up the changes that have not been stored. */
  discard(): void {
    this.#outdated = [];
    for (const name of [...this.#lent.keys(), ...this.#removed.keys()]) this.#revert(name);
    this.#removed.clear();
  }

  #change(lent: Lent, json: string): Change {
    const { name } = lent;
    const text = `${lent.mark} ${json}`;
    const confirm = (): void => {
      lent.clean = json;
      // What became of an outdated object's change shows at the next load.
      if (this.#lent.get(name)?.value === lent.value) this.#texts.set(name, text);
    };
    return { operation: lent.clean === null ? 'set' : 'update', name, text, confirm };
  }

  #revert(name: string): void {
    this.#lent.delete(name);
    if (this.#texts.has(name)) super.set(name, UNREAD);
    else super.delete(name);
  }

  #write(name: string, value: unknown, owners?: Map<object, string>): string {
    const writer = this.#serializer.writer();
    const json = JSON.stringify(writer.write(name, value));
    for (const object of owners ? writer.changeable : []) {
      const owner = owners!.get(object) ?? name;
      owners!.set(object, owner);
      if (owner !== name)
        this.#serializer.warnOnce(
          `The session attributes "${owner}" and "${name}" share an object. In a shared store each has its own copy; to keep them one, put both in one attribute.`,
        );
    }
    return json;
  }

  #read(name: string): unknown {
    const text = this.#texts.get(name)!;
    let value: unknown;
    try {
      value = this.#serializer.reader().read(name, JSON.parse(jsonOf(text)) as Stored);
      // Not the stored text itself: a hash map may come back in another order, and that is no change.
      const clean = isObject(value) ? this.#write(name, value) : jsonOf(text);
      this.#lent.set(name, { name, value, mark: text.slice(0, MARK_LENGTH), clean });
    } catch (error) {
      // It stays stored, for a node that has the class.
      this.#serializer.warnUnreadable(name, error);
      super.delete(name);
      return undefined;
    }
    super.set(name, value);
    this.#onRead(value);
    return value;
  }
}
