/** Notes on calls whose outcome in Java hangs on the class of a box, which a plain number or string has forgotten. */
import { boxed } from '../library/library.js';
import type { Type } from '../model/symbols.js';
import type { Call, Expression } from '../model/tree.js';
import { asSuper, describe, isObject, isString, unboxedName } from '../model/types.js';
import type { Context } from './context.js';

const LOOKUPS = /^(get|getOrDefault|containsKey|contains|remove|indexOf|lastIndexOf)$/;

/** The type of a value before it was converted to suit a parameter. */
export function writtenType(value: Expression): Type {
  return (value.kind === 'convert' && !value.isCast ? value.operand : value).type;
}

/** Types of one form are the same JavaScript value. */
function formOf(type: Type): string | null {
  const name = unboxedName(type) ?? '';
  if (isString(type) || name === 'char') return 'string';
  return /^(byte|short|int|long)$/.test(name) ? 'number' : null;
}

/** The two types that a call compares with `equals`. */
function compared({ method, target, args }: Call): Type[] {
  if (args.length === 0 || !isObject(method.parameters[0])) return [];
  if (method.name === 'equals') return [...(target ? [target] : []), ...args].map(writtenType);
  const held = target && LOOKUPS.test(method.name) && asSuper(target.type, method.owner)?.args[0];
  return held ? [held, writtenType(args[0])] : [];
}

export function noteMixedBoxes(call: Call & Expression, context: Context): void {
  const [a, b] = call.method.owner.library ? compared(call) : [];
  if (!b || !formOf(a) || formOf(a) !== formOf(b) || unboxedName(a) === unboxedName(b)) return;
  context.note(
    call.node,
    `In Java no ${describe(boxed(a))} equals any ${describe(boxed(b))}; here their values are compared. Check that this was meant.`,
  );
}
