import { boxed, langType } from '../library/library.js';
import type { Type } from '../model/symbols.js';
import { asSuper, isNumeric, isSubtype, MARKERS, supertypes } from '../model/types.js';

/** The nearest type that has both. */
export function commonType(a: Type, b: Type): Type {
  [a, b] = [boxed(a), boxed(b)];
  if (a.kind === 'null' || a.kind === 'open') return b.kind === 'null' ? a : b;
  if (b.kind === 'open' || isSubtype(b, a)) return a;
  if (isSubtype(a, b)) return b;
  if (isNumeric(a) && isNumeric(b)) return langType('Number');
  const shared = supertypes(a).find(
    (type) => type.kind === 'class' && !MARKERS.test(type.symbol.qualifiedName) && asSuper(b, type.symbol),
  );
  return shared ?? langType('Object');
}
