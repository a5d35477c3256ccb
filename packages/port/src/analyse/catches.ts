/**
 * Some casts, and stores into arrays, are checked less than in Java. That shows only in code that expects the
 * exception, so within its `try` the checks are made whole, or else the `catch` gets a note.
 */
import type { ClassSymbol, Type } from '../model/symbols.js';
import { type Expression, type Part, walk } from '../model/tree.js';
import { isClass, isObject, isString, isSubtype, unboxedName } from '../model/types.js';
import { formOf } from './boxes.js';
import { become, knownBox, type Note } from './flows.js';

/** Whether a cast to it refuses all that Java's does. */
function isExact(type: Type): boolean {
  if (type.kind !== 'class' || unboxedName(type)) return unboxedName(type) === 'boolean';
  return (
    !!type.symbol.source ||
    isString(type) ||
    (type.symbol.kind === 'class' && type.args.length === 0 && !type.symbol.qualifiedName.startsWith('java.util.'))
  );
}

/** What a generic method returns, or a loop takes from a collection, is cast by Java's compiler. */
function isImplicitCast(part: Part): part is Expression {
  const isGeneric =
    part.kind === 'current' ||
    (part.kind === 'call' && part.method.result.kind === 'variable' && part.method.result.name !== 'this');
  return isGeneric && part.type.kind === 'class' && !isObject(part.type) && (isExact(part.type) || !!formOf(part.type));
}

/** True if the body has casts, and all of them are now exact. */
function sharpen(body: Part, exact: Set<ClassSymbol>): boolean {
  const castExactly = (type: Type): unknown => type.kind === 'class' && type.symbol.source && exact.add(type.symbol);
  const parts = [...walk(body)];
  const unused = new Set(parts.map((part) => (part.kind === 'evaluate' ? part.value : null)));
  const casts = parts.flatMap((part) =>
    part.kind === 'convert' &&
    part.isCast &&
    !isSubtype(part.operand.type, part.type) &&
    part.operand.type.kind !== 'primitive'
      ? [part]
      : [],
  );
  const wanted = new Set(
    parts.flatMap((part) =>
      part.kind === 'declarator' && part.value?.type.kind === 'class' && !isObject(part.variable.type)
        ? [part.value]
        : part.kind === 'call'
          ? [part.target]
          : part.kind === 'forEach' && !isObject(part.variable.type)
            ? [part.value]
            : [],
    ),
  );
  for (const { type } of casts) castExactly(type);
  const implicit = parts.filter(isImplicitCast).filter((part) => wanted.has(part) && !unused.has(part));
  const isWhole = casts.every(
    ({ type, operand }) => isExact(type) || (knownBox(operand) !== null && unboxedName(type) !== null),
  );
  for (const part of implicit) {
    castExactly(part.type);
    become(part, { kind: 'intrinsic', name: 'checked', args: [{ ...part }], type: part.type, node: part.node });
  }
  return casts.length + implicit.length > 0 && isWhole;
}

/** Returns the project's types whose casts have to be exact. */
export function checkCatches(parts: readonly Part[], note: Note): Set<ClassSymbol> {
  const exact = new Set<ClassSymbol>();
  for (const part of parts) {
    if (part.kind !== 'try') continue;
    for (const { types, body } of part.catches) {
      const catches = (name: string): boolean => types.some((type) => isClass(type, `java.lang.${name}`));
      if (catches('ArrayStoreException'))
        note(body.node, 'An array takes an object of any class here, so ArrayStoreException is never thrown.');
      if (catches('ClassCastException') && !sharpen(part.body, exact))
        note(
          body.node,
          'A cast to a box, a collection, an array or an interface checks only the kind of value here. Check that this catch does not need more.',
        );
    }
  }
  return exact;
}
