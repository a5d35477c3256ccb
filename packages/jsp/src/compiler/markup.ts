import { hashCode } from '@nodelet/java/internal/values';
import { type Attribute, attributeOf, type ElementNode, fail, isAction, qualifiedName, walk } from '../parser/nodes.js';
import type { Generator } from './generator.js';
import type { TagUse } from './tag-use.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };

/** An element of a JSP document that is only output. Tomcat writes namespaces, then attributes, each last to first. */
export function writeMarkup(g: Generator, node: ElementNode): void {
  g.text(`<${qualifiedName(node)}`);
  const isNamespace = ({ name }: Attribute): number => Number(/^xmlns(:|$)/.test(name));
  for (const { name, parts } of node.attributes.toReversed().sort((a, b) => isNamespace(b) - isNamespace(a))) {
    g.text(` ${name}="`);
    for (const part of parts) {
      if (part.kind === 'text') g.text(part.text.replace(/[&<>"']/g, (character) => ENTITIES[character]));
      else g.nodes([part]);
    }
    g.text('"');
  }
  if (node.children.length === 0) return g.text('/>');
  g.text('>');
  g.nodes(node.children);
  g.text(`</${qualifiedName(node)}>`);
}

/** `jsp:element`. */
export function writeElement(g: Generator, use: TagUse): void {
  const [name, ...others] = use.node.attributes as readonly (Attribute | undefined)[];
  if (name?.name !== 'name' || others.length > 0) {
    fail(use.node, '<jsp:element> takes the one attribute "name". Give the others with <jsp:attribute>.');
  }
  const written = [...use.attributes].flatMap(([key, attribute]) => {
    if (!('node' in attribute)) return [];
    const omit = attributeOf(attribute.node, 'omit');
    const text = g.newName('attribute');
    g.line(`let ${text} = '';`);
    g.line(`if (!${omit ? g.attribute(omit, 'boolean') : 'false'}) {`);
    g.line(`${text} = ${JSON.stringify(` ${key}="`)} + ${g.capture(attribute.body)} + '"'; }`);
    return [{ key, text }];
  });
  const attributes = inHashOrder(written).map(({ text }) => text);
  const tag = g.keep('name', g.attribute(name, 'String'));
  g.line(`out.write(${["'<'", tag, ...attributes].join(' + ')} + '${use.body.length === 0 ? '/>' : '>'}');`);
  if (use.body.length === 0) return;
  g.nodes(use.body);
  g.line(`out.write('</' + ${tag} + '>');`);
}

/** The order of Java's `HashMap`, which is the one that Tomcat writes. */
function inHashOrder<T extends { key: string }>(entries: T[]): T[] {
  let buckets = 16;
  while (entries.length > buckets * 0.75) buckets *= 2;
  const bucketOf = ({ key }: T): number => (hashCode(key) ^ (hashCode(key) >>> 16)) & (buckets - 1);
  return entries.toSorted((a, b) => bucketOf(a) - bucketOf(b));
}

/** The XML declaration and the document type of a JSP document. */
export function writeProlog(g: Generator, encoding: string): void {
  const { nodes, page, tag } = g.unit;
  const outputs = [...walk(nodes)].filter((node) => isAction(node, 'output'));
  const setting = (name: string): string | undefined =>
    outputs.map((output) => attributeOf(output, name)?.value).find((value) => value !== undefined);

  const omit = setting('omit-xml-declaration');
  const byDefault = page.xml && !tag && !nodes.some((node) => isAction(node, 'root'));
  if (omit === undefined ? byDefault : !/^(true|yes)$/i.test(omit))
    g.text(`<?xml version="1.0" encoding="${encoding}"?>\n`);

  const [root, system, publicId] = ['root-element', 'system', 'public'].map((name) => setting(`doctype-${name}`));
  if (root === undefined && system === undefined && publicId === undefined) return;
  if (root === undefined || system === undefined) {
    fail(outputs[0], 'A document type needs both "doctype-root-element" and "doctype-system".');
  }
  g.text(`<!DOCTYPE ${root} ${publicId === undefined ? 'SYSTEM' : `PUBLIC "${publicId}"`} "${system}">\n`);
}
