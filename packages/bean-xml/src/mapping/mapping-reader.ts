import { didYouMean, type Problems } from '@nodelet/support/problems';
import type { XmlElement } from '@nodelet/support/xml';
import { isXmlName } from '../xml/names.js';
import type { AttributeMapping, Binding, ClassMapping, ElementMapping } from './model.js';

/** The attributes of each element. Some only matter to reading XML, and are accepted for that reason. */
const GRAMMAR = new Map([
  ['info', ['primitiveTypes']],
  [
    'element',
    [
      'name',
      'property',
      'value',
      'uri',
      'type',
      'class',
      'updater',
      'forceAccessible',
      'collection',
      'mappingDerivation',
    ],
  ],
  ['attribute', ['name', 'property', 'value', 'uri', 'type', 'updater', 'forceAccessible']],
  ['text', ['property', 'value', 'type']],
  ['hide', ['property']],
  ['addDefaults', ['add-properties', 'add-adders', 'guess-names']],
  ['option', []],
]);
const INSIDE_ELEMENT = [...GRAMMAR.keys()].filter((name) => name !== 'info');

const setting = (node: XmlElement, name: string): string | null => node.attributes.get(name)?.trim() || null;

/** Turns the tree of one `.betwixt` file into a mapping. */
export class MappingReader {
  readonly #problems: Problems;
  readonly #mentioned = new Set<string>();

  constructor(problems: Problems) {
    this.#problems = problems;
  }

  read(info: XmlElement): ClassMapping | null {
    if (info.name !== 'info') {
      this.#problems.error(info.at, `A mapping file begins with <info>, not <${info.name}>.`);
      return null;
    }
    this.#checkAttributes(info);
    const primitiveTypes = setting(info, 'primitiveTypes')?.toLowerCase() ?? null;
    if (primitiveTypes !== null && !['attribute', 'element'].includes(primitiveTypes)) {
      this.#problems.error(info.at, `primitiveTypes is "${primitiveTypes}". Use "attribute" or "element".`);
    }
    const roots: ElementMapping[] = [];
    for (const child of this.#childrenOf(info, ['element', 'hide'])) {
      if (child.name === 'hide') this.#hide(child);
      else roots.push(this.#element(child));
    }
    if (roots.length !== 1) {
      this.#problems.error(
        roots[1]?.at ?? info.at,
        `<info> holds ${roots.length} <element>s. Give it one, for the bean itself.`,
      );
    }
    return { attributesForPrimitives: primitiveTypes === null ? null : primitiveTypes === 'attribute', root: roots[0] };
  }

  #element(node: XmlElement): ElementMapping {
    const binding = this.#binding(node);
    const name = setting(node, 'name') === null && binding.property !== null ? null : this.#name(node);
    const options = new Map<string, string>();
    const attributes: AttributeMapping[] = [];
    const content: ElementMapping['content'][number][] = [];
    for (const child of this.#childrenOf(node, INSIDE_ELEMENT)) {
      if (child.name === 'element') content.push(this.#element(child));
      else if (child.name === 'text') content.push({ kind: 'text', ...this.#binding(child) });
      else if (child.name === 'attribute') attributes.push(this.#attribute(child, attributes));
      else if (child.name === 'hide') this.#hide(child);
      else if (child.name === 'option') options.set(child.childText('name') ?? '', child.childText('value') ?? '');
      else if (setting(child, 'add-properties') !== 'false') {
        const usesAdders = setting(child, 'add-adders') !== 'false';
        content.push({ kind: 'defaults', except: new Set(this.#mentioned), usesAdders });
      }
    }
    return { kind: 'element', ...binding, name, uri: setting(node, 'uri'), options, attributes, content };
  }

  #attribute(node: XmlElement, earlier: readonly AttributeMapping[]): AttributeMapping {
    const name = this.#name(node);
    if (earlier.some((attribute) => attribute.name === name)) {
      this.#problems.error(node.at, `The element already has an attribute "${name}". Rename one of the two.`);
    }
    return { ...this.#binding(node), name, uri: setting(node, 'uri') };
  }

  #hide(node: XmlElement): void {
    if (this.#binding(node).property === null) {
      this.#problems.error(node.at, '<hide> does not say what to hide. Add property="…".');
    }
  }

  #binding(node: XmlElement): Binding {
    const property = setting(node, 'property');
    if (property !== null) this.#mentioned.add(property);
    return { property, value: node.attributes.get('value') ?? null, at: node.at };
  }

  #name(node: XmlElement): string {
    const name = setting(node, 'name') ?? '';
    if (name === '') {
      this.#problems.error(node.at, `This <${node.name}> has no name. Add name="…".`);
    } else if (!isXmlName(name)) {
      const remedy = 'Begin with a letter or "_", and go on with letters, digits, "-" or ".".';
      this.#problems.error(node.at, `"${name}" cannot name an XML ${node.name}. ${remedy}`);
    } else if (name.includes(':') && setting(node, 'uri') !== null) {
      this.#problems.error(
        node.at,
        `"${name}" has both a prefix and a uri. Remove the prefix: the prefix mapper gives one.`,
      );
    }
    return name;
  }

  *#childrenOf(node: XmlElement, allowed: readonly string[]): Generator<XmlElement> {
    for (const child of node.children) {
      if (allowed.includes(child.name)) {
        this.#checkAttributes(child);
        yield child;
      } else {
        const remedy = didYouMean(child.name, allowed) || ` Use one of: ${allowed.join(', ')}.`;
        this.#problems.warning(child.at, `<${child.name}> means nothing in <${node.name}>, and is ignored.${remedy}`);
      }
    }
  }

  #checkAttributes(node: XmlElement): void {
    const known = GRAMMAR.get(node.name)!;
    for (const name of node.attributes.keys()) {
      if (known.includes(name) || /^xmlns$|:/.test(name)) continue;
      this.#problems.warning(
        node.at,
        `<${node.name}> has no attribute "${name}", so it is ignored.${didYouMean(name, known)}`,
      );
    }
  }
}
