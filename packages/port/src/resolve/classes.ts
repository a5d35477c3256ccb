/** Resolves the code of a class, one member at a time, so that a member that fails takes no other with it. */
import { langType } from '../library/library.js';
import type { ClassSymbol, Field, Method, Type } from '../model/symbols.js';
import { type Construction, type Expression, type Routine, routinesOf, type Statement } from '../model/tree.js';
import { ancestors, VOID } from '../model/types.js';
import { type Node, syntaxError, Untranslatable } from '../syntax/node.js';
import { missingClass, unsupported } from './advice.js';
import { bindDecorators, checkNotInjected } from './annotations.js';
import { resolveCall, resolveConstruction } from './calls.js';
import { declareClass, hasModifier } from './declarations.js';
import { bindAs, bindExpression } from './expressions.js';
import { isModest } from './operators.js';
import { bindArguments } from './overloads.js';
import { rawType, type Scope } from './scope.js';
import { bindStatements } from './statements.js';

/** Runs one step for a member, and returns why it failed if it did. */
export function attempt(node: Node, step: () => void): Untranslatable | undefined {
  try {
    step();
    return undefined;
  } catch (error) {
    return asFailure(error, node);
  }
}

export function asFailure(error: unknown, node: Node): Untranslatable {
  if (error instanceof Untranslatable) return error;
  if (error instanceof RangeError) return new Untranslatable(node, 'This member is nested too deeply.', 'Split it up.');
  // A fault of the translator costs the one member, and says so.
  return new Untranslatable(
    node,
    `The translator failed on this member (${String(error)}).`,
    'Rewrite it in TypeScript, and please report this.',
  );
}

type Outline = Pick<Routine, 'role' | 'node' | 'isStatic'> & Partial<Routine>;

function bindRoutine(outline: Outline, around: Scope, bind: (routine: Routine, scope: Scope) => void): Routine {
  const routine: Routine = {
    kind: 'routine',
    symbol: around.symbol,
    method: null,
    field: null,
    parameters: [],
    result: VOID,
    body: [],
    ...outline,
  };
  const { node } = routine;
  routine.failure = node.error ? syntaxError(node.error) : attempt(node, () => bind(routine, around.child(routine)));
  if (routine.failure) Object.assign(routine, { body: [], delegation: undefined });
  return routine;
}

function bindDelegation(
  symbol: ClassSymbol,
  call: Node | undefined,
  scope: Scope,
): (Expression & Construction) | undefined {
  const type = call?.get('constructor').type === 'this' ? symbol.type : symbol.header.superclass;
  if (type?.kind === 'dynamic' && call) {
    const args = call.get('arguments').children.map((argument) => bindExpression(argument, scope));
    return {
      kind: 'new',
      symbol: langType('Object').symbol,
      method: null,
      args,
      spreads: false,
      outer: null,
      type,
      node: call,
    };
  }
  if (type?.kind !== 'class' || type.symbol === langType('Enum').symbol) return undefined;
  const outer = call?.find('object');
  const site = {
    node: call ?? symbol.source!.node,
    scope,
    args: bindArguments(call?.get('arguments').children ?? [], scope),
  };
  return resolveConstruction(type, site, false, outer && bindExpression(outer, scope));
}

/** The Servlet API calls `init()` from `init(config)` by name, which a class with both has given to the latter. */
function plainInit(statement: Statement, scope: Scope): Statement[] {
  const { symbol } = scope;
  const call = statement.kind === 'evaluate' && statement.value;
  const isSuperInit =
    call &&
    call.kind === 'call' &&
    call.isSuper &&
    call.method.name === 'init' &&
    call.method.owner.library &&
    call.args.length === 1;
  if (!isSuperInit || !symbol.members.methods.get('init')?.some(({ parameters }) => parameters.length === 0)) return [];
  const { node } = call;
  return [
    {
      kind: 'evaluate',
      value: resolveCall({ type: symbol.type, value: call.target }, 'init', { node, scope, args: [] }),
      node,
    },
  ];
}

