/** Method calls and `new`. */
import { boxed, langType, libraryType } from '../library/library.js';
import type { ClassSymbol, ClassType, Method, Type } from '../model/symbols.js';
import type { Construction, Expression, Intrinsic } from '../model/tree.js';
import {
  ancestors,
  descendsFrom,
  DYNAMIC,
  INT,
  isClass,
  isString,
  isSubtype,
  OPEN,
  supertypes,
  unboxedName,
} from '../model/types.js';
import { tagAccessor } from './page-slots.js';
import { Node } from '../syntax/node.js';
import { missingClass, missingMember, unsupported } from './advice.js';
import { bindLocalClass } from './classes.js';
import { convert, fromLibrary } from './conversions.js';
import { bindExpression } from './expressions.js';
import { bindName, enclosingInstance, superTarget } from './names.js';
import {
  type Argument,
  bindArguments,
  type Choice,
  choose,
  describeArguments,
  type Invocation,
  ofOneSide,
} from './overloads.js';
import { rawType, type Scope } from './scope.js';
import { readType, readTypeArguments } from './type-syntax.js';

/** What stands before the dot. */
export interface Receiver {
  readonly type: Type;
  /** Null where it is a class. */
  readonly value: Expression | null;
  readonly isSuper?: boolean;
}

export interface Site {
  readonly node: Node;
  readonly scope: Scope;
  readonly args: readonly Argument[];
  readonly expected?: Type;
  readonly typeArguments?: readonly Type[];
}

export function methodsNamed(type: Type, name: string): Method[] {
  const symbols = supertypes(boxed(type)).flatMap((each) => (each.kind === 'class' ? [each.symbol] : []));
  const own = symbols.flatMap(({ members }) => members.methods.get(name) ?? []);
  // The library does not say which of Java's interfaces a function has, so any name but Object's calls it.
  if (type.kind === 'function' && !langType('Object').symbol.members.methods.has(name))
    return [{ ...type.method, name }];
  // A box has the methods of Number, though it is no object here.
  const shared = unboxedName(type) && isSubtype(boxed(type), langType('Number')) ? ['Number', 'Object'] : ['Object'];
  return [...own, ...shared.flatMap((each) => langType(each).symbol.members.methods.get(name) ?? [])];
}

function settled({ args, scope }: Site): Expression[] {
  return args.map((argument) => (argument instanceof Node ? bindExpression(argument, scope, DYNAMIC) : argument));
}

/** What the language gives, or gives better than the library. */
function intrinsicCall(
  { type, value, isSuper }: Receiver,
  name: string,
  site: Site,
  methods: Method[],
): Expression | null {
  const { node, args, scope } = site;
  const make = (intrinsic: Intrinsic, result: Type, operands: Expression[]): Expression => ({
    kind: 'intrinsic',
    name: intrinsic,
    args: operands,
    type: result,
    node,
  });
  const declaredBy = (): ClassSymbol | undefined => methods.find(({ required }) => required <= args.length)?.owner;
  const isObjects = (): boolean => [undefined, langType('Object').symbol].includes(declaredBy());
  if (value && name === 'clone' && args.length === 0) {
    if (type.kind === 'array') return make('cloneArray', type, [value]);
    if (isObjects() && (isSuper || value.kind === 'this')) return make('clone', OPEN, [value]);
  }
  if (value && isSuper && isObjects()) {
    if (name === 'hashCode') return make('identityHash', INT, [value]);
    if (name === 'toString') return make('identityText', langType('String'), [value]);
    if (name === 'equals')
      return {
        kind: 'binary',
        operator: '==',
        left: value,
        right: settled(site)[0],
        type: { kind: 'primitive', name: 'boolean' },
        node,
      };
  }
  if (value && name === 'compareTo' && args.length === 1 && declaredBy() === langType('Comparable').symbol) {
    return make('compare', INT, [value, convert(settled(site)[0], OPEN)]);
  }
  if (
    !value &&
    type.kind === 'class' &&
    descendsFrom(type.symbol, 'java.lang.Enum') &&
    !isClass(type, 'java.lang.Enum')
  ) {
    const self: Expression = { kind: 'classLiteral', of: type, type: langType('Class', type), node };
    if (name === 'values' && args.length === 0) return make('values', { kind: 'array', element: type }, [self]);
    if (name === 'valueOf' && args.length === 1 && !(args[0] instanceof Node) && isString(args[0].type))
      return make('valueOf', type, [self, args[0]]);
  }
  if (!value && name === 'forName' && isClass(type, 'java.lang.Class') && args.length === 1) {
    const [given] = settled(site);
    const constant = given.kind === 'field' && given.field.declarator?.find('value');
    const text = constant && constant.type === 'string_literal' ? bindExpression(constant, scope) : given;
    if (text.kind !== 'literal') return make('loadClass', langType('Class', OPEN), [given]);
    const className = String(text.value).replaceAll('$', '.');
    const of = scope.unit.program.findQualified(className);
    if (of)
      return make('forName', langType('Class', OPEN), [
        { kind: 'classLiteral', of, type: langType('Class', of), node },
      ]);
    if (/jdbc|Driver$/i.test(className)) throw missingClass(node, className);
    return make('loadClass', langType('Class', OPEN), [given]);
  }
  return null;
}

