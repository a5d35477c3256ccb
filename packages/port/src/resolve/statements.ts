/** Resolves statements. */
import { langType } from '../library/library.js';
import type { Type, Variable } from '../model/symbols.js';
import { type Catch, type Declarator, type Expression, type Resource, type Statement, walk } from '../model/tree.js';
import { BOOLEAN, elementType, isObject, isVoid, OPEN } from '../model/types.js';
import { Node } from '../syntax/node.js';
import { missingClass, missingMember, unsupported } from './advice.js';
import { resolveCall } from './calls.js';
import { bindLocalClass } from './classes.js';
import { commonType } from './common-type.js';
import { convert } from './conversions.js';
import { CLASS_KINDS } from './declarations.js';
import { bindAs, bindExpression } from './expressions.js';
import { isModest } from './operators.js';
import { bindSlot } from './page-slots.js';
import { bindOrStub, isPageFlow, unreported } from './page-stubs.js';
import type { Scope } from './scope.js';
import { bindSwitchStatement } from './switches.js';
import { isVar, readType, withDimensions } from './type-syntax.js';

/** Statements that follow each other in one scope. */
export function bindSequence(nodes: readonly Node[], scope: Scope): Statement[] {
  const bind = (node: Node): Statement => bindStatement(node, scope);
  return isPageFlow(scope) ? bindOrStub(nodes, scope, bind) : nodes.map(bind);
}

export function bindStatements(block: Node, around: Scope): Statement[] {
  const nodes = block.children.filter(({ type }) => type !== 'explicit_constructor_invocation');
  return bindSequence(nodes, around.child());
}

/** The body of an `if` or a loop, which may be a lone semicolon. */
function bindBody(node: Node, role: string, scope: Scope): Statement {
  const body = node.find(role);
  const statements = bindSequence(body ? [body] : [], scope.child());
  if (statements.length === 1) return statements[0];
  return { kind: 'block', body: statements, node: new Node(node.source, 'block', role, node.start, node.end) };
}

function bindDeclarator(typeNode: Node, node: Node, scope: Scope): Declarator {
  const name = node.get('name').text;
  const valueNode = node.find('value');
  const inferred = isVar(typeNode, scope) && valueNode ? bindExpression(valueNode, scope.child()) : null;
  const variable = scope.declare(
    name,
    inferred?.type ?? withDimensions(readType(typeNode, scope), node.find('dimensions')),
  );
  const value = inferred ?? (valueNode ? bindAs(valueNode, scope.child(), variable.type) : null);
  variable.initial = value ?? undefined;
  variable.isWide ||= value !== null && !isModest(value);
  return { kind: 'declarator', variable, value };
}

/** The variables of the patterns that have matched if a test has this outcome. */
function matched(test: Expression, outcome: boolean): Variable[] {
  if (test.kind === 'unary') return matched(test.operand, !outcome);
  if (test.kind === 'binary' && test.operator === (outcome ? '&&' : '||'))
    return [...matched(test.left, outcome), ...matched(test.right, outcome)];
  if (test.kind !== 'instanceof' || !outcome) return [];
  return [...walk(test.pattern)].flatMap((part) =>
    part.kind === 'typePattern' && part.variable ? [part.variable] : [],
  );
}

function knowing(scope: Scope, test: Expression | null, outcome: boolean): Scope {
  for (const variable of test ? matched(test, outcome) : []) scope.variables.set(variable.name, variable);
  return scope;
}

/** Whether what follows it is never reached through it. Where that takes more than a glance, it says no. */
export function jumps(statement: Statement | null | undefined): boolean {
  if (!statement) return false;
  if (statement.kind === 'block') return jumps(statement.body.at(-1));
  if (statement.kind === 'if') return jumps(statement.then) && jumps(statement.otherwise);
  return ['return', 'throw', 'break', 'continue', 'yield'].includes(statement.kind);
}

function bindIf(node: Node, scope: Scope): Statement {
  const test = bindAs(node.get('condition'), scope.child(), BOOLEAN);
  const then = bindBody(node, 'consequence', knowing(scope.child(), test, true));
  const otherwise = node.has('else') ? bindBody(node, 'alternative', knowing(scope.child(), test, false)) : null;
  if (jumps(then) || jumps(otherwise)) knowing(scope, test, jumps(otherwise));
  return { kind: 'if', test, then, otherwise, node };
}

function bindFor(node: Node, around: Scope): Statement {
  const scope = around.child();
  const setup = node
    .all('init')
    .map((each): Statement =>
      each.type === 'local_variable_declaration'
        ? bindStatement(each, scope)
        : { kind: 'evaluate', value: bindExpression(each, scope), node: each },
    );
  const condition = node.find('condition');
  const test = condition ? bindAs(condition, scope, BOOLEAN) : null;
  const steps = node.all('update').map((step) => bindExpression(step, scope));
  return { kind: 'for', setup, test, steps, body: bindBody(node, 'body', scope), node };
}

