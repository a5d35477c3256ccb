/** Chooses among overloads, infers their type arguments and converts their arguments. */
import { boxed, THIS } from '../library/library.js';
import { libraryOverloads } from '../library/overloads.js';
import type { ClassType, Method, Type, TypeVariable } from '../model/symbols.js';
import type { Expression } from '../model/tree.js';
import { asSuper, type Bindings, bindingsOf, describe, elementType, functionalMethod } from '../model/types.js';
import {
  INT,
  primitiveName,
  isFunctionType,
  isObject,
  isSubtype,
  isVoid,
  mentions,
  OPEN,
  substitute,
} from '../model/types.js';
import { Node, Untranslatable } from '../syntax/node.js';
import { commonType } from './common-type.js';
import { bestOption, convert, Fit, fit } from './conversions.js';
import { bindExpression } from './expressions.js';
import { functionOf, lambdaArity, lambdaResult } from './lambdas.js';
import type { Scope } from './scope.js';

/** An argument is syntax for as long as its meaning depends on the parameter that it is for. */
export type Argument = Expression | Node;

export interface Invocation {
  readonly node: Node;
  readonly scope: Scope;
  readonly args: readonly Argument[];
  readonly receiver: Type | null;
  /** The type that the result is wanted as. */
  readonly expected?: Type;
  readonly typeArguments?: readonly Type[];
  /** For `new Foo<>()`, the type to make, with the variables that are to be inferred. */
  readonly diamond?: Type & { kind: 'class' };
}

export interface Choice {
  readonly method: Method;
  readonly args: Expression[];
  readonly spreads: boolean;
  readonly typeArguments: Type[];
  readonly result: Type;
}

const isFunctionSyntax = ({ type }: Node): boolean => type === 'lambda_expression' || type === 'method_reference';

export const withoutBrackets = (node: Node): Node =>
  node.type === 'parenthesized_expression' ? withoutBrackets(node.children[0]) : node;

function needsTarget(node: Node): boolean {
  if (node.type === 'parenthesized_expression' || node.type === 'ternary_expression')
    return node.children.some(needsTarget);
  return isFunctionSyntax(node) || (node.find('arguments')?.children.some(needsTarget) ?? false);
}

/** Resolves the arguments that make sense on their own. */
export function bindArguments(nodes: readonly Node[], scope: Scope): Argument[] {
  return nodes.map(withoutBrackets).map((node) => {
    if (!needsTarget(node)) return bindExpression(node, scope);
    if (isFunctionSyntax(node)) return node;
    try {
      const value = bindExpression(node, scope);
      return mentions(value.type, ({ kind }) => kind === 'open') ? node : value;
    } catch (error) {
      if (error instanceof Untranslatable) return node;
      throw error;
    }
  });
}

export function describeArguments(args: readonly Argument[]): string {
  return `(${args.map((argument) => (argument instanceof Node ? '…' : describe(argument.type))).join(', ')})`;
}

function functionOption(argument: Node, parameter: Type): Type | undefined {
  const arity = lambdaArity(argument);
  return (parameter.kind === 'union' ? parameter.options : [parameter]).find((option) => {
    const method = functionalMethod(option);
    return method && (arity === null || (arity >= method.required && arity <= method.parameters.length));
  });
}

function fitArgument(argument: Argument, parameter: Type, isLibrary: boolean): Fit {
  if (!(argument instanceof Node)) return fit(argument.type, parameter, isLibrary);
  if (!isFunctionSyntax(argument)) return parameter.kind === 'primitive' ? Fit.Boxed : Fit.Exact;
  return functionOption(argument, parameter) ? Fit.Exact : parameter.kind === 'variable' ? Fit.Boxed : Fit.None;
}

interface Attempt {
  readonly method: Method;
  /** One for each argument. */
  readonly parameters: Type[];
  readonly spreads: boolean;
  readonly rank: Fit;
}

function attempts(method: Method, args: readonly Argument[], isLibrary = method.owner.library !== null): Attempt[] {
  const { parameters, required, varargs } = method;
  const attempt = (types: Type[], spreads: boolean, least: Fit): Attempt => {
    const rank = Math.max(least, ...args.map((argument, index) => fitArgument(argument, types[index], isLibrary)));
    return { method, parameters: types, spreads, rank };
  };
  if (args.length < required) return [];
  if (!varargs)
    return args.length > parameters.length ? [] : [attempt(parameters.slice(0, args.length), false, Fit.Exact)];
  const rest = elementType(parameters.at(-1)!)!;
  const last = args.at(-1);
  const isArray = args.length === parameters.length && !(last instanceof Node) && last!.type.kind === 'array';
  const oneByOne = attempt(
    args.map((_, index) => (index < parameters.length - 1 ? parameters[index] : rest)),
    false,
    Fit.Varargs,
  );
  return isArray ? [attempt([...parameters], true, Fit.Exact), oneByOne] : [oneByOne];
}

