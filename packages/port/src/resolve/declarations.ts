/** Makes symbols of the classes, fields and methods that the source declares. */
import { langType } from '../library/library.js';
import { addMethod, ClassSymbol, type Field, type Header, type Members, type Method } from '../model/symbols.js';
import type { SourceOrigin, Type, TypeVariable } from '../model/symbols.js';
import { erasure, VOID } from '../model/types.js';
import { type Node, Untranslatable } from '../syntax/node.js';
import { withImpliedMembers } from './implied-members.js';
import { type Program, rawType, Scope, Unit } from './scope.js';
import { declareTypeVariables, namesOf, readParameters, readType, withDimensions } from './type-syntax.js';

export const CLASS_KINDS: Readonly<Record<string, ClassSymbol['kind'] | undefined>> = {
  class_declaration: 'class',
  interface_declaration: 'interface',
  enum_declaration: 'enum',
  record_declaration: 'record',
  annotation_type_declaration: 'annotation',
};

export function hasModifier(node: Node | null, modifier: string): boolean {
  return node?.child('modifiers')?.has(modifier) ?? false;
}

export function readUnit(root: Node, program: Program): Unit {
  const nameIn = (node: Node): string[] =>
    node.children.filter(({ type }) => type.endsWith('identifier')).flatMap(namesOf);
  const declaration = root.child('package_declaration');
  const unit = new Unit(program, declaration ? nameIn(declaration).join('.') : '');
  for (const node of root.childrenOf('import_declaration')) {
    unit.addImport([...nameIn(node), ...(node.child('asterisk') ? ['*'] : [])].join('.'), node.has('static'));
  }
  return unit;
}

export interface Placement {
  readonly nesting: SourceOrigin['nesting'];
  /** What an anonymous class extends or implements. */
  readonly parent?: Type;
}

/** @param node a declaration, or the body of an anonymous class */
export function declareClass(node: Node, around: Scope, { nesting, parent }: Placement): ClassSymbol {
  const kind = CLASS_KINDS[node.type] ?? 'class';
  const name = parent ? '' : node.get('name').text;
  const outer = around.classes[0] ?? null;
  const { packageName } = around.unit;
  const binaryName = outer ? `${outer.source!.binaryName}$${name || 1}` : packageName ? `${packageName}.${name}` : name;
  // The header cannot see inherited classes, which would need the header to find.
  const headerScope = around.child();
  const symbol: ClassSymbol = new ClassSymbol(
    kind,
    name,
    outer ? `${outer.qualifiedName}.${name}` : binaryName,
    (header) => (parent ? extend(header, parent) : readHeader(symbol, headerScope, header)),
    (members) => readMembers(symbol, members),
  );
  // A member whose very outline is not Java is left out. The file's syntax error is reported.
  const isReadable = (member: Node): boolean =>
    !member.error ||
    member.children.every(
      ({ error, role, type }) =>
        !error || role === 'body' || type === 'block' || (role === 'declarator' && type !== 'ERROR'),
    );
  const written = kind === 'annotation' ? [] : (parent ? node : node.get('body')).children;
  const own = written
    .flatMap((member) => (member.type === 'enum_body_declarations' ? flatten(member) : [member]))
    .filter(isReadable);
  const body = withImpliedMembers(node, own, around);
  const isAbstract =
    hasModifier(node, 'abstract') ||
    kind === 'interface' ||
    body.some((member) => member.type === 'method_declaration' && hasModifier(member, 'abstract'));
  const scope = new Scope(around.unit, headerScope, symbol);
  symbol.source = {
    node,
    body,
    packageName,
    binaryName,
    outer,
    nesting,
    isAbstract,
    scope,
    initializers: [],
    decorators: [],
  };
  for (const member of body.filter(({ type }) => CLASS_KINDS[type])) {
    const isStatic =
      hasModifier(member, 'static') ||
      member.type !== 'class_declaration' ||
      kind === 'interface' ||
      nesting === 'page';
    const inner = declareClass(member, scope, { nesting: isStatic ? 'static' : 'inner' });
    symbol.nested.set(inner.name, inner);
    headerScope.types.set(inner.name, rawType(inner));
  }
  return symbol;
}

/** The members after an enum's constants. */
function flatten({ children, trivia }: Node): Node[] {
  if (children[0] && trivia) children[0].trivia ??= trivia;
  return children;
}

function extend(header: Header, parent: Type): void {
  if (parent.kind === 'class' && parent.symbol.kind === 'interface') header.interfaces.push(parent);
  else if (parent.kind !== 'class' || parent.symbol !== langType('Object').symbol) header.superclass = parent;
}