/** The receiver again as the class that Java has where the library has an array or a string. */
function asJavaHasIt({ type, value }: Receiver): Expression | null {
  if (value && isClass(type, 'java.lang.CharSequence'))
    return {
      kind: 'concat',
      parts: [{ kind: 'intrinsic', name: 'nonNull', args: [value], type, node: value.node }],
      type: langType('String'),
      node: value.node,
    };
  if (value?.kind !== 'call' || !value.method.owner.library) return null;
  if (type.kind === 'array') return convert(value, libraryType('java.util.List', boxed(type.element)));
  return isString(type) ? convert(value, langType('StringBuffer')) : null;
}

/** `HttpServlet` declares `service` only for HTTP, which hides from TypeScript the one that it inherits. */
function asDeclared(choice: Choice, candidates: readonly Method[]): Choice {
  const { method, args } = choice;
  const narrows = ({ owner, scriptName, parameters }: Method): boolean =>
    !!owner.library &&
    scriptName === method.scriptName &&
    parameters.length === args.length &&
    parameters.every(
      (type, index) =>
        type.kind === 'class' &&
        method.parameters[index]?.kind === 'class' &&
        isSubtype(type, method.parameters[index]),
    );
  const above = candidates.slice(0, candidates.indexOf(method));
  const nearer = method.isAbstract && above.find((each) => each.owner !== method.owner && narrows(each));
  if (!nearer || nearer.owner.header.variables.length > 0) return choice;
  return { ...choice, method: nearer, args: args.map((value, index) => convert(value, nearer.parameters[index])) };
}

export function resolveCall(receiver: Receiver, name: string, site: Site): Expression {
  const { type, value, isSuper } = receiver;
  const { node, scope } = site;
  const named = methodsNamed(type, name).filter((method) => value !== null || method.isStatic);
  const candidates = ofOneSide(named, type, site.args);
  const special = intrinsicCall(receiver, name, site, candidates);
  if (special) return special;
  const isText = isClass(type, 'java.lang.CharSequence') && !/^(equals|hashCode|getClass)$/.test(name);
  const choice =
    type.kind === 'dynamic' || isText ? null : choose(candidates, { ...site, receiver: value && boxed(type) });
  if (!choice) {
    const script = supertypes(type).find((each) => each.kind === 'dynamic');
    if (script) {
      const target = value ?? { kind: 'classLiteral', of: script, type: DYNAMIC, node };
      return { kind: 'dynamic', target, name, args: settled(site), type: DYNAMIC, node };
    }
    const other = asJavaHasIt(receiver);
    if (other && methodsNamed(other.type, name).length > 0)
      return resolveCall({ type: other.type, value: other }, name, site);
    throw missingMember(node, type, name, `method ${name}${describeArguments(site.args)}`, scope, site.args);
  }
  const { method, args, spreads, typeArguments } = asDeclared(choice, candidates);
  // What is known only to be missing has no methods of Object either.
  if (type.kind === 'missing') throw missingClass(node, type.name, scope);
  const target = method.isStatic || !value ? null : convert(value, method.self ?? boxed(type));
  const symbol = type.kind === 'class' ? type.symbol : undefined;
  const isBoxing = name === 'valueOf' && method.owner.library && unboxedName(rawType(method.owner));
  const result = name === 'getClass' ? langType('Class', type) : isBoxing ? boxed(choice.result) : choice.result;
  const call: Expression = {
    kind: 'call',
    method,
    ...(method.isStatic && value && value.kind !== 'this' ? { qualifier: value } : {}),
    target,
    args,
    spreads,
    symbol,
    isSuper,
    typeArguments,
    type: result,
    node,
  };
  // A project method that overrides one of the library returns what that returns, which `lower` sees to.
  return method.owner.library ? fromLibrary(call) : call;
}

/** A call with nothing before its name. */
function unqualifiedCall(name: string, site: Site): Expression {
  const { scope, node } = site;
  const has = (type: Type): boolean => methodsNamed(type, name).length > 0;
  const isEnumMethod = (symbol: ClassSymbol): boolean =>
    symbol.kind === 'enum' && (name === 'values' || name === 'valueOf');
  const symbol = scope.classes.find((each) => has(each.type) || name === 'clone');
  if (symbol && isEnumMethod(symbol)) return resolveCall({ type: symbol.type, value: null }, name, site);
  const imported = symbol
    ? undefined
    : scope.unit.staticOwners(name).find((owner) => owner.kind === 'missing' || has(owner));
  if (imported) return resolveCall({ type: imported, value: null }, name, site);
  const { type } = symbol ?? scope.symbol;
  return resolveCall({ type, value: { kind: 'this', symbol: type.symbol, type, node } }, name, site);
}

