import type { Source } from './source.js';

/** `source.text.slice(start, end)` is the whole construct as written, delimiters included. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

export interface TextNode extends Span {
  readonly kind: 'text';
  /** With escapes undone. */
  readonly text: string;
}

export interface ELNode extends Span {
  readonly kind: 'el';
  /** From `${` or `#{` to `}`, with the quoting of an attribute undone. */
  readonly expression: string;
}

export interface CommentNode extends Span {
  readonly kind: 'comment';
}

export interface ScriptNode extends Span {
  readonly kind: 'scriptlet' | 'expression' | 'declaration';
  /** With escapes undone. */
  readonly code: string;
  /** Where the code is written, between its delimiters. */
  readonly codeStart: number;
  readonly codeEnd: number;
  /** Which escapes apply there: `%\>`, those of an attribute too, or XML's entities and CDATA sections. */
  readonly quoting: 'script' | 'attribute' | 'xml';
}

export interface Attribute extends Span {
  readonly name: string;
  /** With escapes undone. */
  readonly value: string;
  /** Where the value is written, between its quotes. */
  readonly valueStart: number;
  readonly valueEnd: number;
  /** Text and EL, or one `expression` alone. Empty for an empty value. */
  readonly parts: readonly (TextNode | ELNode | ScriptNode)[];
}

export interface DirectiveNode extends Span {
  readonly kind: 'directive';
  readonly name: string;
  readonly attributes: readonly Attribute[];
  /** What an `include` brought in, if the parser was given a way to read it. */
  readonly children: readonly PageNode[];
}

/** A standard action (prefix `jsp`), a custom tag, or in a JSP document an element that is only output. */
export interface ElementNode extends Span {
  readonly kind: 'action' | 'tag' | 'markup';
  readonly prefix: string;
  readonly name: string;
  /** What a custom tag's prefix stands for: a URI, or `urn:jsptagdir:` and a folder. */
  readonly uri: string;
  readonly attributes: readonly Attribute[];
  readonly children: readonly PageNode[];
}

export type PageNode = TextNode | ELNode | CommentNode | ScriptNode | DirectiveNode | ElementNode;

export const TAG_DIRECTORY = 'urn:jsptagdir:';

/** Every node in document order, with the expressions in attributes. */
export function* walk(nodes: readonly PageNode[]): Generator<PageNode> {
  const stack = nodes.toReversed();
  for (let node; (node = stack.pop());) {
    yield node;
    if (!('children' in node)) continue;
    for (const { parts } of node.attributes) yield* parts.filter((part) => part.kind !== 'text');
    for (let i = node.children.length - 1; i >= 0; i--) stack.push(node.children[i]);
  }
}

export function isScript(node: PageNode): node is ScriptNode {
  return 'code' in node;
}

export function isAction(node: PageNode, name: string): node is ElementNode & { kind: 'action' } {
  return node.kind === 'action' && node.name === name;
}

/** White space as Java's `trim` sees it. */
export function isBlank(text: string): boolean {
  return !/[^\0- ]/.test(text);
}

export function attributeOf(node: DirectiveNode | ElementNode, name: string): Attribute | undefined {
  return node.attributes.find((attribute) => attribute.name === name);
}

export function qualifiedName({ prefix, name }: ElementNode): string {
  return prefix === '' ? name : `${prefix}:${name}`;
}

export function fail(at: Span, message: string): never {
  return at.source.fail(at.start, message);
}
