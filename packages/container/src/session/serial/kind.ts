export type Constructor<T = object> = { readonly prototype: T; readonly name: string };

/** How a built-in type, whose state is out of sight, is taken apart and put together. */
export interface Kind<T extends object = object> {
  /** Part of the stored format. */
  readonly name: string;
  readonly type: Constructor<T>;
  /** The arguments of the constructor, or of `create`. */
  parts?(value: T): unknown[];
  /** Turns the parts into arguments, where they differ. */
  arguments?(parts: unknown[]): unknown[];
  /** In place of the constructor. Such a kind has no fields and no subclasses. */
  create?(...parts: never[]): T;
  /** What it holds, which may refer back to it. */
  items?(value: T): unknown[];
  fill?(value: T, items: unknown[]): void;
  /** Its items are keys and values in turn. */
  readonly isMap?: boolean;
  /** It compares or hashes its items, and so needs them whole. */
  readonly isKeyed?: boolean;
  /** Own properties that are the type's business. */
  readonly internals?: readonly PropertyKey[];
}

export function kind<T extends object>(name: string, type: Constructor<T>, rest: Omit<Kind<T>, 'name' | 'type'>): Kind {
  return { name, type, ...rest };
}

/** A type that its text says all about. */
export function textKind<T extends object>(name: string, type: Constructor<T>, parse: (text: string) => T): Kind {
  return kind(name, type, { parts: (value) => [(value as { toString(): string }).toString()], create: parse });
}

export function inPairs(items: readonly unknown[], take: (key: unknown, value: unknown) => unknown): void {
  for (let i = 0; i < items.length; i += 2) take(items[i], items[i + 1]);
}

export function flatPairs(entries: Iterable<readonly [unknown, unknown]>): unknown[] {
  const items: unknown[] = [];
  for (const [key, value] of entries) items.push(key, value);
  return items;
}
