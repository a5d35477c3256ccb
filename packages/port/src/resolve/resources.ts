/** `@Resource` on a field or setter becomes a look-up that runs as the object is made. */
import { Node } from '../syntax/node.js';
import type { ParseMembers } from './lombok/expand.js';
import type { Unit } from './scope.js';
import { annotationsOf, namesOf } from './type-syntax.js';

/** Any other type, such as a mail session, is still reported. */
const INJECTED =
  /(DataSource|^(java\.lang\.)?(String|Boolean|Byte|Short|Integer|Long|Float|Double)|^(boolean|byte|short|int|long|float|double))$/;

function changed(node: Node, children: Node[]): Node {
  const copy = new Node(node.source, node.type, node.role, node.start, node.end);
  return Object.assign(copy, { children, tokens: node.tokens, trivia: node.trivia, error: node.error });
}

const replaced = (node: Node, old: Node, ...by: Node[]): Node =>
  changed(
    node,
    node.children.flatMap((child) => (child === old ? by : child)),
  );

/** The Java expression for its name. */
function nameIn(annotation: Node, usual: string): string {
  const pairs = annotation.find('arguments')?.children ?? [];
  const valueOf = (key: string): string | undefined =>
    pairs.find((pair) => pair.find('key')?.text === key)?.get('value').text;
  return valueOf('lookup') ?? valueOf('name') ?? valueOf('mappedName') ?? JSON.stringify(usual);
}

function expand(member: Node, className: string, parse: ParseMembers): Node[] {
  const annotation = annotationsOf(member).find((each) =>
    /^((javax|jakarta)\.annotation\.)?Resource$/.test(namesOf(each.get('name')).join('.')),
  );
  const parameters = member.find('parameters')?.children;
  const type = (parameters?.length === 1 ? parameters[0] : member).find('type')?.text ?? '';
  if (!annotation || !INJECTED.test(type) || (parameters && parameters.length !== 1)) return [member];
  const modifiers = member.child('modifiers')!;
  const bare = replaced(member, modifiers, replaced(modifiers, annotation));
  const lookUp = (property: string, fallback?: string): string =>
    `javax.naming.InitialContext.resource(${nameIn(annotation, `${className}/${property}`)}${fallback ? `, ${fallback}` : ''})`;
  if (parameters) {
    const setter = member.get('name').text;
    const property = setter.replace(/^set(.)/, (_, first: string) => first.toLowerCase());
    return [bare, ...parse([`{ ${setter}((${type}) ${lookUp(property)}); }`], member)];
  }
  const withValue = (declarator: Node): Node => {
    const own = declarator.find('value')?.text;
    const value = lookUp(declarator.get('name').text, own === 'null' ? undefined : own);
    const [made] = parse([`${type} field = (${type}) ${value};`], member);
    const others = declarator.children.filter(({ role }) => role !== 'value');
    return changed(declarator, [...others, made.get('declarator').get('value')]);
  };
  return [
    changed(
      bare,
      bare.children.map((child) => (child.role === 'declarator' ? withValue(child) : child)),
    ),
  ];
}

/** @param path the name of the class, after those of the classes around it */
export function expandResources(members: Node[], path: string, unit: Unit, parse: ParseMembers): Node[] {
  const className = (unit.packageName ? `${unit.packageName}.` : '') + path.replaceAll('.', '$');
  const expanded = members.map((member) => expand(member, className, parse));
  // Setters are called last, when the fields have their first values.
  return [...expanded.map(([member]) => member), ...expanded.flatMap((each) => each.slice(1))];
}