function readHeader(symbol: ClassSymbol, scope: Scope, header: Header): void {
  const { node } = symbol.source!;
  declareTypeVariables(node, scope, header.variables)();
  const superclass = node.find('superclass')?.children[0];
  if (superclass) extend(header, readType(superclass, scope));
  if (symbol.kind === 'enum') header.superclass = langType('Enum', symbol.type);
  const list = (node.find('interfaces') ?? node.child('extends_interfaces'))?.children[0];
  for (const type of list?.children.map((each) => readType(each, scope)) ?? []) {
    // The library's collection interfaces are abstract classes, which bring their default methods.
    const isClass = type.kind === 'class' && type.symbol.library && type.symbol.kind === 'class';
    if (isClass && !header.superclass && symbol.kind !== 'interface') header.superclass = type;
    else header.interfaces.push(type);
  }
}

function accessOf(node: Node, owner: ClassSymbol): Field['access'] {
  const written = (['public', 'protected', 'private'] as const).find((access) => hasModifier(node, access));
  return written ?? (owner.kind === 'interface' || node.type === 'enum_constant' ? 'public' : 'package');
}

function readMembers(owner: ClassSymbol, members: Members): void {
  const { body, scope } = owner.source!;
  // Reading the header declares the type variables.
  void owner.header;
  for (const node of body) {
    const access = accessOf(node, owner);
    const addField = (declarator: Node, type: Type, isConstant: boolean): void => {
      const name = declarator.get('name').text;
      const [isStatic, isFinal] = ['static', 'final'].map((modifier) => isConstant || hasModifier(node, modifier));
      members.fields.set(name, { name, scriptName: name, owner, node, declarator, type, access, isStatic, isFinal });
    };
    if (node.type === 'enum_constant') addField(node, owner.type, true);
    else if (node.type === 'field_declaration' || node.type === 'constant_declaration') {
      const type = readType(node.get('type'), scope);
      for (const declarator of node.all('declarator')) {
        addField(declarator, withDimensions(type, declarator.find('dimensions')), owner.kind === 'interface');
      }
    } else if (node.type === 'method_declaration') {
      const method = readMethod(node, owner, access);
      if (isNew(method, members.methods.get(method.name))) addMethod(members, method);
    } else if (node.type === 'constructor_declaration') {
      const constructor = readMethod(node, owner, access);
      if (isNew(constructor, members.constructors)) members.constructors.push(constructor);
    }
  }
}

function isNew(method: Method, earlier: readonly Method[] = []): boolean {
  const nameOf = (type: Type): string => {
    if (type.kind === 'array') return `${nameOf(type.element)}[]`;
    return type.kind === 'missing' || type.kind === 'dynamic' ? String(type.name) : erasure(type);
  };
  return earlier.every(({ parameters }) => parameters.map(nameOf).join() !== method.parameters.map(nameOf).join());
}

/** The methods and constructors that a class has left out, as it declares them a second time. */
export function repeatedMembers(symbol: ClassSymbol): Untranslatable[] {
  const { body, node } = symbol.source!;
  const kept = new Set([...symbol.methods, ...symbol.members.constructors].map((method) => method.node));
  return body
    .filter((member) => /^(method|constructor)_declaration$/.test(member.type) && member.source === node.source)
    .filter((member) => !kept.has(member))
    .map((member) => {
      const reason = `${member.get('name').text} is declared twice with the same parameters. The first is used.`;
      return new Untranslatable(member.get('name'), reason, 'Remove one of them.');
    });
}

function readMethod(node: Node, owner: ClassSymbol, access: Method['access']): Method {
  const scope = owner.source!.scope.child();
  const variables: TypeVariable[] = [];
  declareTypeVariables(node, scope, variables)();
  const parameters = readParameters(node.find('parameters'), scope);
  const varargs = parameters.at(-1)?.isRest ?? false;
  const result = node.find('type');
  const name = node.get('name').text;
  return {
    name,
    scriptName: name,
    owner,
    node,
    scope,
    access,
    variables,
    varargs,
    isStatic: hasModifier(node, 'static'),
    isAbstract:
      !node.find('body') &&
      (hasModifier(node, 'abstract') || owner.kind === 'interface') &&
      !hasModifier(node, 'static'),
    parameters: parameters.map(({ type }) => type),
    parameterNames: parameters.map((parameter) => parameter.name),
    required: parameters.length - Number(varargs),
    result: result ? withDimensions(readType(result, scope), node.find('dimensions')) : VOID,
    form: 'plain',
    waits: 'never',
  };
}
