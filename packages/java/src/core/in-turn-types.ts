/* eslint-disable @typescript-eslint/no-explicit-any -- the translator has checked these types as Java's */

/** A value that passes through a form of the library that waits. */
export type Given = any;

/** One of Java's functions, which may wait. */
export type MayWait = (...values: any[]) => any;
