import { type Attribute, attributeOf, type ElementNode, fail, isAction, qualifiedName, walk } from '../parser/nodes.js';
import { escapeXml } from '../jstl/core/values.js';
import type { Generator } from './generator.js';
import type { TagUse } from './tag-use.js';

/** An element of a JSP document that is only output. */
export function writeMarkup(g: Generator, node: ElementNode): void {
  g.text(`<${qualifiedName(node)}`);
  for (const { name, parts } of node.attributes) {
    g.text(` ${name}="`);
    for (const part of parts) {
      if (part.kind === 'text') g.text(escapeXml(part.text));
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
  const attributes = [...use.attributes].flatMap(([key, attribute]) => {
    if (!('node' in attribute)) return [];
    const omit = attributeOf(attribute.node, 'omit');
    const text = g.newName('attribute');
    g.line(`let ${text} = '';`);
    g.line(`if (!${omit ? g.attribute(omit, 'boolean') : 'false'}) {`);
    g.line(`${text} = ${JSON.stringify(` ${key}="`)} + ${g.capture(attribute.body)} + '"'; }`);
    return [text];
  });
  const tag = g.keep('name', g.attribute(name, 'String'));
  g.line(`out.write(${["'<'", tag, ...attributes].join(' + ')} + '${use.body.length === 0 ? '/>' : '>'}');`);
  if (use.body.length === 0) return;
  g.nodes(use.body);
  g.line(`out.write('</' + ${tag} + '>');`);
}

/** The XML declaration and the document type of a JSP document. */
export function writeProlog(g: Generator, encoding: string): void {
  const { nodes, page, tag } = g.unit;
  const outputs = [...walk(nodes)].filter((node) => isAction(node, 'output'));
  const setting = (name: string): string | undefined =>
    outputs.map((output) => attributeOf(output, name)?.value).find((value) => value !== undefined);

  const omit = setting('omit-xml-declaration');
  const byDefault = page.xml && !tag && !nodes.some((node) => isAction(node, 'root'));
  if (omit === undefined ? byDefault : !/^(true|yes)$/i.test(omit)) g.text(`<?xml version="1.0" encoding="${encoding}"?>\n`);

  const [root, system, publicId] = ['root-element', 'system', 'public'].map((name) => setting(`doctype-${name}`));
  if (root === undefined && system === undefined && publicId === undefined) return;
  if (root === undefined || system === undefined) {
    fail(outputs[0], 'A document type needs both "doctype-root-element" and "doctype-system".');
  }
  g.text(`<!DOCTYPE ${root} ${publicId === undefined ? 'SYSTEM' : `PUBLIC "${publicId}"`} "${system}">\n`);
}
