/** In the Java that stands for a page, `$slot(7)` marks a place between scripts, and `$slot(7, x)` an expression. */
import { langType } from '../library/library.js';
import type { Expression, Statement } from '../model/tree.js';
import { DYNAMIC, OPEN } from '../model/types.js';
import { convert } from '../resolve/conversions.js';
import { bindExpression } from '../resolve/expressions.js';
import type { Scope } from '../resolve/scope.js';
import { readType } from '../resolve/type-syntax.js';
import { textValue } from '../syntax/literals.js';
import type { Node } from '../syntax/node.js';

export const SLOT = '$slot';
/** `$print(7, x)`: an expression that is printed, not given to an attribute. */
export const PRINT = '$print';
/** `$variable("x", (com.acme.Foo) null)`: a variable that the page's compiler declares. It may have no known type. */
export const VARIABLE = '$variable';

function declareVariable([name, cast]: Node[], scope: Scope): void {
  const variable = scope.declare(textValue(name.text), cast ? readType(cast.get('type'), scope) : DYNAMIC);
  Object.assign(variable, { isReassigned: true, isWide: true, isGiven: true });
}

export function bindSlot(node: Node, scope: Scope): Statement | null {
  const call = node.children[0];
  const name = call.type === 'method_invocation' && call.text.startsWith('$') && call.get('name').text;
  if (name !== SLOT && name !== PRINT && name !== VARIABLE) return null;
  const args = call.get('arguments').children;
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
