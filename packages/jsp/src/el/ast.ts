export type BinaryOperator = '+' | '-' | '*' | '/' | '%' | '+=' | '==' | '!=' | '<' | '>' | '<=' | '>=' | '&&' | '||';
export type UnaryOperator = '-' | '!' | 'empty';

export type Syntax =
  | { kind: 'constant'; value: string | boolean | null }
  | { kind: 'integer' | 'decimal'; digits: string }
  | { kind: 'identifier'; name: string }
  | { kind: 'property'; base: Node; key: Node }
  | { kind: 'method'; base: Node; key: Node; args: Node[] }
  /** `prefix:name(args)`. With the prefix '' it may also be a lambda in a variable, or a constructor. */
  | { kind: 'function'; prefix: string; name: string; args: Node[] }
  | { kind: 'call'; callee: Node; args: Node[] }
  | { kind: 'lambda'; parameters: string[]; body: Node }
  | { kind: 'unary'; operator: UnaryOperator; operand: Node }
  | { kind: 'binary'; operator: BinaryOperator; left: Node; right: Node }
  | { kind: 'choice'; test: Node; yes: Node; no: Node }
  | { kind: 'assign'; target: Node; value: Node }
  /** The items of a map are its keys and values in turn. */
  | { kind: 'sequence' | 'list' | 'set' | 'map'; items: Node[] };

/** `offset` is where an error about the node points; `height` is the depth of the tree from the node down. */
export type Node = Readonly<Syntax & { offset: number; height: number }>;
export type NodeOf<K extends Node['kind']> = Node & { readonly kind: K };

/** One `${…}`. The offsets are into the text that it was parsed from; `end` is just past the `}`. */
export interface Expression {
  readonly source: string;
  readonly start: number;
  readonly end: number;
  readonly root: Node;
}

export class ELSyntaxError extends Error {
  override readonly name = 'ELSyntaxError';

  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

export function childrenOf(node: Syntax): readonly Node[] {
  switch (node.kind) {
    case 'property':
      return [node.base, node.key];
    case 'method':
      return [node.base, node.key, ...node.args];
    case 'function':
      return node.args;
    case 'call':
      return [node.callee, ...node.args];
    case 'lambda':
      return [node.body];
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'choice':
      return [node.test, node.yes, node.no];
    case 'assign':
      return [node.target, node.value];
    default:
      return 'items' in node ? node.items : [];
  }
}

/** The name that `node` may be using as a class: `Name.member`, `Name['member']` or `Name(…)`. */
export function classNameIn(node: Node): string | null {
  let name = '';
  if (node.kind === 'function' && node.prefix === '') name = node.name;
  if ((node.kind === 'property' || node.kind === 'method') && node.base.kind === 'identifier') name = node.base.name;
  return /^\p{Lu}/u.test(name) ? name : null;
}

/** The names that `ELScope.resolveClass` can be asked for, so that their classes can be loaded beforehand. */
export function classNames({ root }: Expression): string[] {
  const nodes = new Set([root]);
  for (const node of nodes) for (const child of childrenOf(node)) nodes.add(child);
  return [...new Set([...nodes].flatMap((node) => classNameIn(node) ?? []))];
}
