/**
 * Resolving a member stops at its first failure. This goes on through such a member, one expression at a time, to find
 * its other causes and what it would call. It runs after the code is written, as resolving marks the symbols.
 */
import type { Method, Type } from '../model/symbols.js';
import type { Expression, Routine } from '../model/tree.js';
import { ancestors, DYNAMIC, supertypes } from '../model/types.js';
import { bindReceiver } from '../resolve/calls.js';
import { attempt } from '../resolve/classes.js';
import { CLASS_KINDS } from '../resolve/declarations.js';
import { bindExpression } from '../resolve/expressions.js';
import type { Scope } from '../resolve/scope.js';
import { Caused, DOES_NOT_COMPILE, NO_SOURCE } from '../resolve/topics.js';
import { isVar, readType, withDimensions } from '../resolve/type-syntax.js';
import { textValue } from '../syntax/literals.js';
import type { Node } from '../syntax/node.js';

export interface Probed {
  readonly failures: Caused[];
  /** The largest expressions that do resolve. */
  readonly expressions: Expression[];
  /** What the calls that do not resolve may run. */
  readonly methods: Method[];
}

const RESOLVED =
  /^(method_invocation|field_access|class_literal|string_literal|(object_creation|cast|instanceof)_expression)$/;
const SCOPES =
  /^(block|class_body|\w*for_statement|try_with_resources_statement|catch_clause|lambda_expression|method_declaration)$/;
const DECLARES = /^(local_variable_declaration|field_declaration)$/;
const NAMES_ONE = /^(formal_parameter|resource|enhanced_for_statement|instanceof_expression|type_pattern)$/;

class Probe implements Probed {
  readonly failures: Caused[] = [];
  readonly expressions: Expression[] = [];
  readonly methods: Method[] = [];

  /** @param isSure whether every name in reach is known, so that one that is not is the author's mistake */
  visit(node: Node, around: Scope, isSure: boolean): void {
    const scope = SCOPES.test(node.type) ? around.child() : around;
    this.#declare(node, scope);
    const isMarker = node.type === 'method_invocation' && node.text.startsWith('$');
    if (node.type === 'identifier' && node.role !== 'name' && node.role !== 'field')
      attempt(node, () => this.expressions.push(bindExpression(node, scope)));
    else if (RESOLVED.test(node.type) && !isMarker && this.#resolves(node, scope, isSure)) return;
    const staysSure = isSure && node.type !== 'class_body' && !CLASS_KINDS[node.type];
    for (const child of node.children) {
      // Before a dot, a name may be that of a class or a package.
      const isQualifier = child.role === 'object' && child.type === 'field_access' && /^[\w.\s]+$/.test(child.text);
      if (!isQualifier) this.visit(child, scope, staysSure);
    }
  }

  #resolves(node: Node, scope: Scope, isSure: boolean): boolean {
    const failure = attempt(node, () => this.expressions.push(bindExpression(node, scope.child())));
    if (!failure) return true;
    if (failure instanceof Caused && (isSure || (failure.topic !== DOES_NOT_COMPILE && failure.topic !== NO_SOURCE)))
      this.failures.push(failure);
    attempt(node, () => this.methods.push(...mayRun(node, scope)));
    return false;
  }

  #declare(node: Node, scope: Scope): void {
    const typeOf = (written: Node | undefined, value?: Node): Type => {
      let type = DYNAMIC;
      if (written && !isVar(written, scope)) type = readType(written, scope);
      else if (value) attempt(value, () => (type = bindExpression(value, scope).type));
      return type;
    };
    const declare = (name: Node | undefined, type: Type): void => void (name && scope.declare(name.text, type));
    if (DECLARES.test(node.type)) {
      for (const each of node.all('declarator'))
        declare(
          each.find('name'),
          withDimensions(typeOf(node.find('type'), each.find('value')), each.find('dimensions')),
        );
    } else if (NAMES_ONE.test(node.type)) {
      const isPattern = node.type === 'type_pattern';
      const written = isPattern ? node.children[0] : (node.find('type') ?? node.find('right'));
      declare(
        isPattern ? node.child('identifier') : node.find('name'),
        withDimensions(typeOf(written), node.find('dimensions')),
      );
    } else if (node.type === 'catch_formal_parameter')
      declare(node.find('name'), typeOf(node.child('catch_type')?.children[0]));
    else if (node.type === 'record_pattern_component') declare(node.children.at(-1), DYNAMIC);
    else if (node.type === 'lambda_expression') {
      const list = node.get('parameters');
      for (const each of [list, ...list.children]) if (each.type === 'identifier') declare(each, DYNAMIC);
    } else if (CLASS_KINDS[node.type]) scope.types.set(node.get('name').text, DYNAMIC);
    else if (node.type === 'method_invocation' && node.text.startsWith('$variable(')) {
      const [name, cast] = node.get('arguments').children;
      scope.declare(textValue(name.text), typeOf(cast?.find('type')));
    }
  }
}

function mayRun(node: Node, scope: Scope): Method[] {
  if (node.type === 'object_creation_expression') {
    const type = readType(node.get('type'), scope);
    return type.kind === 'class' ? type.symbol.members.constructors : [];
  }
  if (node.type !== 'method_invocation') return [];
  const object = node.find('object');
  const owners = object
    ? supertypes(bindReceiver(object, scope).type).flatMap((type) => (type.kind === 'class' ? type.symbol : []))
    : scope.classes.flatMap(ancestors);
  return owners.flatMap(({ members }) => members.methods.get(node.get('name').text) ?? []);
}

export function probe(routine: Routine): Probed {
  const { node, method, symbol, parameters } = routine;
  const found = new Probe();
  const scope = (method?.scope ?? symbol.source!.scope).child(routine);
  for (const parameter of parameters) scope.variables.set(parameter.name, parameter);
  const code = method ? node.find('body') : node;
  // What is nested too deeply to translate is too deep for this as well.
  if (code && !node.error) attempt(code, () => found.visit(code, scope, symbol.source!.nesting !== 'page'));
  return found;
}
