/** A whole number of 32 bits. */
export type int = number;
/** A whole number of 64 bits. One that no `number` holds is a `bigint` at run time. `Long.MAX_VALUE` is 2 ** 63. */
export type long = number;
export type short = number;
export type byte = number;
export type double = number;
export type float = number;
/** A string of one UTF-16 unit. */
export type char = string;
