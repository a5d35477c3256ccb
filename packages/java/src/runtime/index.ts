/** What translated Java needs of the language itself. */
export { doubleToString, floatToString } from '../core/numbers.js';
export { compare, equals, hashCode, nonNull, stringOf as str } from '../core/values.js';
export { javaInterface, setJavaName } from '../core/class.js';
export type * from '../core/primitives.js';
export { iterate } from '../util/collections/iterator.js';
export * from '../core/arithmetic.js';
export * from '../core/arrays.js';
export * from './bridges.js';
export * from './class-initialization.js';
export * from './construction.js';
export * from './in-turn.js';
export * from './objects.js';
export * from './stubs.js';
export { localClass } from '../core/run-time-classes.js';
export { lockNow, synchronized } from '../threads/monitor.js';
export { holding } from '../core/array-types.js';
export { caught } from '../core/caught.js';
export * from './casts.js';
