/** The members that a record, or a class with Lombok's annotations, has without writing them. They are made as Java. */
import type { Node } from '../syntax/node.js';
import { expandLombok, type ParseMembers } from './lombok/expand.js';
import { capitalized } from './lombok/subject.js';
import { expandResources } from './resources.js';
import type { Scope } from './scope.js';
import { withoutAnnotations } from './type-syntax.js';

interface Property {
  readonly name: string;
  readonly type: string;
  /** As a parameter declares it. */
  readonly parameter: string;
}

/** A member's name, its number of parameters, and its source. */
type Implied = [name: string, count: number, source: string];

const isFloating = ({ type }: Property): boolean => type === 'double' || type === 'float';
const isExact = ({ type }: Property): boolean => ['int', 'long', 'short', 'byte', 'char', 'boolean'].includes(type);
const boxOf = (type: string): string =>
  `java.lang.${type === 'int' ? 'Integer' : type === 'char' ? 'Character' : capitalized(type)}`;

function constructorOf(owner: string, properties: Property[]): Implied {
  const assignments = properties.map(({ name }) => `this.${name} = ${name};`).join(' ');
  return [
    owner,
    properties.length,
    `public ${owner}(${properties.map(({ parameter }) => parameter).join(', ')}) { ${assignments} }`,
  ];
}

function valueMethods(owner: string, properties: Property[]): Implied[] {
  const tests = properties.map((property) => {
    const [own, other] = [`this.${property.name}`, `that.${property.name}`];
    if (isFloating(property)) return ` && java.lang.Double.compare(${own}, ${other}) == 0`;
    return isExact(property) ? ` && ${own} == ${other}` : ` && java.util.Objects.equals(${own}, ${other})`;
  });
  const hash = properties.reduce((sum, property) => {
    const hasher = isFloating(property) || isExact(property) ? boxOf(property.type) : 'java.util.Objects';
    const own = `${hasher}.hashCode(this.${property.name})`;
    return sum === '0' ? own : `31 * (${sum}) + ${own}`;
  }, '0');
  const text = properties.map(({ name }) => `${name}=" + this.${name} + "`).join(', ');
  return [
    ['equals', 1, `public boolean equals(Object other) { return other instanceof ${owner} that${tests.join('')}; }`],
    ['hashCode', 0, `public int hashCode() { return ${hash}; }`],
    ['toString', 0, `public String toString() { return "${owner}[${text}]"; }`],
  ];
}

function recordMembers(node: Node, owner: string): Implied[] {
  const properties = node.get('parameters').children.map((component): Property => {
    const isRest = component.type === 'spread_parameter';
    const name = (isRest ? component.child('variable_declarator')! : component).get('name').text;
    const type = withoutAnnotations(component)[0].text;
    return { name, type: isRest ? `${type}[]` : type, parameter: `${type}${isRest ? '...' : ''} ${name}` };
  });
  return [
    ...properties.map(({ name, type }): Implied => [name, -1, `private final ${type} ${name};`]),
    constructorOf(owner, properties),
    ...properties.map(({ name, type }): Implied => [name, 0, `public ${type} ${name}() { return this.${name}; }`]),
    ...valueMethods(owner, properties),
  ];
}

function parameterTypes(member: Node): string {
  return member
    .get('parameters')
    .children.map((parameter) => withoutAnnotations(parameter)[0]?.text)
    .join();
}

function withRecordMembers(node: Node, written: Node[], parse: ParseMembers): Node[] {
  const implied = recordMembers(node, node.get('name').text);
  const members = parse(
    implied.map(([, , source]) => source),
    node,
  );
  const missing = members.filter((member, index) => {
    const [name, count] = implied[index];
    return !written.some(
      (own) =>
        count >= 0 &&
        own.find('parameters') &&
        own.type === member.type &&
        own.get('name').text === name &&
        parameterTypes(own) === parameterTypes(member),
    );
  });
  return [...written, ...missing];
}

/** All the members of a class, given those that are written. */
export function withImpliedMembers(node: Node, written: Node[], around: Scope): Node[] {
  if (!node.type.endsWith('_declaration')) return written;
  const { unit } = around;
  const parse: ParseMembers = (sources, at) => {
    if (sources.length === 0) return [];
    // A blank line goes before all but fields.
    const text = `class Implied {\n${sources.map((source) => (source.endsWith(';') ? '' : '\n') + source).join('\n')}\n}`;
    return unit.program.parse({ text, locate: () => at.location }).children[0].get('body').children;
  };
  const members = node.type === 'record_declaration' ? withRecordMembers(node, written, parse) : written;
  const hasLombok = node.source.text.includes('lombok.');
  if (!hasLombok && !/[@.]Resource\b/.test(node.source.text)) return members;
  const path = [...around.classes.map(({ name }) => name).reverse(), node.get('name').text].join('.');
  return expandResources(hasLombok ? expandLombok(node, members, path, unit, parse) : members, path, unit, parse);
}
