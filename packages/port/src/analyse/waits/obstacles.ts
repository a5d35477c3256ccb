/** The places where Java can block and JavaScript cannot wait: in code that the library calls for a result. */
import type { Method } from '../../model/symbols.js';
import type { Routine } from '../../model/tree.js';
import { type Node, Untranslatable } from '../../syntax/node.js';
import { type Cause, chainOf } from './chain.js';
import { conductOf, takesPromises } from './conduct.js';

export const ADVICE = 'Do what waits beforehand, in a method that can be async, and keep its result.';

export function blocked(node: Node, obstacle: string, cause: Cause): Untranslatable {
  const reason = `This call blocks, but ${obstacle} cannot wait in JavaScript. It waits for ${chainOf(cause)}.`;
  return new Untranslatable(node, reason, ADVICE);
}

/** A function is followed to where it is given to the library. Any other method may be called from anywhere in it. */
const isFixed = (method: Method): boolean =>
  !!method.owner.library && method.form !== 'function' && !takesPromises(method) && !conductOf(method).defers;

/**
 * What keeps a routine from returning a promise, if anything does.
 * @param refuser the library's method that it is given to, if it is a lambda and that cannot wait for it
 */
export function obstacleTo(routine: Routine, refuser: Method | undefined): string | null {
  if (routine.role === 'constructor' || routine.role === 'initializer') return null;
  if (refuser) return `a lambda that is given to ${refuser.name}`;
  const fixed = [routine.method!, ...(routine.method!.family?.inherited ?? [])].find(isFixed);
  return fixed ? `${fixed.name}, which the library calls,` : null;
}
