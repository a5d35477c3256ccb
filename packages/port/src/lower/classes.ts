/** Classes, interfaces, enums and records. */
import { isInline } from '../analyse/inventory.js';
import type { ClassSymbol, Method } from '../model/symbols.js';
import { type Routine, routinesOf, walk } from '../model/tree.js';
import { ancestors, VOID } from '../model/types.js';
import * as ts from '../output/build.js';
import type { Node } from '../syntax/node.js';
import { inheritedFunctions, interfacesOf, leadingMembers, trailingMembers } from './added-members.js';
import { lowerConstructors } from './constructors.js';
import { type Context, type Findings, isTested, Locals, type Shared } from './context.js';
import { lowerDispatchers } from './dispatchers.js';
import { lowerAll } from './expressions.js';
import { Fields } from './fields.js';
import { lowerMethod, lowerSignature } from './methods.js';
import { variablesIn } from './module.js';
import { withoutNeedlessValues } from './needless-values.js';
import { typeArguments, typeParameters } from './types.js';

/** Whether an interface of the project exists at run time, as an abstract class: if it has code, or is tested for. */
export function hasValue(symbol: ClassSymbol, findings: Findings): boolean {
  if (symbol.kind !== 'interface') return true;
  const hasCode = (each: ClassSymbol): boolean =>
    !!each.source &&
    (isTested(each, findings) || each.methods.some(({ isAbstract, isStatic }) => !isAbstract && !isStatic));
  return (
    symbol.members.fields.size > 0 || symbol.methods.some(({ isStatic }) => isStatic) || ancestors(symbol).some(hasCode)
  );
}

export function classContext(symbol: ClassSymbol, shared: Shared): Context {
  const { node } = symbol.source!;
  const routine: Routine = {
    kind: 'routine',
    role: 'initializer',
    symbol,
    node,
    isStatic: true,
    method: null,
    field: null,
    parameters: [],
    result: VOID,
    body: [],
  };
  return {
    ...shared,
    symbol,
    routine,
    locals: new Locals(shared.module, []),
    hoisted: [],
    generics: symbol.header.variables,
    outers: new Map(),
    known: [],
  };
}

/** A record's fields are implied, and so come last among its members. */
function inOrder({ kind, source }: ClassSymbol): readonly Node[] {
  const rank = ({ type }: Node): number => Number(type !== 'field_declaration');
  return kind === 'record' ? source!.body.toSorted((a, b) => rank(a) - rank(b)) : source!.body;
}

function lowerMembers(context: Context, passed: number): ts.Member[] {
  const { symbol } = context;
  const { body, node, nesting } = symbol.source!;
  const fields = new Fields(context);
  const dispatchers = lowerDispatchers(context);
  const dispatchersAt = (method?: Method): ts.Member[] =>
    dispatchers.flatMap(({ first, members }) => (first === method ? [ts.BLANK, ...members] : []));
  const methods = new Map(symbol.methods.map((method) => [method.node, method]));
  const constructor = symbol.kind === 'interface' ? [] : lowerConstructors(fields.initializers, passed, context);
  const firstConstructor =
    symbol.members.constructors[0]?.node ?? body.find(({ type }) => type === 'method_declaration');
  const lowerMember = (member: Node): ts.Member[] => {
    const method = methods.get(member);
    if (method) return [...dispatchersAt(method), ts.BLANK, ...lowerMethod(method, context)];
    const declaration = fields.declarations.get(member);
    return declaration ? ts.withTrivia(member.trivia, declaration) : [];
  };
  return withoutNeedlessValues([
    ...leadingMembers(context),
    ts.BLANK,
    ...inOrder(symbol).flatMap((member) => [
      ...(member === firstConstructor ? [ts.BLANK, ...constructor] : []),
      ...lowerMember(member),
    ]),
    ts.BLANK,
    ...(firstConstructor ? [] : constructor),
    ...dispatchersAt(undefined),
    ...trailingMembers(context).flatMap((member) => [ts.BLANK, member]),
    ...(fields.statics.length > 0 ? [ts.BLANK, ts.staticBlock(fields.statics)] : []),
    ...ts.comments((nesting === 'anonymous' ? node : node.find('body'))?.trivia?.inside),
  ]);
}

