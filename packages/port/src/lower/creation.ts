/** `new`. */
import type { Construction, Expression } from '../model/tree.js';
import { descendsFrom, isObject, mentions } from '../model/types.js';
import * as ts from '../output/build.js';
import { lowerArguments } from './arguments.js';
import { lowerAnonymousClass } from './classes.js';
import { tagOf } from './constructor-tags.js';
import { type Context, temporary } from './context.js';
import { lower } from './expressions.js';
import { typeArguments } from './types.js';
import { firstUse, hasEffects } from './waiting.js';

type Made = Construction & Expression;

/** With what the constructor takes before the arguments that Java has. */
export function constructorArguments(made: Made, context: Context, leading?: ts.Expression): ts.Expression[] {
  const tag = made.method && tagOf(made.method);
  const hidden =
    leading ??
    (made.outer && made.symbol.source?.outer?.source!.nesting !== 'page' ? lower(made.outer, context) : null);
  return [
    ...(hidden ? [hidden] : []),
    ...(tag ? [ts.member(context.module.classOf(made.symbol), tag)] : []),
    ...lowerArguments(made, context),
  ];
}

function explicitTypes({ symbol, type, node, args }: Made, context: Context): ts.Type[] {
  // For `HashMap::new` among a collector's lambdas, TypeScript would settle on `unknown`.
  if (node.type === 'method_reference' && symbol.library && descendsFrom(symbol, 'java.util.Map') && args.length === 0)
    return symbol.header.variables.map(() => ts.ANY);
  const isRaw = node.type === 'object_creation_expression' && !node.find('type')?.child('type_arguments');
  if (isRaw && args.length > 0) return symbol.header.variables.map(() => ts.ANY);
  const isKnown =
    type.kind === 'class' &&
    node.find('type')?.child('type_arguments')?.children.length &&
    !mentions(type, ({ kind }) => kind === 'open');
  return isKnown ? typeArguments(type, context) : [];
}

function creation(made: Made, args: ts.Expression[], context: Context, ready?: ts.Expression | null): ts.Expression {
  const { module } = context;
  if (made.body) return ts.construct(lowerAnonymousClass(made.body, args.length, context), args);
  if (isObject(made.type)) return ts.object([]);
  const named = module.classOf(made.symbol);
  const isAhead = context.laziness.precedesArguments(made, context.symbol) && !context.waiting.firstUseAt(made);
  const callee = ready ?? (isAhead ? module.call('initialize', named) : named);
  return ts.construct(callee, args, explicitTypes(made, context));
}

/** For a constructor that waits. */
function awaitedCreation(made: Made, given: ts.Expression[], context: Context): ts.Expression {
  const { routine, waiting, module } = context;
  // The function that makes it cannot wait, and may run twice. Arguments to which that matters are worked out before.
  const isEarly = [...made.args, ...(made.outer ? [made.outer] : [])].some(
    (each) => waiting.waitsWithin(routine, each) || (waiting.constructsAgain(made.symbol) && hasEffects(each)),
  );
  const setup: ts.Expression[] = [];
  const args = given.map((value) => {
    if (!isEarly || value.kind === 'string' || value.kind === 'arrow') return value;
    const held = temporary(context, 'argument', ts.ANY);
    const isSpread = value.kind === 'prefix' && value.operator === '...';
    setup.push(ts.assign(held, isSpread ? value.operand : value));
    return isSpread ? ts.spread(held) : held;
  });
  return ts.sequence([...setup, ts.awaited(module.call('construct', ts.arrow([], creation(made, args, context))))]);
}

export function lowerNew(made: Made, context: Context): ts.Expression {
  const constantName = made.node.type === 'enum_constant' ? ts.string(made.node.get('name').text) : undefined;
  const args = constructorArguments(made, context, constantName);
  const ready = firstUse(made, context);
  const waits = context.waiting.waitsAt(made);
  if (!waits && !made.body) return creation(made, args, context, ready);
  const value = (waits ? awaitedCreation : creation)(made, args, context);
  return ready ? ts.sequence([ready, value]) : value;
}