function isNarrower(a: Attempt, b: Attempt): boolean {
  return a.parameters.every((type, index) => {
    const other = b.parameters[index];
    if (type.kind === 'variable' && other.kind !== 'variable' && !isObject(other) && type.bounds.length === 0)
      return false;
    const options = type.kind === 'union' && other.kind === 'primitive' ? type.options : [type];
    return options.some((each) => fit(each, other, false) === Fit.Exact);
  });
}

const isAsSpecific = (a: Attempt, b: Attempt): boolean =>
  (b.method.owner.library !== null && a.method.owner.source !== null) || isNarrower(a, b);

/** Those of the best rank, the most specific first. */
function inOrder(all: readonly Attempt[], rank: Fit, beats: (a: Attempt, b: Attempt) => boolean): Attempt[] {
  const best = all.filter((attempt) => attempt.rank === rank);
  if (best.length < 2) return best;
  return best
    .map((attempt) => ({ attempt, by: best.filter((other) => !beats(attempt, other)).length }))
    .sort((a, b) => a.by - b.by)
    .map(({ attempt }) => attempt);
}

/** By Java's rules alone, among methods that have Java's own parameters. Of two that are alike, the first. */
export function bestOverload<T extends Method>(candidates: readonly T[], args: readonly Argument[]): T | null {
  const all = candidates.flatMap((method) => attempts(method, args, false));
  const rank: Fit = Math.min(...all.map((attempt) => attempt.rank));
  return rank < Fit.Loose ? (inOrder(all, rank, isNarrower)[0].method as T) : null;
}

/** Where the project and the library both have methods of a name, those of the one whose overload Java chooses. */
export function ofOneSide(candidates: Method[], receiver: Type, args: readonly Argument[]): Method[] {
  const own = candidates.filter(({ owner }) => owner.source);
  if (own.length === 0 || own.length === candidates.length) return candidates;
  const seen = own.map((method) => {
    const owner = asSuper(receiver, method.owner);
    return {
      ...method,
      parameters: method.parameters.map((type) =>
        substitute(type, owner ? bindingsOf(owner) : (new Map() as Bindings)),
      ),
    };
  });
  const best = bestOverload([...seen, ...libraryOverloads(receiver, own[0].name)], args);
  return best ? candidates.filter(({ owner }) => !owner.source === !best.owner.source) : candidates;
}

/** The library takes a string for a `char`, but Java has no form of these for one, so there it is a number. */
function takesCharAsNumber({ owner, name, parameters }: Method): boolean {
  if (!owner.library) return false;
  if (name === 'remove') return parameters[0]?.kind === 'primitive';
  return (
    /^(Integer|Long|Float|Double|BigDecimal|BigInteger|AbstractStringBuilder)$/.test(owner.name) &&
    (name === owner.name || name === 'valueOf')
  );
}

const asNumber = (argument: Argument): Argument =>
  argument instanceof Node || primitiveName(argument.type) !== 'char' ? argument : convert(argument, INT);

/** Null if no candidate takes the arguments. Candidates come nearest class first. */
export function choose(candidates: readonly Method[], given: Invocation): Choice | null {
  const invocation = candidates.some(takesCharAsNumber) ? { ...given, args: given.args.map(asNumber) } : given;
  const all = candidates.flatMap((method) => attempts(method, invocation.args));
  const rank: Fit = Math.min(...all.map((attempt) => attempt.rank));
  // The source compiled, so the project's only method of this name and length is the one, whatever the types seem.
  if (rank >= Fit.None && !(all.length === 1 && all[0].method.owner.source)) return null;
  let failure: unknown;
  // Only resolving a method reference tells which functional interface it suits.
  for (const attempt of inOrder(all, rank, isAsSpecific)) {
    try {
      return apply(attempt, invocation);
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
      failure ??= error;
    }
  }
  throw failure;
}

/** Finds what type variables stand for. */
class Inference {
  constructor(
    readonly variables: readonly TypeVariable[],
    readonly bindings: Bindings,
  ) {}

