/** `synchronized`. Between waits nothing else runs, so it needs code only where a lock is held across one. */
import { type Expression, type Part, partsOf, type Statement } from '../model/tree.js';
import * as ts from '../output/build.js';
import type { Context } from './context.js';
import { lower } from './expressions.js';
import { isPure, isSurelySet } from './facts.js';
import { lowerBody, lowerJump } from './statements.js';

/** The jumps in a part that land outside it. */
function exitsOf(part: Part): Statement[] {
  if (part.kind === 'routine') return [];
  if (['return', 'break', 'continue', 'yield'].includes(part.kind)) return [part as Statement];
  const isLoop = ['while', 'do', 'for', 'forEach'].includes(part.kind);
  return partsOf(part)
    .flatMap(exitsOf)
    .filter((jump) => {
      if (jump.kind === 'yield') return !(part.kind === 'switch' && 'type' in part);
      if (jump.kind !== 'break' && jump.kind !== 'continue') return true;
      if (jump.label) return !(part.kind === 'labeled' && part.label === jump.label);
      return !isLoop && !(jump.kind === 'break' && part.kind === 'switch');
    });
}

type Synchronized = Statement & { kind: 'synchronized' };

const isPlainLock = (lock: Expression, context: Context): boolean => isSurelySet(lock, context) && isPure(lock);

function lowerLock({ lock }: Synchronized, context: Context): ts.Expression {
  return isPlainLock(lock, context) ? lower(lock, context) : context.module.call('nonNull', lower(lock, context));
}

/** The body becomes a function, so a jump out of it returns its number, and is made again outside. */
function holding(statement: Synchronized, context: Context): ts.Statement[] {
  const { routine, locals, module } = context;
  const lock = lowerLock(statement, context);
  const run = (inner: Context, result?: ts.Type): ts.Expression =>
    module.call('synchronized', lock, ts.arrow([], lowerBody(statement.body, inner), { isAsync: true, result }));
  if (routine.body.at(-1) === statement) return [ts.returns(run(context))];
  const exits = exitsOf(statement.body);
  const inner = { ...context, exits: new Map(exits.map((jump, index) => [jump, index])) };
  if (exits.length === 0) return [ts.evaluate(ts.awaited(run(inner)))];
  const value = ts.awaited(run(inner, ts.promiseOf(ts.ANY)));
  const name = locals.fresh('outcome');
  const outcome = ts.name(name);
  const jumps = exits.map((jump, index) => {
    const again = lowerJump(jump, 'value' in jump && jump.value ? ts.member(outcome, 'value') : null, context);
    return ts.at(jump.node, ts.ifThen(ts.binary(ts.optional(outcome, 'exit'), '===', ts.number(index)), again));
  });
  return [ts.block([ts.constant(name, value), ...jumps])];
}

export function lowerSynchronized(statement: Synchronized, context: Context): ts.Statement[] {
  if (context.waiting.waitsAt(statement)) return holding(statement, context);
  const check = isPlainLock(statement.lock, context) ? [] : [ts.evaluate(lowerLock(statement, context))];
  return [ts.block([...check, ...lowerBody(statement.body, context)])];
}
