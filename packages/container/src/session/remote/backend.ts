export const FORMAT_VERSION = '1';
/** The length of the mark that each stored value starts with. It changes when the attribute gets another object. */
export const MARK_LENGTH = 8;

/** Names and values in turn. The backend itself keeps `id` and `accessed`, and reads `timeout`, in seconds. */
export type FieldList = string[];

export interface Replies {
  load: [key: string, fields: FieldList, expired: 0 | 1] | null;
  save: [outcome: 'saved' | 'gone' | 'full', count: number];
  remove: [outcome: 'gone', count: number];
  takeExpired: [count: number, taken: [key: string, fields: FieldList][]];
}

/**
 * Keeps the sessions of one application for several processes, as strings. A session is found by its id, but written by
 * a key that never changes: a request that overlaps a login still reaches it, and cannot bring the old id back.
 *
 * Each call is atomic, and calls settle in the order in which they were made. One that fails rejects with a
 * `StoreUnavailableException`. `count` is the number of sessions afterwards.
 */
export interface SessionBackend {
  readonly isUp: boolean;
  /** Gives the fields as they were, and then puts off the deadline, or removes the session if it has expired. */
  load(id: string): Promise<Replies['load']>;
  /**
   * Changes a session, and puts off its deadline.
   * @param limit null unless the session is new, so that one that is gone stays gone; else the most there may be
   * @param id empty unless it is new or has changed
   * @param operations threes of `set`, `remove` or `update`, a field and a value. An update is a `set` if the field's
   *   value has the same mark, and otherwise nothing.
   */
  save(key: string, limit: number | null, id: string, operations: string[]): Promise<Replies['save']>;
  remove(key: string): Promise<Replies['remove']>;
  /** Removes up to `most` sessions that are past their deadline, and gives them to this caller alone. */
  takeExpired(most: number): Promise<Replies['takeExpired']>;
}