function bindForEach(node: Node, around: Scope): Statement {
  const items = bindExpression(node.get('value'), around.child());
  const element = elementType(items.type);
  if (!element) throw missingMember(items.node, items.type, 'iterator', 'method iterator()', around);
  const scope = around.child();
  const typeNode = node.get('type');
  const type = isVar(typeNode, scope) ? element : withDimensions(readType(typeNode, scope), node.find('dimensions'));
  const variable = Object.assign(scope.declare(node.get('name').text, type), { isWide: true });
  const value = convert({ kind: 'current', type: element, node }, type);
  return { kind: 'forEach', variable, value, items, body: bindBody(node, 'body', scope), node };
}

function bindResource(node: Node, scope: Scope): Resource {
  const typeNode = node.find('type');
  const value = typeNode ? null : bindExpression(node.children[0], scope);
  const declarator: Declarator = value
    ? { kind: 'declarator', variable: { name: `${node.text.split('.').at(-1)}$`, type: value.type }, value }
    : bindDeclarator(typeNode!, node, scope);
  const { variable } = declarator;
  const { type } = variable;
  if (type.kind === 'missing') throw missingClass(node, type.name, scope);
  const close = resolveCall({ type, value: { kind: 'local', variable, type, node } }, 'close', {
    node,
    scope,
    args: [],
  });
  return { kind: 'resource', declarator, close };
}

function bindCatch(node: Node, around: Scope): Catch[] {
  const parameter = node.child('catch_formal_parameter')!;
  const scope = around.child();
  // Nothing here throws an exception that is missing, such as SQLException, so its clause can never run.
  const types = parameter
    .child('catch_type')!
    .children.map((type) => readType(type, scope))
    .filter(({ kind }) => kind !== 'missing');
  // A page's text within the clause has to stay within something.
  if (types.length === 0 && scope.symbol.source!.nesting !== 'page') return [];
  // Classes have only Object in common if the superclass of one is missing.
  const common = types.length > 0 ? types.reduce(commonType) : langType('Object');
  const variable = scope.declare(parameter.get('name').text, isObject(common) ? langType('Exception') : common);
  const bindHandler = (): Statement => bindStatement(node.get('body'), scope);
  return [{ kind: 'catch', types, variable, body: types.length > 0 ? bindHandler() : unreported(scope, bindHandler) }];
}

function bindTry(node: Node, around: Scope): Statement {
  const scope = around.child();
  const resources = node.find('resources')?.children.map((resource) => bindResource(resource, scope)) ?? [];
  const body = bindStatement(node.get('body'), scope);
  const catches = node.childrenOf('catch_clause').flatMap((clause) => bindCatch(clause, around));
  const last = node.child('finally_clause')?.children[0];
  return { kind: 'try', resources, body, catches, cleanUp: last ? bindStatement(last, around) : null, node };
}

function bindReturn(node: Node, scope: Scope): Statement {
  const { result } = scope.routine;
  const wanted: Type = isVoid(result) ? OPEN : result;
  return { kind: 'return', value: node.children[0] ? bindAs(node.children[0], scope.child(), wanted) : null, node };
}

export function bindStatement(node: Node, scope: Scope): Statement {
  const [first] = node.children;
  switch (node.type) {
    case 'block':
      return { kind: 'block', body: bindStatements(node, scope), node };
    case 'local_variable_declaration':
      return {
        kind: 'declare',
        declarators: node.all('declarator').map((each) => bindDeclarator(node.get('type'), each, scope)),
        node,
      };
    case 'expression_statement':
      if (first.type === 'switch_expression') return bindSwitchStatement(first, scope);
      return bindSlot(node, scope) ?? { kind: 'evaluate', value: bindExpression(first, scope.child()), node };
    case 'if_statement':
      return bindIf(node, scope);
    case 'while_statement':
    case 'do_statement': {
      const test = bindAs(node.get('condition'), scope.child(), BOOLEAN);
      const body = bindBody(node, 'body', knowing(scope.child(), test, true));
      knowing(scope, test, false);
      return { kind: node.type === 'do_statement' ? 'do' : 'while', test, body, node };
    }
    case 'for_statement':
      return bindFor(node, scope);
    case 'enhanced_for_statement':
      return bindForEach(node, scope);
    case 'return_statement':
      return bindReturn(node, scope);
    case 'throw_statement':
      return { kind: 'throw', value: bindExpression(first, scope.child(), langType('Throwable')), node };
    case 'yield_statement':
      return { kind: 'yield', value: bindExpression(first, scope.child()), node };
    case 'break_statement':
    case 'continue_statement':
      return { kind: node.type === 'break_statement' ? 'break' : 'continue', label: first?.text ?? null, node };
    case 'labeled_statement':
      return {
        kind: 'labeled',
        label: first.text,
        body: node.children[1] ? bindStatement(node.children[1], scope) : { kind: 'block', body: [], node },
        node,
      };
    case 'switch_expression':
      return bindSwitchStatement(node, scope);
    case 'try_statement':
    case 'try_with_resources_statement':
      return bindTry(node, scope);
    case 'synchronized_statement':
      return {
        kind: 'synchronized',
        lock: bindExpression(first, scope.child()),
        body: bindStatement(node.get('body'), scope),
        node,
      };
    case 'assert_statement':
      // A JVM checks assertions only when it is asked to.
      return { kind: 'comment', text: node.text, node };
  }
  if (CLASS_KINDS[node.type]) return { kind: 'class', symbol: bindLocalClass(node, scope), node };
  throw unsupported(node, `This ${node.type.replaceAll('_', ' ')}`);
}