export function bindReceiver(node: Node, scope: Scope): Receiver {
  if (node.type === 'super') return superTarget(node, null, scope);
  const meaning = bindName(node, scope);
  return 'node' in meaning ? { type: meaning.type, value: meaning } : { type: meaning, value: null };
}

export function bindCall(node: Node, scope: Scope, expected?: Type): Expression {
  const object = node.find('object');
  const isQualifiedSuper = object && node.children.some((child) => child.type === 'super' && child !== object);
  const receiver = object && (isQualifiedSuper ? superTarget(node, object, scope) : bindReceiver(object, scope));
  const name = node.get('name');
  if (receiver?.type.kind === 'missing') throw missingClass(object!, receiver.type.name, scope);
  const accessor =
    (!object || object.type === 'this') && tagAccessor(name.text, node.get('arguments').children, node, scope);
  if (accessor) return accessor;
  const args = bindArguments(node.get('arguments').children, scope);
  const site = {
    node: name,
    scope,
    args,
    expected,
    typeArguments: readTypeArguments(node.find('type_arguments'), scope),
  };
  return { ...(receiver ? resolveCall(receiver, name.text, site) : unqualifiedCall(name.text, site)), node };
}

/** A class of the library that declares no constructor has those of its superclass. */
function constructorsOf(symbol: ClassSymbol): Method[] {
  if (symbol.source) return symbol.members.constructors;
  return ancestors(symbol).find(({ members }) => members.constructors.length > 0)?.members.constructors ?? [];
}

export function resolveConstruction(
  type: ClassType,
  site: Site,
  isDiamond = false,
  given?: Expression,
): Expression & Construction {
  const { symbol } = type;
  const { node, scope, args, expected } = site;
  const invocation: Invocation = isDiamond
    ? { ...site, receiver: symbol.type, diamond: symbol.type }
    : { ...site, receiver: type };
  const candidates = symbol.kind === 'interface' ? [] : constructorsOf(symbol);
  const outer =
    given ?? (symbol.source?.nesting === 'inner' ? enclosingInstance(symbol.source.outer!, node, scope) : null);
  if (candidates.length === 0 && args.length === 0) {
    const args = isDiamond && expected?.kind === 'class' ? expected.args : type.args;
    return { kind: 'new', symbol, method: null, args: [], spreads: false, outer, type: { ...type, args }, node };
  }
  const choice = choose(candidates, invocation);
  if (!choice)
    throw missingMember(node, type, symbol.name, `constructor ${symbol.name}${describeArguments(args)}`, scope, args);
  const { method, spreads } = choice;
  return {
    kind: 'new',
    symbol,
    method,
    args: choice.args,
    spreads,
    outer,
    type: isDiamond ? choice.result : type,
    node,
  };
}

export function construct(type: Type, site: Site, isDiamond: boolean, outer?: Expression): Expression {
  const { node, scope } = site;
  if (type.kind === 'dynamic') {
    return {
      kind: 'dynamic',
      target: { kind: 'classLiteral', of: type, type, node },
      name: 'new',
      args: settled(site),
      type,
      node,
    };
  }
  if (type.kind === 'missing') throw missingClass(node, type.name, scope);
  if (type.kind !== 'class') throw unsupported(node, 'This "new"');
  // Strings and boxes are not objects here, so the library makes them with a static method.
  const maker = isString(type) ? 'new' : unboxedName(type) ? 'valueOf' : null;
  if (maker) return resolveCall({ type, value: null }, maker, site);
  return resolveConstruction(type, site, isDiamond, outer);
}

export function bindNew(node: Node, scope: Scope, expected?: Type): Expression {
  const typeNode = node.get('type');
  const qualifier = node.children[0].start < node.start + 1 ? bindExpression(node.children[0], scope) : undefined;
  const inner =
    qualifier?.type.kind === 'class'
      ? ancestors(qualifier.type.symbol).find(({ nested }) => nested.has(typeNode.text))
      : undefined;
  const type = inner ? rawType(inner.nested.get(typeNode.text)!) : readType(typeNode, scope);
  if (type.kind === 'missing') throw missingClass(typeNode, type.name, scope);
  const isDiamond = typeNode.child('type_arguments')?.children.length === 0;
  const args = bindArguments(node.get('arguments').children, scope);
  const made = construct(type, { node, scope, args, expected }, isDiamond, qualifier);
  const body = node.child('class_body');
  if (!body) return made;
  if (made.kind !== 'new') throw unsupported(node, 'An anonymous subclass of a TypeScript class');
  const symbol = bindLocalClass(body, scope, made.type);
  return { ...made, body: symbol, type: symbol.type };
}
