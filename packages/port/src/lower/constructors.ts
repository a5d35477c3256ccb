/** Constructors. JavaScript has one to a class, so Java's several become its default values, or else its branches. */
import { initializesOutOfOrder, isSeenEarly } from '../analyse/initialization.js';
import type { Field, Method } from '../model/symbols.js';
import { contains, type Expression, type Routine } from '../model/tree.js';
import { descendsFrom, erasure } from '../model/types.js';
import * as ts from '../output/build.js';
import { lowerBranches, constructorSignature } from './constructor-branches.js';
import { Frame } from './constructor-frame.js';
import { type Context, defaultValue, selfContained } from './context.js';
import { lower } from './expressions.js';
import { enter, guarded, parameterList } from './methods.js';
import { unpackedRest } from './varargs.js';

/** The constructor that Java implies, if JavaScript's own would not do. */
function implied(frame: Frame): ts.Member[] {
  const call = frame.delegationOf(undefined, frame.context)!;
  if (frame.isEmpty && call.args.length === 0) return [];
  return [frame.declare([], [...call.setup, ...frame.superCall(call), ...frame.after])];
}

function single(method: Method, frame: Frame, defaults: ReadonlyMap<number, ts.Expression> = new Map()): ts.Member[] {
  const routine = method.routine!;
  const context = enter(routine, frame.context);
  const call = frame.delegationOf(routine, context);
  const declared = method.parameters.length > 0 ? parameterList(method, routine.parameters, context) : [];
  const parameters = declared.map((parameter, index) => ({ ...parameter, value: defaults.get(index) }));
  const body = [
    ...unpackedRest(routine, context),
    ...ts.comments(method.node!.get('body').child('explicit_constructor_invocation')?.trivia?.before),
    ...(call?.setup ?? []),
    ...frame.superCall(call),
    ...frame.after,
    ...frame.bodyOf(routine, context),
  ];
  return ts.withTrivia(method.node!.trivia, [frame.declare(parameters, body, routine)]);
}

const isParameter = (value: Expression | undefined, { parameters }: Routine, index: number): boolean =>
  value?.kind === 'local' && value.variable === parameters[index];

/** For each parameter the field that it goes into, if that is all that a constructor does. */
function fieldsSetBy(routine: Routine): Field[] | null {
  const fields: Field[] = [];
  for (const statement of routine.body) {
    const assignment = statement.kind === 'evaluate' && statement.value;
    if (!assignment || assignment.kind !== 'assign' || assignment.operator !== '=') return null;
    const { target, value } = assignment;
    const index = routine.parameters.findIndex((_, at) => isParameter(value, routine, at));
    if (index < 0 || fields[index] || target.kind !== 'field' || target.target?.kind !== 'this') return null;
    fields[index] = target.field;
  }
  const isPlain =
    !routine.delegation || (routine.delegation.symbol !== routine.symbol && routine.delegation.args.length === 0);
  return isPlain && routine.body.length === routine.parameters.length ? fields : null;
}

/** The arguments that a constructor adds to its own, if all that it does is call another. */
function addedArguments(routine: Routine, longest: Routine, around: Context): ts.Expression[] | null {
  const { parameters, delegation, body } = routine;
  const rest = delegation!.args.slice(parameters.length);
  const isMisnamed = parameters.some(
    (each, index) =>
      each.name !== longest.parameters[index].name &&
      rest.some((value) => contains(value, (part) => part.kind === 'local' && part.variable === each)),
  );
  const hasEffects = rest.some((value) => contains(value, ({ kind }) => kind === 'assign'));
  const passesOwn = parameters.every((_, index) => isParameter(delegation!.args[index], routine, index));
  if (body.length > 0 || isMisnamed || hasEffects || rest.length === 0 || !passesOwn) return null;
  const context = { ...enter(routine, around), isEarly: true };
  return guarded(routine, () => rest.map((value) => selfContained(context, (inner) => lower(value, inner))));
}

/** The values of the fields that a constructor leaves alone and the longest sets, if both only set fields. */
function untouchedValues(routine: Routine, longest: Routine, { laziness }: Context): ts.Expression[] | null {
  const { symbol } = routine;
  const [own, all] = [fieldsSetBy(routine), fieldsSetBy(longest)];
  if (!own || !all || own.some((field, index) => field !== all[index])) return null;
  if (initializesOutOfOrder(symbol, laziness.has(symbol)) || isSeenEarly(symbol)) return null;
  const rest = all.slice(own.length);
  const isUntouched = (field: Field, index: number): boolean =>
    field.owner === symbol &&
    !field.initializer &&
    all.indexOf(field) === own.length + index &&
    ts.isSame(defaultValue(field.type), defaultValue(longest.parameters[own.length + index].type));
  return rest.every(isUntouched) ? rest.map(({ type }) => defaultValue(type)) : null;
}

