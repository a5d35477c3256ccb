/** Version 1 of a stored value. A JSON string, number, boolean, null or array stands for itself. */
export type Stored = string | number | boolean | null | Stored[] | StoredObject;

export interface StoredObject {
  /** A primitive that JSON lacks. */
  readonly primitive?: 'undefined' | 'number' | 'bigint';
  readonly text?: string;
  /** An object that came earlier, counted from 0 in order of first appearance. */
  readonly ref?: number;
  /** The attribute in which it came, if that is another. */
  readonly in?: string;
  /** A class of the application, or an enum or exception of the JDK. */
  class?: string;
  constant?: string;
  /** The built-in type that it is, or that its class extends. */
  kind?: string;
  /** What makes one of that kind. */
  parts?: Stored[];
  /** Names and values in turn. */
  fields?: Stored[];
  /** Fields that are not enumerable. */
  hidden?: string[];
  /** What one of that kind holds. */
  items?: Stored[];
  /** What each `writeObject` wrote, from the topmost class down, or what `writeExternal` wrote. */
  written?: Stored[][];
  /** What `writeReplace` gave. */
  replacement?: Stored;
  frozen?: true;
}

/** The types that `ObjectOutput` and `ObjectInput` have a method for. */
export const STREAM_TYPES = ['Object', 'UTF', 'Boolean', 'Byte', 'Short', 'Int', 'Long', 'Float', 'Double'];

/** Java's ways for a class to take part in its own serialization. */
export interface Hooks {
  writeReplace?: () => unknown;
  readResolve?: () => unknown;
  writeExternal?: (output: object) => unknown;
  readExternal?: (input: object) => unknown;
  writeObject?: (output: object) => unknown;
  readObject?: (input: object) => unknown;
}