function bindMethod(method: Method): void {
  const { owner, isStatic, result } = method;
  const node = method.node!;
  const isConstructor = node.type === 'constructor_declaration';
  const parameters = method.parameters.map((type, index) => ({
    name: method.parameterNames![index],
    type,
    isWide: true,
  }));
  const outline: Outline = {
    role: isConstructor ? 'constructor' : 'method',
    node,
    isStatic,
    method,
    parameters,
    result,
  };
  method.routine = bindRoutine(outline, method.scope!, (routine, scope) => {
    for (const parameter of parameters) scope.variables.set(parameter.name, parameter);
    if (hasModifier(node, 'native')) throw unsupported(node, 'A native method');
    const body = node.find('body');
    if (method.isAbstract) return;
    if (!body) throw syntaxError(node);
    if (isConstructor) routine.delegation = bindDelegation(owner, body.child('explicit_constructor_invocation'), scope);
    // A record's compact constructor runs before the implied one assigns the fields.
    const compact =
      isConstructor &&
      node.source !== owner.source!.node.source &&
      owner.source!.body.find(({ type }) => type === 'compact_constructor_declaration');
    routine.body = [...(compact ? bindStatements(compact.get('body'), scope) : []), ...bindStatements(body, scope)];
    routine.body = routine.body.flatMap((statement) => [statement, ...plainInit(statement, scope)]);
    if (hasModifier(node, 'synchronized')) {
      const lock: Expression = isStatic
        ? { kind: 'classLiteral', of: owner.type, type: langType('Class'), node }
        : { kind: 'this', symbol: owner, type: owner.type, node };
      routine.body = [
        { kind: 'synchronized', lock, body: { kind: 'block', body: routine.body, node: body }, node: node.get('name') },
      ];
    }
  });
}

function bindConstant(node: Node, scope: Scope): Expression {
  const { symbol } = scope;
  const made = resolveConstruction(symbol.type, {
    node,
    scope,
    args: bindArguments(node.find('arguments')?.children ?? [], scope),
  });
  const body = node.find('body');
  return body ? { ...made, body: bindLocalClass(body, scope, symbol.type) } : made;
}

function bindField(field: Field): void {
  const { owner, isStatic, type } = field;
  const node = field.declarator!;
  const valueNode = node.type === 'enum_constant' ? node : node.find('value');
  const routine = bindRoutine(
    { role: 'initializer', node, isStatic, field, result: type },
    owner.source!.scope,
    (own, scope) => {
      checkNotInjected(field.node!, scope);
      if (!valueNode) return;
      const value = valueNode === node ? bindConstant(node, scope) : bindAs(valueNode, scope, type);
      field.isWide ||= !isModest(value);
      own.body = [{ kind: 'return', value, node }];
    },
  );
  if (!valueNode && !routine.failure) return;
  field.initializer = routine;
  owner.source!.initializers.push(routine);
}

/** Resolves a class and those nested in it. */
export function bindClass(symbol: ClassSymbol): void {
  const source = symbol.source!;
  const { node, body, scope } = source;
  const { fields, constructors } = symbol.members;
  const { superclass } = symbol.header;
  if (superclass?.kind === 'missing')
    source.failure = missingClass(node.find('superclass') ?? node, superclass.name, scope);
  if (superclass?.kind === 'class' && ancestors(superclass.symbol).includes(symbol)) {
    source.failure = new Untranslatable(node, `${symbol.name} extends itself.`, 'Check that the project compiles.');
    symbol.header.superclass = null;
  }
  const decorating = bindRoutine(
    { role: 'initializer', node: node.child('modifiers') ?? node.children[0] ?? node, isStatic: true },
    scope,
    (_, inner) => {
      source.decorators.push(...bindDecorators(node, inner));
    },
  );
  if (node.child('modifiers')) source.failure ??= decorating.failure;
  const byNode = new Map<Node | null, Field[]>();
  for (const field of fields.values()) byNode.set(field.node, [...(byNode.get(field.node) ?? []), field]);
  for (const member of body) {
    byNode.get(member)?.forEach(bindField);
    if (member.type !== 'block' && member.type !== 'static_initializer') continue;
    const isStatic = member.type !== 'block';
    const bind = (routine: Routine, inner: Scope): void =>
      void (routine.body = bindStatements(isStatic ? member.children[0] : member, inner));
    source.initializers.push(bindRoutine({ role: 'initializer', node: member, isStatic }, scope, bind));
  }
  [...constructors, ...symbol.methods].forEach(bindMethod);
  if (constructors.length === 0 && source.nesting !== 'anonymous' && symbol.superclass?.source) {
    const implied = bindRoutine(
      { role: 'constructor', node: node.get('name'), isStatic: false },
      scope,
      (routine, inner) => {
        routine.delegation = bindDelegation(symbol, undefined, inner);
      },
    );
    source.delegation = implied.delegation;
  }
  symbol.nested.forEach(bindClass);
}

/** A class within a method: anonymous if it has a `parent`. What fails in it fails the method. */
export function bindLocalClass(node: Node, scope: Scope, parent?: Type): ClassSymbol {
  // Only a plain class sees the variables around it; the others can stand beside the top-level class.
  const nesting = parent ? 'anonymous' : node.type === 'class_declaration' ? 'local' : 'static';
  const symbol = declareClass(node, scope, { nesting, parent });
  if (!parent) scope.types.set(symbol.name, rawType(symbol));
  if (symbol.nested.size > 0 && nesting !== 'static')
    throw unsupported(node, 'A class within a local or anonymous class');
  bindClass(symbol);
  const failure = symbol.source!.failure ?? routinesOf(symbol).find((routine) => routine.failure)?.failure;
  if (failure) throw failure;
  return symbol;
}