function parentOf(context: Context): ts.Class['parent'] {
  const { superclass } = context.symbol.header;
  if (superclass?.kind === 'dynamic') return { value: context.module.script(superclass.name!), args: [] };
  if (superclass?.kind !== 'class') return undefined;
  return { value: context.module.classOf(superclass.symbol), args: typeArguments(superclass, context) };
}

function interfaceTypes(context: Context): ts.Type[] {
  return interfacesOf(context.symbol).map((type) =>
    ts.type(context.module.nameOf(type.symbol, false), typeArguments(type, context)),
  );
}

function interfaceMembers(context: Context): ts.Member[] {
  const { methods, source } = context.symbol;
  return [
    ...inheritedFunctions(context, []),
    ...methods.toSorted((a, b) => a.node!.start - b.node!.start).flatMap((method) => lowerSignature(method, context)),
    ...ts.comments(source!.node.get('body').trivia?.inside),
  ];
}

export function lowerClass(context: Context, isExported: boolean): ts.Statement[] {
  const { symbol, module } = context;
  const { isAbstract, decorators, node } = symbol.source!;
  const head = {
    name: module.nameOf(symbol),
    isExported,
    typeParameters: typeParameters(symbol.header.variables, context),
    origin: node.find('name') ?? node,
  };
  const parents = interfaceTypes(context);
  if (!hasValue(symbol, context)) return [{ kind: 'interface', ...head, parents, members: interfaceMembers(context) }];
  const declaration: ts.Class = {
    kind: 'class',
    ...head,
    decorators: lowerAll(decorators, { ...context, isLoading: true }),
    isAbstract,
    parent: parentOf(context),
    interfaces: isAbstract ? [] : parents,
    members: lowerMembers(context, 0),
  };
  // An abstract class has the methods of its interfaces without declaring them.
  return isAbstract && parents.length > 0
    ? [declaration, { kind: 'interface', ...head, parents, members: [] }]
    : [declaration];
}

export function lowerJavaName(symbol: ClassSymbol, shared: Shared): ts.Statement[] {
  const { module } = shared;
  if (!hasValue(symbol, shared)) return [];
  const { binaryName, node } = symbol.source!;
  const naming = module.call(
    isInline(symbol) ? 'localClass' : 'setJavaName',
    module.classOf(symbol),
    ts.string(binaryName),
  );
  return [ts.at(node, ts.evaluate(naming))];
}

/** The context of a class that stands within a routine, and may use its `this`. */
function within(symbol: ClassSymbol, around: Context): Context {
  // In JavaScript a declaration would hide the variable of the method around from the start of its block.
  const parts = routinesOf(symbol).flatMap((routine) => [...walk(routine)]);
  const declared = parts.flatMap((part) =>
    part.kind === 'declarator' || part.kind === 'forEach' ? [part.variable] : [],
  );
  const own = new Set(variablesIn(symbol, true));
  const captured = new Set(
    parts.flatMap((part) => (part.kind === 'local' && !own.has(part.variable) ? [part.variable.name] : [])),
  );
  for (const variable of declared) if (captured.has(variable.name)) around.locals.widen(variable);
  let alias: string | undefined;
  const outer = (): ts.Expression => {
    if (!alias) around.hoisted.push(ts.constant((alias = around.locals.fresh('outer')), ts.THIS));
    return ts.name(alias);
  };
  return {
    ...around,
    symbol,
    hoisted: [],
    generics: [...around.generics, ...symbol.header.variables],
    outers: new Map([...around.outers, [symbol, outer]]),
  };
}

export function lowerAnonymousClass(symbol: ClassSymbol, passed: number, around: Context): ts.Class {
  const context = within(symbol, around);
  return {
    kind: 'class',
    name: null,
    parent: parentOf(context),
    interfaces: interfaceTypes(context),
    members: lowerMembers(context, passed),
  };
}

/** Nothing for a local record, enum or interface, which stands at the top level. */
export function lowerLocalClass(symbol: ClassSymbol, around: Context): ts.Statement[] {
  return isInline(symbol) ? [...lowerClass(within(symbol, around), false), ...lowerJavaName(symbol, around)] : [];
}
