/** Library methods that stand for several of Java's overloads, in the classes that override some of them. */
import { visibleMethods } from '../analyse/families.js';
import { asWritten, type Heir } from '../analyse/merged-methods.js';
import type { Step } from '../library/delegation.js';
import type { Overload } from '../library/overloads.js';
import type { Method, Type } from '../model/symbols.js';
import type { Call, Expression } from '../model/tree.js';
import { erasure, isObject, isVoid, OPEN, primitive, primitiveName, VOID } from '../model/types.js';
import * as ts from '../output/build.js';
import { bestOption, convert } from '../resolve/conversions.js';
import { functionOf } from '../resolve/lambdas.js';
import { type Context, temporary } from './context.js';
import { adapt } from './conversions.js';
import { argumentTest, sharedNames, unboxed } from './dispatchers.js';
import { lower } from './expressions.js';
import { lowerType } from './types.js';

type Values = readonly ts.Expression[];

/** The text of a value that has lost its Java type by the time the library gets it. Null for any other. */
function printed(value: ts.Expression, type: Type, { module }: Context): ts.Expression | null {
  const name = primitiveName(type);
  if (name === 'double' || name === 'float') return module.call(`${name}ToString`, value);
  const isCharacters = type.kind === 'array' && primitiveName(type.element) === 'char';
  return isCharacters ? ts.invoke(value, 'join', [ts.string('')]) : null;
}

/** The arguments of one of Java's overloads, as the library's method takes them. */
function forLibrary({ name, parameters, declared, varargs }: Overload, args: Values, context: Context): Values {
  if (varargs) return args;
  return args.map((value, index) => {
    const [type, wanted] = [parameters[index], declared.parameters[index]];
    const text = /^(print|append)/.test(name) && isObject(wanted) && printed(value, type, context);
    return text || (adapt(value, type, bestOption(type, wanted), context) ?? value);
  });
}

function runLibrary(heir: Heir, overload: Overload, args: Values, { module }: Context): ts.Expression {
  const { scriptName } = overload;
  if (heir.hasCode(overload)) return ts.invoke(ts.SUPER, scriptName, args);
  if (scriptName === 'read' || scriptName === 'write') return piecewise(scriptName, args, { module });
  return module.call('abstractMethod', ts.string(overload.key));
}

function piecewise(name: 'read' | 'write', args: Values, { module }: Pick<Context, 'module'>): ts.Expression {
  return module.call(name === 'read' ? 'inheritedRead' : 'inheritedWrite', ts.THIS, ts.array(args));
}

function runStep(heir: Heir, from: Overload, step: Step, args: Values, context: Context): ts.Expression[] {
  if ('piecewise' in step) return [piecewise(step.piecewise, args, context)];
  if ('direct' in step) return [ts.invoke(ts.SUPER, step.direct, step.text ? [ts.string(step.text)] : [])];
  const { module } = context;
  const to = heir.find(step.calls);
  const [first, second] = args;
  const run = (...given: ts.Expression[]): ts.Expression[] => runOverload(heir, to, given, context);
  switch (step.given) {
    case 'none':
      return run();
    case 'whole':
      return run(first, ts.number(0), ts.member(first, 'length'));
    case 'text':
      return run(printed(first, from.parameters[0], context) ?? module.call('str', first));
    case 'code':
      return [...run(module.call('charCode', first)), ...(isVoid(from.result) ? [] : [ts.THIS])];
    case 'size':
      return [...run(ts.invoke(ts.THIS, 'size', []), first), ts.TRUE];
    case 'first':
      return [ts.binary(ts.sequence(run(first)), '??', second)];
    case 'same':
      return run(...(to.name === from.name ? args.map((value) => ts.as(value, ts.ANY)) : args));
  }
}

/** What Java's class does for an overload, as expressions to work out in turn. */
function runInherited(heir: Heir, overload: Overload, args: Values, context: Context): ts.Expression[] {
  const steps = heir.steps(overload.key);
  if (steps.length === 0) return [runLibrary(heir, overload, forLibrary(overload, args, context), context)];
  return steps.flatMap((step) => runStep(heir, overload, step, args, context));
}

function runOverload(heir: Heir, overload: Overload, args: Values, context: Context): ts.Expression[] {
  const { key, scriptName } = overload;
  if (!heir.families.has(key)) return runInherited(heir, overload, args, context);
  return [
    ts.invoke(ts.THIS, heir.dispatched.has(scriptName) ? context.overloads.merged.names.get(key)! : scriptName, args),
  ];
}

const returning = (steps: Values): ts.Statement[] => [...steps.slice(0, -1).map(ts.evaluate), ts.returns(steps.at(-1))];

/** What the library's method is given is in the library's terms already. */
function branchBody(heir: Heir, overload: Overload, args: Values, context: Context): ts.Statement[] {
  const isLeft = heir.effectOf(overload.key) === '';
  if (isLeft) return returning([runLibrary(heir, overload, args, context)]);
  const given = args.map(
    (value, index) => (index < overload.required && unboxed(value, overload.parameters[index])) || value,
  );
  return returning(runOverload(heir, overload, given, context));
}

