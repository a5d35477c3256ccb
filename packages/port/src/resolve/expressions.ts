/** Resolves an expression. */
import { boxed, langType } from '../library/library.js';
import type { Type } from '../model/symbols.js';
import type { Expression, Pattern } from '../model/tree.js';
import { BOOLEAN, bindingsOf, DYNAMIC, INT, NULL, primitive, substitute } from '../model/types.js';
import { floatingValue, integerValue, textValue } from '../syntax/literals.js';
import type { Node } from '../syntax/node.js';
import { missingClass, unsupported } from './advice.js';
import { bindCall, bindNew } from './calls.js';
import { convert } from './conversions.js';
import { bindLambda, bindMethodReference } from './lambdas.js';
import { bindValue, thisOf } from './names.js';
import { bindAssignment, bindBinary, bindConditional, bindUnary, bindUpdate } from './operators.js';
import { withoutBrackets } from './overloads.js';
import type { Scope } from './scope.js';
import { bindSwitchExpression } from './switches.js';
import { isVar, readType, withDimensions, withoutAnnotations } from './type-syntax.js';

function bindLiteral(node: Node): Expression | null {
  const literal = (value: string | number | bigint | boolean | null, type: Type): Expression => ({
    kind: 'literal',
    value,
    type,
    node,
  });
  if (node.type === 'true' || node.type === 'false') return literal(node.type === 'true', BOOLEAN);
  if (node.type === 'null_literal') return literal(null, NULL);
  if (node.type === 'string_literal') return literal(textValue(node.text), langType('String'));
  if (node.type === 'character_literal') return literal(textValue(node.text), primitive('char'));
  if (node.type.endsWith('integer_literal')) {
    const { value, isLong } = integerValue(node.text);
    return isLong ? literal(value, primitive('long')) : literal(Number(value), INT);
  }
  if (!node.type.endsWith('floating_point_literal')) return null;
  const { value, isFloat } = floatingValue(node.text);
  return literal(value, primitive(isFloat ? 'float' : 'double'));
}

/** An expression, or an array initializer, as a value of `type`. */
export function bindAs(node: Node, scope: Scope, type: Type): Expression {
  if (node.type !== 'array_initializer') return convert(bindExpression(node, scope, type), type);
  if (type.kind !== 'array') throw unsupported(node, 'An array initializer for what is not an array');
  return { kind: 'array', elements: node.children.map((element) => bindAs(element, scope, type.element)), type, node };
}

function bindNewArray(node: Node, scope: Scope): Expression {
  const dimensions = node.all('dimensions');
  const type = dimensions.reduce<Type>(withDimensions, readType(node.get('type'), scope));
  const initializer = node.find('value');
  if (initializer) return bindAs(initializer, scope, type);
  const lengths = dimensions
    .filter((each) => each.type === 'dimensions_expr')
    .map((each) => bindAs(each.children.at(-1)!, scope, INT));
  return { kind: 'newArray', lengths, type, node };
}

function bindElement(node: Node, scope: Scope): Expression {
  const array = bindExpression(node.get('array'), scope);
  const { type } = array;
  if (type.kind === 'missing') throw missingClass(node, type.name, scope);
  if (type.kind !== 'array' && type.kind !== 'dynamic') throw unsupported(node, 'An index into what is not an array');
  return {
    kind: 'element',
    array,
    index: bindAs(node.get('index'), scope, INT),
    type: type.kind === 'array' ? type.element : DYNAMIC,
    node,
  };
}

function bindCast(node: Node, scope: Scope): Expression {
  const type = readType(node.get('type'), scope);
  const value = withoutBrackets(node.get('value'));
  // A cast tells a lambda its interface, but nothing to a generic method or a choice, whose result it has to check.
  const isChecked = /^(method_invocation|ternary_expression|switch_expression)$/.test(value.type);
  const operand = bindExpression(value, scope, isChecked ? undefined : type);
  return operand.kind === 'lambda' ? operand : { kind: 'convert', operand, isCast: true, type, node };
}

function typePattern(type: Type, name: Node | undefined, node: Node, scope: Scope): Pattern {
  const variable = name && name.text !== '_' ? Object.assign(scope.declare(name.text, type), { isWide: true }) : null;
  return { kind: 'typePattern', type, variable, node };
}

/** @param given the type of what it is matched against */
export function bindPattern(node: Node, scope: Scope, given: Type): Pattern {
  if (node.type === 'pattern') return bindPattern(node.children[0], scope, given);
  const [typeNode, name] = withoutAnnotations(node);
  const isInferred = !name || isVar(typeNode, scope);
  const type = isInferred ? given : readType(typeNode, scope);
  if (node.type !== 'record_pattern') return typePattern(type, name, node, scope);
  if (type.kind !== 'class') throw missingClass(typeNode, typeNode.text, scope);
  const bindings = bindingsOf(given.kind === 'class' && given.symbol === type.symbol ? given : type);
  const components = [...type.symbol.members.fields.values()].filter(({ isStatic }) => !isStatic);
  const parts = name.children.map((part, index) =>
    bindPattern(part, scope, substitute(components[index].type, bindings)),
  );
  return { kind: 'recordPattern', type, parts, node };
}

function bindInstanceOf(node: Node, scope: Scope): Expression {
  const operand = bindExpression(node.get('left'), scope);
  const record = node.find('pattern');
  const pattern = record
    ? bindPattern(record, scope, operand.type)
    : typePattern(readType(node.get('right'), scope), node.find('name'), node, scope);
  return { kind: 'instanceof', operand, pattern, type: BOOLEAN, node };
}

/** @param expected what the value is wanted as, which decides the meaning of a lambda, a diamond or a generic call */
export function bindExpression(node: Node, scope: Scope, expected?: Type): Expression {
  switch (node.type) {
    case 'parenthesized_expression':
      return bindExpression(node.children[0], scope, expected);
    case 'identifier':
    case 'field_access':
      return bindValue(node, scope);
    case 'this':
      return thisOf(scope.symbol, node);
    case 'method_invocation':
      return bindCall(node, scope, expected);
    case 'object_creation_expression':
      return bindNew(node, scope, expected);
    case 'binary_expression':
      return bindBinary(node, scope);
    case 'unary_expression':
      return bindUnary(node, scope);
    case 'update_expression':
      return bindUpdate(node, scope);
    case 'assignment_expression':
      return bindAssignment(node, scope);
    case 'ternary_expression':
      return bindConditional(node, scope, expected);
    case 'cast_expression':
      return bindCast(node, scope);
    case 'instanceof_expression':
      return bindInstanceOf(node, scope);
    case 'array_access':
      return bindElement(node, scope);
    case 'array_creation_expression':
      return bindNewArray(node, scope);
    case 'lambda_expression':
      return bindLambda(node, scope, expected);
    case 'method_reference':
      return bindMethodReference(node, scope, expected);
    case 'switch_expression':
      return bindSwitchExpression(node, scope, expected);
    case 'class_literal': {
      const of = readType(node.children[0], scope);
      if (of.kind === 'missing') throw missingClass(node, of.name, scope);
      return { kind: 'classLiteral', of, type: langType('Class', boxed(of)), node };
    }
  }
  const literal = bindLiteral(node);
  if (!literal) throw unsupported(node, `This ${node.type.replaceAll('_', ' ')}`);
  return literal;
}
