/** `String.format` and its kin, where a number's width shows and a plain number has forgotten it. */
import { knownBox } from '../analyse/flows.js';
import { initialValue, isConstant } from '../analyse/initialization.js';
import type { Call, Expression } from '../model/tree.js';
import { isString, unboxedName } from '../model/types.js';
import * as ts from '../output/build.js';
import type { Context } from './context.js';

const MASKS: Record<string, string | undefined> = { byte: '0xff', short: '0xffff' };
const SPECIFIER = /%(\d+\$|<)?[-#+ 0,(]*\d*(?:\.\d+)?([tT]?[a-zA-Z%])/g;

function textOf(value: Expression): string | null {
  if (value.kind === 'field' && isConstant(value.field) && initialValue(value.field))
    return textOf(initialValue(value.field)!);
  return value.kind === 'literal' ? String(value.value) : null;
}

/** The places of the values that a pattern prints with one of `conversions`. */
function placesIn(pattern: string, conversions: RegExp): Set<number> {
  const found = new Set<number>();
  let [next, last] = [0, 0];
  for (const [, place, conversion] of pattern.matchAll(SPECIFIER)) {
    if (conversion === '%' || conversion === 'n') continue;
    last = place === '<' ? last : place ? parseInt(place) - 1 : next++;
    if (conversions.test(conversion)) found.add(last);
  }
  return found;
}

/** The lowered arguments of a call, with each `byte`, `short` or `long` that `%x` prints brought to its own width. */
export function withWidths(call: Call & Expression, values: ts.Expression[], context: Context): ts.Expression[] {
  const { method, args, target } = call;
  if (!method.owner.library || !method.varargs || !/^(format|formatted|printf)$/.test(method.name)) return values;
  const first = method.parameters.length - 1;
  const given = method.name === 'formatted' ? target! : args[first - 1];
  const pattern = given && isString(given.type) ? textOf(given) : '';
  const unsigned = placesIn(pattern ?? '', /^[xXo]$/);
  const fractions = placesIn(pattern ?? '', /^[eEfgG]$/);
  return values.map((value, index) => {
    const argument = args[index];
    const name = (index >= first && unboxedName(knownBox(argument) ?? argument.type)) || '';
    const mask = MASKS[name];
    if (/^(byte|short|int|long)$/.test(name) && fractions.has(index - first))
      context.note(argument.node, 'Java refuses an integer for %f, %e or %g; here it is printed. Cast it to double.');
    if (name === 'long' && unsigned.has(index - first)) return context.module.call('unsignedLong', value);
    if (name === 'long' && pattern === null)
      context.note(
        argument.node,
        'If this is printed with %x or %o, a small negative value shows 32 bits here. Use Long.toHexString.',
      );
    if (mask && pattern === null)
      context.note(
        argument.node,
        `If this is printed with %x or %o, a negative value shows 32 bits here. Write "& ${mask}" after it.`,
      );
    return mask && unsigned.has(index - first) ? ts.binary(value, '&', ts.number(mask)) : value;
  });
}