  /** Learns from a value of type `actual` where the signature has `declared`. */
  learn(declared: Type, actual: Type, isFinal = false): void {
    if (actual.kind === 'null' || actual.kind === 'open' || isVoid(actual)) return;
    const pairs = (a: readonly Type[], b: readonly Type[] = []): void =>
      a.forEach((type, index) => b[index] && this.learn(type, b[index], true));
    if (declared.kind === 'variable' && this.variables.includes(declared)) {
      const known = this.bindings.get(declared);
      if (!known || mentions(known, ({ kind }) => kind === 'open')) this.bindings.set(declared, boxed(actual));
      else if (!isFinal && known.kind !== 'primitive') this.bindings.set(declared, commonType(known, actual));
    } else if (declared.kind === 'union') this.learn(bestOption(actual, declared), actual, isFinal);
    else if (declared.kind === 'array' && actual.kind === 'array') {
      if (declared.element.kind === 'variable' && actual.element.kind === 'primitive')
        this.bindings.set(declared.element, actual.element);
      else this.learn(declared.element, actual.element, isFinal);
    } else if (declared.kind === 'class' && asSuper(actual, declared.symbol))
      pairs(declared.args, asSuper(actual, declared.symbol)!.args);
    else if (declared.kind === 'native' && declared.name === 'Map' && actual.kind === 'class')
      pairs(declared.args, actual.args);
    else if (declared.kind === 'native' || declared.kind === 'class' || declared.kind === 'function') {
      const [wanted, given] = [functionOf(declared), functionOf(actual)];
      if (wanted && given) pairs([...wanted.parameters, wanted.result], [...given.parameters, given.result]);
      else if (declared.kind !== 'function' && elementType(actual)) pairs(declared.args, [elementType(actual)!]);
    }
  }

  /** Learns from the type that the result is wanted as. */
  expect(result: Type, expected: Type): void {
    if (expected.kind === 'primitive' || isObject(expected)) return;
    const element = expected.kind === 'native' && elementType(result);
    if (element) this.learn(element, expected.args[0], true);
    else
      this.learn(
        (expected.kind === 'class' && result.kind === 'class' && asSuper(result, expected.symbol)) || result,
        expected,
        true,
      );
  }

  /** A type with what is known so far. */
  resolve(type: Type): Type {
    return substitute(
      type,
      new Map([...this.variables.map((variable) => [variable, OPEN] as const), ...this.bindings]),
    );
  }
}

/** A collection of a functional interface holds functions, so that is what `remove(Object)` must be given. */
function asHeld(value: Expression, parameter: Type, owner: ClassType | null | undefined): Type {
  const held =
    isObject(parameter) &&
    owner?.symbol.library &&
    owner.args.find((type) => isFunctionType(type) && isSubtype(value.type, type));
  return held || parameter;
}

/** One parameter of the library may stand for those of several overloads, each of which gives another meaning. */
function bindFor(argument: Node, scope: Scope, parameter: Type): Expression {
  const options = parameter.kind === 'union' ? parameter.options : [];
  for (const option of options.filter(({ kind }) => kind !== 'primitive' && kind !== 'null')) {
    try {
      const value = bindExpression(argument, scope, option);
      if (fit(value.type, option, true) <= Fit.Boxed) return value;
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
    }
  }
  return bindExpression(argument, scope, parameter);
}

function apply({ method, parameters, spreads }: Attempt, invocation: Invocation): Choice {
  const { receiver, expected, diamond, typeArguments = [], scope } = invocation;
  const owner = receiver && asSuper(receiver, method.owner);
  const bindings =
    diamond && method.owner === diamond.symbol
      ? new Map<TypeVariable, Type>()
      : bindingsOf(owner || { kind: 'class', symbol: method.owner, args: [] });
  if (receiver) bindings.set(THIS, receiver);
  const inference = new Inference([...method.variables, ...(diamond?.symbol.header.variables ?? [])], bindings);
  if (typeArguments.length === method.variables.length)
    typeArguments.forEach((type, index) => bindings.set(method.variables[index], type));
  if (method.self && receiver) inference.learn(method.self, receiver);
  const result = diamond ?? method.result;
  // In the terms of a subclass that is being made with a diamond, as it may have inherited its constructor.
  const declared = diamond ? parameters.map((type) => substitute(type, bindings)) : parameters;

  const args = [...invocation.args];
  args.forEach((argument, index) => argument instanceof Node || inference.learn(declared[index], argument.type));
  if (expected) inference.expect(result, expected);
  const bound = args.map((argument, index) => {
    if (!(argument instanceof Node)) return argument;
    const parameter = (isFunctionSyntax(argument) && functionOption(argument, declared[index])) || declared[index];
    const value = bindFor(argument, scope, inference.resolve(parameter));
    const wanted = value.kind === 'lambda' && functionOf(parameter);
    if (!wanted) inference.learn(parameter, value.type, true);
    else {
      value.routine.parameters.forEach(({ type }, at) => inference.learn(wanted.parameters[at], type, true));
      inference.learn(wanted.result, lambdaResult(value.routine), true);
    }
    return value;
  });
  for (const variable of method.owner.source ? method.variables : []) {
    if (!bindings.has(variable) && variable.bounds[0]) bindings.set(variable, inference.resolve(variable.bounds[0]));
  }
  return {
    method,
    spreads,
    args: bound.map((value, index) => convert(value, asHeld(value, inference.resolve(declared[index]), owner))),
    typeArguments: method.variables.map((variable) => inference.resolve(variable)),
    result: inference.resolve(result),
  };
}
