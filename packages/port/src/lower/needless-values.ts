/** A field starts as null, 0 or false only for the sake of code that could read it before the constructor has set it. */
import * as ts from '../output/build.js';

const fieldOf = (node: ts.Node): string | null =>
  node.kind === 'member' && ts.isName(node.object, 'this') ? node.name : null;

/** Whether code may see the object, other than by reading fields that have been set. */
function looksAtObject(node: ts.Node, set: ReadonlySet<string>): boolean {
  const harmless = new Set<ts.Node>();
  return ts.contains(node, (inner) => {
    if (inner.kind === 'member' && set.has(fieldOf(inner) ?? '')) harmless.add(inner.object);
    if (inner.kind === 'member' && ts.isName(inner.object, 'super')) return true;
    return inner.kind === 'return' || (ts.isName(inner, 'this') && !harmless.delete(inner));
  });
}

interface Outcome {
  readonly set: ReadonlySet<string>;
  /** Whether the object may have been seen, so that what is set later does not count. */
  readonly isSeen: boolean;
}

function after(statement: ts.Statement, before: Outcome): Outcome {
  if (before.isSeen) return before;
  if (statement.kind === 'block') return statement.body.reduce((outcome, each) => after(each, outcome), before);
  if (statement.kind === 'if' && !looksAtObject(statement.test, before.set)) {
    const [a, b] = [after(statement.then, before), statement.otherwise ? after(statement.otherwise, before) : before];
    return { set: new Set([...a.set].filter((name) => b.set.has(name))), isSeen: a.isSeen || b.isSeen };
  }
  const assignment = statement.kind === 'evaluate' && statement.value;
  if (assignment && assignment.kind === 'assign' && assignment.operator === '=') {
    const name = fieldOf(assignment.left);
    if (name && !looksAtObject(assignment.right, before.set))
      return { set: new Set([...before.set, name]), isSeen: false };
  }
  return { set: before.set, isSeen: looksAtObject(statement, before.set) };
}

const isDefault = (value: ts.Expression): boolean =>
  [ts.NULL, ts.FALSE, ts.number(0), ts.string('\0')].some((each) => each.kind === value.kind && ts.isSame(each, value));

export function withoutNeedlessValues(members: readonly ts.Member[]): ts.Member[] {
  const isOfInstance = (member: ts.Member): member is ts.Field =>
    member.kind === 'field' && !member.modifiers.includes('static');
  const constructor = members.find(
    (member): member is ts.Method => member.kind === 'method' && member.name === 'constructor' && !!member.body,
  );
  const none = new Set<string>();
  const isSeen =
    !constructor || members.some((member) => isOfInstance(member) && member.value && looksAtObject(member.value, none));
  if (isSeen) return [...members];
  const { set } = after(constructor.body!, { set: none, isSeen });
  return members.map((member) =>
    isOfInstance(member) && member.value && set.has(member.name) && isDefault(member.value)
      ? { ...member, value: undefined }
      : member,
  );
}
