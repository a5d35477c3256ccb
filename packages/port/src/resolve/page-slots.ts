/** In the Java that stands for a page, `$slot(7)` marks a place between scripts, and `$slot(7, x)` an expression. */
import { langType } from '../library/library.js';
import type { Expression, Statement } from '../model/tree.js';
import { DYNAMIC, OPEN } from '../model/types.js';
import { convert } from './conversions.js';
import { bindAs, bindExpression } from './expressions.js';
import type { Scope } from './scope.js';
import { readType } from './type-syntax.js';
import { textValue } from '../syntax/literals.js';
import type { Node } from '../syntax/node.js';

/** The implicit objects, with their types. */
export const IMPLICIT: Record<string, string> = {
  request: 'jakarta.servlet.http.HttpServletRequest',
  response: 'jakarta.servlet.http.HttpServletResponse',
  session: 'jakarta.servlet.http.HttpSession',
  application: 'jakarta.servlet.ServletContext',
  config: 'jakarta.servlet.ServletConfig',
  out: 'jakarta.servlet.jsp.JspWriter',
};
export const IN_PAGES = {
  pageContext: 'jakarta.servlet.jsp.PageContext',
  page: 'java.lang.Object',
  exception: 'java.lang.Throwable',
};
export const IN_TAGS = { jspContext: 'jakarta.servlet.jsp.JspContext' };

export const IMPLICIT_NAMES = Object.keys({ ...IMPLICIT, ...IN_PAGES, ...IN_TAGS });
/** The method that has the scriptlets. */
export const SERVICE = '$service';

export const SLOT = '$slot';
/** `$print(7, x)`: an expression that is printed, not given to an attribute. */
export const PRINT = '$print';
/** `$variable("x", (com.acme.Foo) null)`: a variable that the page's compiler declares. It may have no known type. */
export const VARIABLE = '$variable';

function declareVariable([name, cast]: Node[], scope: Scope): void {
  const variable = scope.declare(textValue(name.text), cast ? readType(cast.get('type'), scope) : DYNAMIC);
  Object.assign(variable, { isReassigned: true, isWide: true, isGiven: true });
}

/** An attribute of a tag file, as the field of its handler that it is in Java. */
export function tagAttribute(name: string, node: Node, scope: Scope): Expression | null {
  if (scope.symbol.source!.nesting !== 'page') return null;
  const variables = [...scope.outwards()].find((each) => each.variables.has(`this.${name}`))?.variables;
  if (!variables) return null;
  // It is the same as the variable of its name, unless an implicit object has that.
  const variable = variables.get(IMPLICIT_NAMES.includes(name) ? `this.${name}` : name)!;
  return { kind: 'local', variable, type: variable.type, node };
}

/** `getX()` or `setX(value)` for such an attribute. */
export function tagAccessor(name: string, args: readonly Node[], node: Node, scope: Scope): Expression | null {
  const verb = ['get', 'set'][args.length];
  const target = name.startsWith(verb) ? tagAttribute(name.charAt(3).toLowerCase() + name.slice(4), node, scope) : null;
  if (!target || verb === 'get') return target;
  return { kind: 'assign', operator: '=', target, value: bindAs(args[0], scope, target.type), type: target.type, node };
}

/** The name and arguments of a statement that is one of the three marks. */
export function markerOf(node: Node): { name: string; args: Node[] } | null {
  const call = node.type === 'expression_statement' ? node.children[0] : null;
  const name = call?.type === 'method_invocation' && call.text.startsWith('$') && call.get('name').text;
  return name === SLOT || name === PRINT || name === VARIABLE ? { name, args: call!.get('arguments').children } : null;
}

export function bindSlot(node: Node, scope: Scope): Statement | null {
  const marker = markerOf(node);
  if (!marker) return null;
  const { name, args } = marker;
  if (name === VARIABLE) {
    declareVariable(args, scope);
    return { kind: 'comment', text: '', node };
  }
  const given = args[1] ? bindExpression(args[1], scope.child()) : null;
  const printed = (value: Expression): Expression => ({
    kind: 'intrinsic',
    name: 'printable',
    args: [value],
    type: langType('Object'),
    node,
  });
  return {
    kind: 'slot',
    index: Number(args[0].text),
    value: given && (name === PRINT ? printed(given) : convert(given, OPEN)),
    node,
  };
}
