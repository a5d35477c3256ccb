/** Names and dotted names: variables, fields, classes and packages. */
import type { ClassSymbol, Field, Type } from '../model/symbols.js';
import type { Expression } from '../model/tree.js';
import { ancestors, asSuper, bindingsOf, DYNAMIC, INT, substitute, supertypes } from '../model/types.js';
import { langType } from '../library/library.js';
import { tagAttribute } from './page-slots.js';
import type { Node } from '../syntax/node.js';
import { missingClass, missingMember } from './advice.js';
import type { Receiver } from './calls.js';
import { fromLibrary } from './conversions.js';
import { bindExpression } from './expressions.js';
import { findField, nestedType, type Scope } from './scope.js';
import { namesOf, readType, typeNamed } from './type-syntax.js';

export function thisOf(symbol: ClassSymbol, node: Node): Expression {
  return { kind: 'this', symbol, type: symbol.type, node };
}

/** The nearest instance, from here outwards, of a class or of a subclass of it. */
export function enclosingInstance(symbol: ClassSymbol, node: Node, scope: Scope): Expression {
  // A constructor that is calling another has no instance of its own to give.
  const classes = scope.classes.slice(
    node.type === 'explicit_constructor_invocation' || node.type === 'class_declaration' ? 1 : 0,
  );
  return thisOf(classes.find((each) => ancestors(each).includes(symbol)) ?? symbol, node);
}

/** `super`, `Interface.super` or `Outer.super`. */
export function superTarget(node: Node, qualifier: Node | null, scope: Scope): Receiver {
  const named = qualifier && typeNamed(namesOf(qualifier), scope);
  const isOfInterface = named?.kind === 'class' && named.symbol.kind === 'interface';
  const symbol = named?.kind === 'class' && !isOfInterface ? named.symbol : scope.symbol;
  const type = isOfInterface ? asSuper(symbol.type, named.symbol) : symbol.header.superclass;
  return { type: type ?? langType('Object'), value: thisOf(symbol, node), isSuper: true };
}

function fieldAccess(field: Field, target: Expression | null, node: Node): Expression {
  const owner = target && asSuper(target.type, field.owner);
  const type = owner ? substitute(field.type, bindingsOf(owner)) : field.type;
  const qualifier = field.isStatic && target && target.kind !== 'this' ? target : undefined;
  return fromLibrary({ kind: 'field', field, target: field.isStatic ? null : target, qualifier, type, node });
}

function fieldOf(type: Type, name: string): Field | undefined {
  for (const each of type.kind === 'variable' ? supertypes(type) : [type]) {
    const field = each.kind === 'class' && findField(each.symbol, name, true);
    if (field) return field;
  }
  return undefined;
}

function simpleName(node: Node, scope: Scope): Expression | null {
  const name = node.text;
  for (const { variables, members } of scope.outwards()) {
    const variable = variables.get(name);
    if (variable) return { kind: 'local', variable, type: variable.type, node };
    const field = members && findField(members, name);
    if (field) return fieldAccess(field, thisOf(members, node), node);
  }
  const imported = scope.unit
    .staticOwners(name)
    .map((owner) => fieldOf(owner, name))
    .find((field) => field);
  return imported ? fieldAccess(imported, null, node) : null;
}

/** A package is a `missing` class until what follows it names one. */
export function bindName(node: Node, scope: Scope): Expression | Type {
  if (node.type === 'identifier')
    return simpleName(node, scope) ?? scope.findType(node.text) ?? { kind: 'missing', name: node.text };
  if (node.type.endsWith('_type') || node.type.endsWith('type_identifier')) return readType(node, scope);
  if (node.type !== 'field_access') return bindExpression(node, scope);
  const [object, member] = [node.get('object'), node.get('field')];
  const name = member.text;
  if (member.type === 'this') {
    const type = typeNamed(namesOf(object), scope);
    return thisOf(type.kind === 'class' ? type.symbol : scope.symbol, node);
  }
  const attribute = object.type === 'this' && tagAttribute(name, node, scope);
  if (attribute) return attribute;
  const meaning =
    object.type === 'super'
      ? { ...thisOf(scope.symbol, node), type: superTarget(node, null, scope).type }
      : bindName(object, scope);
  const target = 'node' in meaning ? meaning : null;
  const type = 'node' in meaning ? meaning.type : meaning;
  if (!target && type.kind === 'missing') return scope.unit.program.find(type.name, name) ?? nestedType(type, name)!;
  if (target && type.kind === 'array' && name === 'length')
    return { kind: 'intrinsic', name: 'length', args: [target], type: INT, node };
  const field = fieldOf(type, name);
  if (field) return fieldAccess(field, target, node);
  if (type.kind === 'dynamic') {
    return {
      kind: 'dynamic',
      target: target ?? { kind: 'classLiteral', of: type, type, node },
      name,
      args: null,
      type: DYNAMIC,
      node,
    };
  }
  const nested = !target && nestedType(type, name);
  if (nested) return nested;
  throw missingMember(member, type, name, `field ${name}`, scope);
}

export function bindValue(node: Node, scope: Scope): Expression {
  const meaning = bindName(node, scope);
  if ('node' in meaning) return meaning;
  if (meaning.kind === 'missing' && node.type === 'field_access') {
    throw missingClass(node, meaning.name.slice(0, meaning.name.lastIndexOf('.')), scope);
  }
  const imported = scope.unit.staticOwners(node.text).find((owner) => owner.kind === 'missing');
  throw missingMember(node, imported ?? scope.symbol.type, node.text, `variable or field ${node.text}`, scope);
}