/** What the longest constructor has to be given, after a shorter one's own arguments, to do just what that does. */
function restOf({ routine, owner }: Method, longest: Routine, around: Context): ts.Expression[] | null {
  return routine!.delegation?.symbol === owner
    ? addedArguments(routine!, longest, around)
    : untouchedValues(routine!, longest, around);
}

/** One constructor with default values, if the shorter ones only leave out arguments of the longest. */
function withDefaults(methods: readonly Method[], frame: Frame): ts.Member[] | null {
  const [longest, ...shorter] = methods.toSorted((a, b) => b.parameters.length - a.parameters.length);
  const isPrefix = ({ parameters }: Method): boolean =>
    parameters.length < longest.parameters.length &&
    parameters.every((type, index) => erasure(type) === erasure(longest.parameters[index]));
  if (
    frame.context.waiting.constructsAgain(longest.owner) ||
    methods.some(({ varargs, routine }) => varargs || routine!.failure) ||
    !shorter.every(isPrefix) ||
    longest.routine!.delegation?.symbol === longest.owner
  )
    return null;
  const defaults = new Map<number, ts.Expression>();
  for (const method of shorter) {
    const rest = restOf(method, longest.routine!, frame.context);
    const start = method.parameters.length;
    if (!rest || rest.some((value, index) => !ts.isSame(defaults.get(start + index) ?? value, value))) return null;
    rest.forEach((value, index) => defaults.set(start + index, value));
  }
  const said = shorter.flatMap(({ node }) =>
    [
      ...(node!.trivia?.before ?? []),
      node!.trivia?.after.trim() ?? '',
      ...(node!.get('body').trivia?.inside ?? []),
    ].filter((line) => line),
  );
  return [...ts.comments(said), ...single(longest, frame, defaults)];
}

/** The constructors of an exception that only hand their arguments to the library's, which tells them apart itself. */
export function onlyPassOn(methods: readonly Method[]): boolean {
  const { owner } = methods[0];
  const passesOn = ({ routine, varargs }: Method): boolean => {
    const { delegation, parameters, body, failure } = routine!;
    return (
      !failure &&
      !varargs &&
      body.length === 0 &&
      !!delegation?.symbol.library &&
      delegation.args.length === parameters.length &&
      parameters.every((_, index) => isParameter(delegation.args[index], routine!, index))
    );
  };
  return methods.length > 1 && descendsFrom(owner, 'java.lang.Throwable') && methods.every(passesOn);
}

function passingOn(methods: readonly Method[], frame: Frame): ts.Member[] {
  const signatures = methods.flatMap((method) =>
    constructorSignature(method, frame, enter(method.routine!, frame.context)),
  );
  const call = frame.superCall({ args: [ts.spread(ts.as(ts.name('args'), ts.tuple([])))] });
  const rest = { name: 'args', type: ts.arrayOf(ts.UNKNOWN), isRest: true };
  return [ts.BLANK, ...signatures, frame.declare([rest], [...call, ...frame.after], methods[0].routine)];
}

function ofAnonymousClass(passed: number, frame: Frame): ts.Member {
  const rest = passed > 0 ? [{ name: '$args', type: ts.tuple(Array<ts.Type>(passed).fill(ts.ANY)), isRest: true }] : [];
  const call = frame.superCall({ args: rest.map(({ name }) => ts.spread(ts.name(name))) });
  return frame.declare(rest, [...call, ...frame.after]);
}

/**
 * None if JavaScript's implied constructor does all that is needed.
 * @param passed how many arguments an anonymous class passes on
 */
export function lowerConstructors(initializers: ts.Statement[], passed: number, context: Context): ts.Member[] {
  const { symbol } = context;
  const frame = new Frame(context, initializers);
  const { constructors } = symbol.members;
  if (symbol.source!.nesting === 'anonymous') return initializers.length > 0 ? [ofAnonymousClass(passed, frame)] : [];
  if (constructors.length === 0) return implied(frame);
  if (constructors.length === 1) return single(constructors[0], frame);
  if (onlyPassOn(constructors)) return passingOn(constructors, frame);
  return withDefaults(constructors, frame) ?? lowerBranches(constructors, frame);
}