function testOf(value: ts.Expression, type: Type, hasLong: boolean, context: Context): ts.Expression | null {
  if (type.kind === 'array' && primitiveName(type.element) === 'char') return ts.builtIn('Array.isArray', value);
  // The overload for `int` takes every whole number that a call does not mark as a `long`.
  return argumentTest(value, hasLong && primitiveName(type) === 'int' ? primitive('long') : type, context);
}

/** For the places where the overloads of its name and length differ. */
function testsOf(heir: Heir, overload: Overload, args: Values, context: Context): ts.Expression[] {
  const { parameters, required, scriptName } = overload;
  const rivals = heir.overloads
    .get(scriptName)!
    .filter((each) => each.varargs || overload.varargs || each.parameters.length === parameters.length);
  return parameters.slice(0, required).flatMap((type, index) => {
    const others = rivals.map((each) => erasure(each.parameters[index] ?? VOID));
    const differs = others.some((other) => other !== erasure(type));
    return (differs && testOf(args[index], type, others.includes('long'), context)) || [];
  });
}

/** Among overloads with one number of parameters. The widest takes what no other does. */
function choice(heir: Heir, overloads: readonly Overload[], args: Values, context: Context): ts.Statement[] {
  const last = overloads.at(-1)!;
  const differs = ({ key }: Overload): boolean => heir.effectOf(key) !== heir.effectOf(last.key);
  const takesCharacters = ({ parameters: [type] }: Overload): boolean =>
    type.kind === 'array' && primitiveName(type.element) === 'char';
  // One that does what the widest does is needed only to keep its arguments from a later one.
  const isNeeded = (overload: Overload, index: number): boolean =>
    differs(overload) || overloads.slice(index + 1).some((later) => differs(later) && !takesCharacters(later));
  const branches = overloads
    .filter(isNeeded)
    .map((each) => ts.ifThen(ts.and(testsOf(heir, each, args, context)), branchBody(heir, each, args, context)));
  // Unless it is overridden, it stands for others too, and so can assume nothing of its arguments.
  const widest = heir.families.has(last.key) ? last : { ...last, parameters: last.parameters.map(() => OPEN) };
  return [...branches, ...branchBody(heir, widest, args, context)];
}

interface Code {
  readonly parameters: ts.Parameter[];
  readonly body: ts.Statement[];
}

function overridesOf(heir: Heir, overloads: readonly Overload[]): Method[] {
  return overloads.flatMap(({ key }) => [...(heir.families.get(key) ?? [])].map(({ methods }) => methods[0]));
}

function namesFor(heir: Heir, overloads: readonly Overload[], { module }: Context): string[] {
  const lists = overridesOf(heir, overloads).map(({ routine }) =>
    routine!.parameters.map((parameter) => module.variableName(parameter)),
  );
  return sharedNames(lists, Math.max(...overloads.map(({ parameters }) => parameters.length)));
}

/** The library passes on an argument that it was not given as undefined, so their number says nothing. */
function byCount(heir: Heir, overloads: readonly Overload[], context: Context): Code {
  const names = namesFor(heir, overloads, context);
  const counts = [...new Set(overloads.map(({ parameters }) => parameters.length))];
  const body = counts.flatMap((count) => {
    const alike = overloads.filter(({ parameters }) => parameters.length === count);
    const chosen = choice(heir, alike, names.slice(0, count).map(ts.name), context);
    if (count === names.length) return chosen;
    return [ts.ifThen(ts.binary(ts.name(names[count]), '===', ts.UNDEFINED), chosen)];
  });
  // A method is a bean's getter only if it declares no parameter.
  if (counts[0] === 0 && /^(get|is)/.test(overloads[0].name))
    return { parameters: [{ name: `[${names.join(', ')}]`, type: ts.arrayOf(ts.ANY), isRest: true }], body };
  return { parameters: names.map((name, index) => ({ name, type: ts.ANY, isOptional: index >= counts[0] })), body };
}

const REST: ts.Parameter = { name: 'args', type: ts.arrayOf(ts.ANY), isRest: true };

function withVarargs(heir: Heir, overloads: readonly Overload[], context: Context): Code {
  const all = ts.name('args');
  const body = overloads
    .toSorted((a, b) => Number(a.varargs) - Number(b.varargs))
    .map((overload) => {
      const { required, varargs } = overload;
      const fixed = Array.from({ length: required }, (_, index) => ts.index(all, ts.number(index)));
      const args = varargs ? [...fixed, ts.spread(ts.invoke(all, 'slice', [ts.number(required)]))] : fixed;
      const count = ts.binary(ts.member(all, 'length'), varargs ? '>=' : '===', ts.number(required));
      return ts.ifThen(
        ts.and([count, ...testsOf(heir, overload, fixed, context)]),
        branchBody(heir, overload, args, context),
      );
    });
  const refusal = ts.throws(context.module.call('noOverload', ts.string(overloads[0].name), all));
  return { parameters: [REST], body: [...body, refusal] };
}

