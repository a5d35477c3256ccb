/** Lambdas, and method references, which become lambdas. */
import { boxed } from '../library/library.js';
import type { Method, Type, Variable } from '../model/symbols.js';
import { type Expression, ownParts, type Routine } from '../model/tree.js';
import {
  asSuper,
  bindingsOf,
  functionalMethod,
  INT,
  isSubtype,
  isVoid,
  NULL,
  OPEN,
  substitute,
  VOID,
} from '../model/types.js';
import { type Node, Untranslatable } from '../syntax/node.js';
import { missingClass } from './advice.js';
import { bindReceiver, construct, methodsNamed, resolveCall } from './calls.js';
import { commonType } from './common-type.js';
import { convert } from './conversions.js';
import { bindExpression } from './expressions.js';
import type { Scope } from './scope.js';
import { bindStatements } from './statements.js';
import { readParameters } from './type-syntax.js';

interface FunctionShape {
  readonly method: Method;
  readonly parameters: readonly Type[];
  readonly result: Type;
}

/** The method of a functional interface, with the interface's type arguments filled in. */
export function functionOf(type: Type): FunctionShape | null {
  const method = functionalMethod(type);
  if (!method) return null;
  const owner = type.kind === 'class' && asSuper(type, method.owner);
  const filled = (each: Type): Type => (owner ? substitute(each, bindingsOf(owner)) : each);
  return { method, parameters: method.parameters.map(filled), result: filled(method.result) };
}

/** Null for a method reference. */
export function lambdaArity(node: Node): number | null {
  const parameters = node.find('parameters');
  return parameters ? (parameters.type === 'identifier' ? 1 : parameters.children.length) : null;
}

/** What a lambda returns, before that is converted for its interface. */
export function lambdaResult(routine: Routine): Type {
  let result = NULL;
  for (const part of ownParts(routine)) {
    const value = part.kind === 'return' && part.value;
    if (value) result = commonType(result, value.kind === 'convert' && !value.isCast ? value.operand.type : value.type);
  }
  return result;
}

function shapeFor(node: Node, scope: Scope, expected: Type | undefined): FunctionShape {
  const shape = expected && functionOf(expected);
  if (shape) return shape;
  if (expected?.kind === 'missing') throw missingClass(node, expected.name, scope);
  throw new Untranslatable(
    node,
    'The interface of this lambda could not be inferred.',
    'Assign it to a variable of its type first.',
  );
}

function newRoutine(node: Node, scope: Scope, { method, result }: FunctionShape): Routine {
  const { isStatic } = scope.routine;
  return {
    kind: 'routine',
    role: 'lambda',
    symbol: scope.symbol,
    node,
    isStatic,
    method,
    field: null,
    parameters: [],
    result,
    body: [],
  };
}

function finish(routine: Routine, value: Expression): void {
  const { node } = value;
  const isDropped = isVoid(routine.result) || isVoid(value.type);
  if (isDropped) routine.result = VOID;
  routine.body = [
    isDropped ? { kind: 'evaluate', value, node } : { kind: 'return', value: convert(value, routine.result), node },
  ];
}

export function bindLambda(node: Node, around: Scope, expected?: Type): Expression {
  const shape = shapeFor(node, around, expected);
  const routine = newRoutine(node, around, shape);
  const scope = around.child(routine);
  const list = node.get('parameters');
  const declared = list.type === 'formal_parameters' ? readParameters(list, scope) : null;
  const names =
    declared?.map(({ name }) => name) ?? (list.type === 'identifier' ? [list] : list.children).map(({ text }) => text);
  for (const [index, name] of names.entries()) {
    const type = declared && declared[index].typeNode.text !== 'var' ? declared[index].type : shape.parameters[index];
    routine.parameters.push(Object.assign(scope.declare(name, type ?? OPEN), { isWide: true }));
  }
  const body = node.get('body');
  if (body.type === 'block') routine.body = bindStatements(body, scope);
  else finish(routine, bindExpression(body, scope, routine.result));
  return { kind: 'lambda', routine, method: shape.method, type: expected!, node };
}

function parameterName(type: Type, index: number, count: number): string {
  if (count > 1) return 'abcdefghij'[index];
  return type.kind === 'class' && type.symbol.source && /^[A-Z][a-z]/.test(type.symbol.name)
    ? type.symbol.name[0].toLowerCase() + type.symbol.name.slice(1)
    : 'value';
}

export function bindMethodReference(node: Node, around: Scope, expected?: Type): Expression {
  const shape = shapeFor(node, around, expected);
  const routine = newRoutine(node, around, shape);
  const scope = around.child(routine);
  const receiver = bindReceiver(node.children[0], around);
  const { type } = receiver;
  if (type.kind === 'missing') throw missingClass(node, type.name, scope);
  const name = node.has('new') ? 'new' : node.children.at(-1)!.text;
  const given = shape.parameters.slice(0, shape.method.required);
  const usedNames = new Set([...node.descendants()].map((each) => (each.type === 'identifier' ? each.text : '')));
  const locals = (types: readonly Type[]): Expression[] => {
    routine.parameters.length = 0;
    return types.map((each, index) => {
      const wanted = parameterName(each, index, types.length);
      const variable: Variable = { name: usedNames.has(wanted) ? `${wanted}$` : wanted, type: each, isWide: true };
      routine.parameters.push(variable);
      return { kind: 'local', variable, type: each, node };
    });
  };
  const site = { node, scope, expected: routine.result };
  const lambda = { kind: 'lambda', routine, method: shape.method, type: expected!, node } as const;

  if (name === 'new' && type.kind === 'array')
    finish(routine, { kind: 'newArray', lengths: locals([INT]), type, node });
  else if (name === 'new')
    finish(routine, construct(type, { ...site, args: locals(given) }, type.kind === 'class' && type.args.length === 0));
  else if (receiver.value) {
    const { value } = receiver;
    // Java works out what stands before the colons once, and at once.
    const variable = { name: 'target', type };
    const held: Expression = value.kind === 'this' ? value : { kind: 'local', variable, type, node };
    finish(routine, resolveCall({ ...receiver, value: held }, name, { ...site, args: locals(given) }));
    if (held !== value) return { ...lambda, captured: { variable, value } };
  } else {
    const takes = (method: Method, count: number): boolean =>
      count >= method.required && (method.varargs || count <= method.parameters.length);
    const methods = methodsNamed(type, name);
    const isInstance =
      given.length > 0 && methods.some((method) => !method.isStatic && takes(method, given.length - 1));
    const isStatic = methods.some((method) => method.isStatic && takes(method, given.length));
    if (isInstance && (!isStatic || isSubtype(boxed(given[0]), type))) {
      const isKnown = given[0].kind !== 'open' && isSubtype(boxed(given[0]), type);
      const [self, ...args] = locals([isKnown ? given[0] : type, ...given.slice(1)]);
      finish(routine, resolveCall({ type: self.type, value: self }, name, { ...site, args }));
    } else {
      // Where the interface does not tell a parameter's type, the method may.
      const only = methods.length === 1 && !methods[0].varargs && methods[0].variables.length === 0 ? methods[0] : null;
      const types = given.map((each, index) =>
        each.kind === 'open' && only?.parameters[index] ? boxed(only.parameters[index]) : each,
      );
      finish(routine, resolveCall(receiver, name, { ...site, args: locals(types) }));
    }
  }
  return lambda;
}
