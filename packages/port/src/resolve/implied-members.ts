/** The members that a record, or a class with Lombok's annotations, has without writing them. They are made as Java. */
import type { Node } from '../syntax/node.js';
import type { Program } from './scope.js';
import { annotationsOf, namesOf, withoutAnnotations } from './type-syntax.js';

interface Property {
  readonly name: string;
  readonly type: string;
  /** As a parameter declares it. */
  readonly parameter: string;
}

/** A member's name, its number of parameters, and its source. */
type Implied = [name: string, count: number, source: string];

export const LOMBOK = [
  'Data',
  'Getter',
  'Setter',
  'ToString',
  'EqualsAndHashCode',
  'NoArgsConstructor',
  'AllArgsConstructor',
  'RequiredArgsConstructor',
];

const isFloating = ({ type }: Property): boolean => type === 'double' || type === 'float';
const isExact = ({ type }: Property): boolean => ['int', 'long', 'short', 'byte', 'char', 'boolean'].includes(type);
const boxOf = (type: string): string =>
  `java.lang.${type === 'int' ? 'Integer' : type === 'char' ? 'Character' : capitalized(type)}`;
const capitalized = (name: string): string => name[0].toUpperCase() + name.slice(1);

function constructorOf(owner: string, properties: Property[]): Implied {
  const assignments = properties.map(({ name }) => `this.${name} = ${name};`).join(' ');
  return [
    owner,
    properties.length,
    `public ${owner}(${properties.map(({ parameter }) => parameter).join(', ')}) { ${assignments} }`,
  ];
}

function valueMethods(owner: string, properties: Property[], [open, close]: string): Implied[] {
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
    ['toString', 0, `public String toString() { return "${owner}${open}${text}${close}"; }`],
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
    ...valueMethods(owner, properties, '[]'),
  ];
}

/** The names of Lombok's annotations on a node, where they have no options. */
function lombokOn(node: Node): string[] {
  return annotationsOf(node).flatMap((annotation) =>
    annotation.find('arguments')?.children.length ? [] : namesOf(annotation.get('name')).slice(-1),
  );
}

function lombokMembers(node: Node, owner: string, written: Node[]): Implied[] {
  const onClass = lombokOn(node);
  const fields = written
    .filter((member) => member.type === 'field_declaration' && !member.child('modifiers')?.has('static'))
    .flatMap((member) =>
      member.all('declarator').map((declarator) => {
        const [name, type] = [declarator.get('name').text, member.get('type').text];
        const isFinal = member.child('modifiers')?.has('final') ?? false;
        return {
          name,
          type,
          parameter: `${type} ${name}`,
          isFinal,
          isSet: !!declarator.find('value'),
          asks: [...onClass, ...lombokOn(member)],
        };
      }),
    );
  const implied: Implied[] = [];
  const has = (name: string): boolean => onClass.includes(name);
  if (has('NoArgsConstructor')) implied.push(constructorOf(owner, []));
  if (has('AllArgsConstructor'))
    implied.push(
      constructorOf(
        owner,
        fields.filter(({ isFinal, isSet }) => !isFinal || !isSet),
      ),
    );
  if (
    has('RequiredArgsConstructor') ||
    (has('Data') && implied.length === 0 && !written.some(({ type }) => type === 'constructor_declaration'))
  ) {
    implied.push(
      constructorOf(
        owner,
        fields.filter(({ isFinal, isSet }) => isFinal && !isSet),
      ),
    );
  }
  for (const { name, type, isFinal, asks } of fields) {
    const suffix = capitalized(type === 'boolean' ? name.replace(/^is(?=[A-Z])/, '') : name);
    const getter = (type === 'boolean' ? 'is' : 'get') + suffix;
    if (asks.includes('Data') || asks.includes('Getter'))
      implied.push([getter, 0, `public ${type} ${getter}() { return this.${name}; }`]);
    if (!isFinal && (asks.includes('Data') || asks.includes('Setter'))) {
      implied.push([`set${suffix}`, 1, `public void set${suffix}(${type} ${name}) { this.${name} = ${name}; }`]);
    }
  }
  const [equals, hashCode, toString] = valueMethods(owner, fields, '()');
  if (has('Data') || has('EqualsAndHashCode')) implied.push(equals, hashCode);
  if (has('Data') || has('ToString')) implied.push(toString);
  return implied;
}

function parameterTypes(member: Node): string {
  return member
    .get('parameters')
    .children.map((parameter) => withoutAnnotations(parameter)[0]?.text)
    .join();
}

export function impliedMembers(node: Node, written: Node[], program: Program): Node[] {
  const isRecord = node.type === 'record_declaration';
  if (!isRecord && !(node.type.endsWith('_declaration') && node.source.text.includes('import lombok.'))) return [];
  const owner = node.get('name').text;
  const implied = isRecord ? recordMembers(node, owner) : lombokMembers(node, owner, written);
  const text = `class ${owner} {\n${implied.map(([, count, source]) => (count < 0 ? '' : '\n') + source).join('\n')}\n}`;
  const members = program.parse({ text, locate: () => node.location }).children[0].get('body').children;
  return members.filter((member, index) => {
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
}
