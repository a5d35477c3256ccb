import { didYouMean } from '@nodelet/support/problems';
import {
  type Attribute,
  attributeOf,
  type ElementNode,
  fail,
  isAction,
  isBlank,
  type PageNode,
  qualifiedName,
  type Span,
} from '../parser/nodes.js';
import type { TagInfo } from '../taglib/library.js';
import { quote } from './code.js';
import { checkAttributes, unknownAttribute } from './directives.js';
import type { Generator } from './generator.js';

/** An attribute given as a `jsp:attribute` element. */
export interface NamedAttribute {
  readonly node: ElementNode;
  readonly body: readonly PageNode[];
}

const SCOPES = ['page', 'request', 'session', 'application'];

export function isFiller(node: PageNode): boolean {
  return node.kind === 'comment' || (node.kind === 'text' && isBlank(node.text));
}

/** One use of an action or tag: its attributes, however they are given, and its body. Checked against what it takes. */
export class TagUse {
  readonly node: ElementNode;
  /** As messages name it. */
  readonly label: string;
  readonly body: readonly PageNode[];
  readonly attributes = new Map<string, Attribute | NamedAttribute>();
  readonly #generator: Generator;

  constructor(generator: Generator, node: ElementNode, info: TagInfo) {
    this.#generator = generator;
    this.node = node;
    this.label = `<${qualifiedName(node)}>`;
    checkAttributes(node.attributes, null, this.label);
    const localName = (name: string): string =>
      name.startsWith(`${node.prefix}:`) ? name.slice(node.prefix.length + 1) : name;
    for (const attribute of node.attributes) {
      const name = localName(attribute.name);
      this.attributes.set(name, info.attributes[name]?.deferred ? immediate(attribute) : attribute);
    }
    for (const child of node.children) {
      if (!isAction(child, 'attribute')) continue;
      checkAttributes(child.attributes, ['name', 'trim', 'omit'], '<jsp:attribute>');
      const name = localName(attributeOf(child, 'name')?.value ?? fail(child, '<jsp:attribute> needs a "name".'));
      if (this.attributes.has(name)) fail(child, `${this.label} has the attribute "${name}" twice. Remove one.`);
      const isXml = generator.unit.files.some(({ source, xml }) => xml && source === node.source);
      const keepsSpace = attributeOf(child, 'trim')?.value === 'false';
      this.attributes.set(name, { node: child, body: keepsSpace ? child.children : trimmed(child.children, isXml) });
    }
    this.body = this.#findBody(info);
    this.#check(info);
  }

  has(name: string): boolean {
    return this.attributes.has(name);
  }

  at(name: string): Span {
    const attribute = this.attributes.get(name);
    return attribute && 'node' in attribute ? attribute.node : (attribute ?? this.node);
  }

  /** The value, if it is there and is fixed text. */
  literal(name: string): string | undefined {
    const attribute = this.attributes.get(name);
    const parts = attribute && ('body' in attribute ? attribute.body : attribute.parts);
    return parts?.every((part) => part.kind === 'text') ? parts.map((part) => part.text).join('') : undefined;
  }

  isScript(name: string): boolean {
    const attribute = this.attributes.get(name);
    return attribute !== undefined && 'parts' in attribute && attribute.parts[0]?.kind === 'expression';
  }

  /** Code for the value as a Java type, or for `absent`. It may first write statements that the code needs. */
  value(name: string, type: string, absent = 'null'): string {
    const attribute = this.attributes.get(name);
    const literal = this.literal(name);
    if (attribute === undefined) return absent;
    if (literal !== undefined) return this.#constant(name, literal, type);
    return 'parts' in attribute
      ? this.#generator.attribute(attribute, type)
      : converted(this.#generator.capture(attribute.body), type);
  }

  /** The number of the scope that the `scope` attribute names. */
  scope(): number | undefined {
    const name = this.literal('scope');
    if (name === undefined) return undefined;
    const index = SCOPES.indexOf(name.toLowerCase());
    if (index < 0)
      fail(this.at('scope'), `The scope "${name}" is not one of ${SCOPES.join(', ')}.${didYouMean(name, SCOPES)}`);
    return index + 1;
  }

  #constant(name: string, text: string, type: string): string {
    if (/^(java\.lang\.)?boolean$/i.test(type)) return String(text.toLowerCase() === 'true');
    if (!/^(java\.lang\.)?(byte|short|int|integer|long)$/i.test(type)) return converted(quote(text), type);
    if (!/^([+-]?\d+)?$/.test(text)) fail(this.at(name), `"${name}" must be a whole number, not "${text}".`);
    return Number.isSafeInteger(Number(text)) ? String(Number(text)) : converted(quote(text), type);
  }

  #findBody({ body: kind }: TagInfo): readonly PageNode[] {
    const { children } = this.node;
    const rest = children.filter((child) => !isAction(child, 'attribute'));
    const explicit = rest.find((child) => isAction(child, 'body'));
    let body = children;
    if (explicit || rest.length < children.length) {
      const stray = rest.find((child) => child !== explicit && !isFiller(child));
      if (stray)
        fail(stray, `With <jsp:attribute> or <jsp:body>, all of the body of ${this.label} goes in one <jsp:body>.`);
      body = explicit?.children ?? [];
    }
    if (kind !== 'empty') return body;
    if (!body.every(isFiller)) fail(this.node, `${this.label} cannot have a body. End the tag with "/>".`);
    return [];
  }

  #check({ attributes, dynamicAttributes }: TagInfo): void {
    for (const name of this.attributes.keys()) {
      if (Object.hasOwn(attributes, name)) {
        if (!attributes[name].literal || this.literal(name) !== undefined) continue;
        fail(this.at(name), `The attribute "${name}" of ${this.label} must be fixed text, with no expression in it.`);
      }
      if (!dynamicAttributes) fail(this.at(name), unknownAttribute(this.label, name, Object.keys(attributes)));
    }
    for (const [name, { required }] of Object.entries(attributes)) {
      if (required && !this.has(name)) fail(this.node, `${this.label} needs the attribute "${name}".`);
    }
  }
}

function immediate(attribute: Attribute): Attribute {
  const parts = attribute.parts.map((part) =>
    part.kind === 'el' ? { ...part, expression: `$${part.expression.slice(1)}` } : part,
  );
  return { ...attribute, parts };
}

function converted(textCode: string, type: string): string {
  return /^(java\.lang\.)?(String|Object)$/.test(type) ? textCode : `$el.coerce(${textCode}, ${quote(type)})`;
}

/** In a JSP document, Tomcat also drops white space between the parts, and leaves the end of a lone text as it is. */
function trimmed(nodes: readonly PageNode[], isXml: boolean): PageNode[] {
  return nodes.map((node, i) => {
    if (node.kind !== 'text') return node;
    if (isXml && isBlank(node.text)) return { ...node, text: '' };
    let [start, end] = [0, node.text.length];
    if (i === 0) while (node.text[start] <= ' ') start++;
    if (i === nodes.length - 1 && !(isXml && i === 0)) while (node.text[end - 1] <= ' ') end--;
    return { ...node, text: node.text.slice(start, end) };
  });
}
