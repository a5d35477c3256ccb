/** Which locks may be one and the same. */
import type { Call, Expression } from '../../model/tree.js';
import { descendsFrom, isObject, isSubtype } from '../../model/types.js';
import { firstValue } from '../flows.js';
import { conductOf } from './conduct.js';

export const isLocking = ({ method }: Call): boolean => method.waits === 'always' && !!conductOf(method).locks;

const isOfLock = ({ method }: Call): boolean => method.owner.qualifiedName.startsWith('java.util.concurrent.locks.');

/** The `new` that made a `Lock`, or null if that is not known. */
export function originOf(lock: Expression | null): Expression | null {
  const made = lock && firstValue(lock);
  if (made?.kind === 'call' && isOfLock(made)) return originOf(made.target);
  return made?.kind === 'new' ? made : null;
}

/** Whether it is one of the library's objects whose own methods are synchronized. */
export function locksItself(lock: Expression): boolean {
  const made = firstValue(lock);
  if (made.kind === 'call' && made.method.owner.library && made.method.name.startsWith('synchronized')) return true;
  const { type } = made;
  return (
    type.kind === 'class' &&
    ['util.Vector', 'util.Hashtable', 'lang.StringBuffer'].some((name) => descendsFrom(type.symbol, `java.${name}`))
  );
}

export function mayBeSame(a: Expression, b: Expression): boolean {
  const isOwnLock = (lock: Expression): boolean =>
    lock.kind === 'field' &&
    lock.field.initializer?.body.some((each) => each.kind === 'return' && each.value?.kind === 'new') === true &&
    isObject(lock.type);
  if (a.kind === 'field' && b.kind === 'field' && a.field === b.field) return true;
  if (a.kind === 'classLiteral' && b.kind === 'classLiteral') return isSubtype(a.of, b.of) && isSubtype(b.of, a.of);
  if (isOwnLock(a) || isOwnLock(b)) return [a, b].some((lock) => !isOwnLock(lock) && isObject(lock.type));
  // A subclass may implement any of the project's interfaces.
  const isOpen = ({ type }: Expression): boolean =>
    type.kind !== 'class' || (type.symbol.kind === 'interface' && !!type.symbol.source);
  const areObjects = a.kind !== 'classLiteral' && b.kind !== 'classLiteral';
  return (areObjects && (isOpen(a) || isOpen(b))) || isSubtype(a.type, b.type) || isSubtype(b.type, a.type);
}
