/** The operations that the language, not a class, provides. */
import { elementName } from '../analyse/arrays.js';
import { langType } from '../library/library.js';
import type { Type } from '../model/symbols.js';
import type { Expression } from '../model/tree.js';
import { OPEN, unboxedName } from '../model/types.js';
import * as ts from '../output/build.js';
import type { Context } from './context.js';
import { checkedCast } from './conversions.js';
import { lower } from './expressions.js';
import { isNeverNull } from './facts.js';
import { printable } from './strings.js';
import { isBytes } from './types.js';
import { firstUse } from './waiting.js';

/** What `Long.hashCode` is to be given for a value that may be a box. */
function hashedLong(given: Expression, value: ts.Expression, context: Context): ts.Expression {
  const typed = unboxedName(given.type) ? value : ts.as(value, context.module.typeAlias('long'));
  const written = given.kind === 'convert' ? given.operand : given;
  if (written.type.kind === 'primitive') return value;
  return isNeverNull(written, context) ? typed : ts.binary(typed, '??', ts.number(0));
}

function loadClass(name: ts.Expression, { module }: Context): ts.Expression {
  // A page has no `import()`. Its compiler gives it this name.
  if (module.path === null) return ts.awaited(module.call('classForName', name, ts.name('$classLoader')));
  const folder = module.specifier('Class').slice(0, -'Class.js'.length);
  const load = ts.arrow([{ name: 'path' }], ts.builtIn('import', ts.template([folder, ts.name('path'), '.js'])));
  return ts.awaited(module.call('classForName', name, load));
}

export function lowerIntrinsic(value: Expression & { kind: 'intrinsic' }, context: Context): ts.Expression {
  const { name, args } = value;
  const { module } = context;
  if (name === 'printable') return printable(args[0], context);
  const [first, second] = args.map((argument) => lower(argument, context));
  const lang = (simpleName: string): ts.Expression => module.classOf(langType(simpleName).symbol);
  switch (name) {
    case 'length':
      return ts.member(first, 'length');
    case 'cloneArray':
      return isBytes(value.type) ? ts.builtIn('Uint8Array.from', first) : ts.invoke(first, 'slice');
    case 'values':
      return ts.invoke(first, 'values');
    case 'valueOf':
      return ts.invoke(first, 'valueOf', [second]);
    case 'compare':
      return module.call('compare', first, second);
    case 'doubleCompare':
      return ts.invoke(lang('Double'), 'compare', [first, second]);
    case 'doubleHash':
      return ts.invoke(lang('Double'), 'hashCode', [first]);
    case 'longHash':
      return ts.invoke(lang('Long'), 'hashCode', [hashedLong(args[0], first, context)]);
    case 'holding':
      return module.call('holding', ts.string(elementName((value.type as Type & { kind: 'array' }).element)), first);
    case 'checked':
      return checkedCast(first, OPEN, value.type, context);
    case 'yield':
      return ts.awaited(ts.invoke(lang('Thread'), 'yield'));
    case 'forName':
      return firstUse(value, context) ?? module.call('initialize', first);
    case 'loadClass':
      return loadClass(first, context);
    default:
      return module.call(name === 'clone' ? 'shallowClone' : name, first);
  }
}