function dispatcher(heir: Heir, name: string, context: Context): ts.Member {
  const overloads = heir.reachable(name);
  const { parameters, body } = (overloads.some(({ varargs }) => varargs) ? withVarargs : byCount)(
    heir,
    overloads,
    context,
  );
  return ts.method(ts.modifiers({ override: heir.hasCode(overloads[0]) }), name, { parameters, result: ts.ANY }, body);
}

/** An overload that the class leaves as Java has it, under its own name, for those that call or override it. */
function bridge(heir: Heir, overload: Overload, context: Context): ts.Member {
  const parameters = namesFor(heir, [overload], context).map((name, index) =>
    index < overload.required ? { name, type: ts.ANY } : { ...REST, name },
  );
  const args = parameters.map(({ name }, index) =>
    index < overload.required ? ts.name(name) : ts.spread(ts.name(name)),
  );
  const body = returning(runInherited(heir, overload, args, context));
  return ts.method([], context.overloads.merged.names.get(overload.key)!, { parameters, result: ts.ANY }, body);
}

/** Each dispatcher with the first of its overloads that the class declares, if it declares one. */
export function lowerMergedMethods(context: Context): { first: Method | undefined; members: ts.Member[] }[] {
  const { symbol } = context;
  const { merged } = context.overloads;
  const heir = merged.heirOf(symbol.type);
  if (heir?.root !== symbol) return [];
  const present = visibleMethods(symbol).flatMap(({ method }) =>
    method.owner === symbol || !method.isAbstract ? method.scriptName : [],
  );
  return [...heir.dispatched].map((name) => {
    const overloads = heir.overloads.get(name)!;
    const names = overloads.map(({ key }) => merged.names.get(key)!);
    const lacking = overloads.filter(
      ({ key }, index) => (heir.families.has(key) || heir.called.has(key)) && !present.includes(names[index]),
    );
    return {
      first: symbol.methods.find(({ scriptName }) => names.includes(scriptName)),
      members: [dispatcher(heir, name, context), ...lacking.flatMap((each) => [ts.BLANK, bridge(heir, each, context)])],
    };
  });
}

/** The method of an object that stands for one of the library's functions. It may implement two of one name. */
export function functionName(object: Type, wanted: Type, { overloads: { merged } }: Context): string {
  const { method, parameters } = functionOf(wanted)!;
  const heir = merged.heirOf(object);
  const isWanted = (overload: Overload): boolean =>
    overload.parameters.map(erasure).join() === parameters.map(erasure).join() && heir!.families.has(overload.key);
  const exact = heir?.dispatched.has(method.name) && heir.overloads.get(method.name)!.find(isWanted);
  return exact ? merged.names.get(exact.key)! : method.name;
}

function argumentsFor(overload: Overload, { args, spreads }: Call, context: Context): ts.Expression[] {
  return args.map((argument, index) => {
    if (index < overload.required) return lower(convert(asWritten(argument), overload.parameters[index]), context);
    return spreads ? ts.spread(lower(argument, context)) : lower(argument, context);
  });
}

/** `super.write(text)`, where Java's class goes on to another overload. Null where the library's method does as well. */
function superCall(heir: Heir, overload: Overload, call: Call, context: Context): ts.Expression | null {
  const steps = heir.steps(overload.key);
  if (steps.length === 0 && heir.hasCode(overload)) return null;
  const args = argumentsFor(overload, call, context);
  const isUsedTwice = steps.some((step) => 'calls' in step && /^(whole|first)$/.test(step.given));
  if (!isUsedTwice || args.every(({ kind }) => kind === 'name'))
    return ts.sequence(runInherited(heir, overload, args, context));
  const held = overload.parameters.map((type) => temporary(context, 'argument', lowerType(type, context)));
  const setup = held.map((each, index) => ts.assign(each, args[index]));
  return ts.sequence([...setup, ...runInherited(heir, overload, held, context)]);
}

/** A call of the library's method that has to say which of Java's overloads it means. */
export function exactCall(call: Call & Expression, context: Context): ts.Expression | null {
  const { module, symbol } = context;
  const { merged } = context.overloads;
  const { overload, heir } = merged.calls.get(call) ?? {};
  const target = call.target!;
  if (!overload || (call.isSuper && target.kind === 'this' && target.symbol !== symbol)) return null;
  if (call.isSuper && heir!.root === symbol) return superCall(heir!, overload, call, context);
  const own = merged.names.get(overload.key)!;
  const receiver = call.isSuper ? ts.SUPER : lower(target, context);
  const args = argumentsFor(overload, call, context);
  if (heir) return ts.invoke(receiver, own, args);
  const names = sharedNames([], args.length);
  const converted = forLibrary(overload, names.map(ts.name), context);
  const parameters = names.map((name) => ({ name }));
  const converter = ts.isSame(converted, names.map(ts.name)) ? [] : [ts.arrow(parameters, ts.array(converted))];
  return ts.call(
    module.call('overloadOf', receiver, ts.string(own), ts.string(overload.scriptName), ...converter),
    args,
  );
}
