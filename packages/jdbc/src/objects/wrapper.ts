import type { Class } from '@nodelet/java';
import { getJavaName } from '@nodelet/java/internal/lang';
import { SQLException } from '../api/exceptions.js';

/** Nothing here wraps anything, so each object unwraps to itself. */
export abstract class Wrapper {
  isWrapperFor(type: Class<unknown>): boolean {
    return this instanceof type;
  }

  unwrap<T>(type: Class<T>): T {
    if (this.isWrapperFor(type)) return this as unknown as T;
    throw new SQLException(`This object is not a ${getJavaName(type)}.`, 'HY000');
  }
}
