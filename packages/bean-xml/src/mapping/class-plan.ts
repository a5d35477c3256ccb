import { decapitalize } from '@nodelet/support/beans';
import type { NameMapper } from '../strategy/name-mappers.js';
import { isXmlName, toXmlName } from '../xml/names.js';
import type { IntrospectionConfiguration, NamespacePrefixMapper } from './introspection-configuration.js';
import type { ElementMapping } from './model.js';

/** What can be changed about one class. */
export interface XMLBeanInfo {
  getIDAttributeName(): string;
  setIDAttributeName(name: string): void;
  getIDREFAttributeName(): string;
  setIDREFAttributeName(name: string): void;
}

/** The singular names of a class's one-argument `add…` methods, the longest first. */
function findAdders(prototype: object | null): string[] {
  const adders = new Set<string>();
  for (let at = prototype; at !== null; at = Object.getPrototypeOf(at) as object | null) {
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      const isAdder = /^add\P{Ll}/u.test(key) && typeof value === 'function' && (value as () => void).length === 1;
      if (isAdder) adders.add(decapitalize(key.slice(3)));
    }
  }
  return [...adders].sort((a, b) => b.length - a.length);
}

const pluralsOf = (name: string): string[] => [`${name}s`, `${name}es`, name.replace(/y$/, 'ies')];

/** A mapper may add a prefix, but a colon in a key is only data. */
function mapName(mapper: NameMapper, name: string): string {
  const mapped = mapper.mapTypeToElementName(name);
  return mapped.includes(':') && !name.includes(':') && isXmlName(mapped) ? mapped : toXmlName(mapped);
}

/** How one class is written: its mapping file, and the configuration as it was when the class was first met. */
export class ClassPlan implements XMLBeanInfo {
  readonly attributesForPrimitives: boolean;
  readonly wrapsCollections: boolean;
  readonly prefixes: NamespacePrefixMapper;
  readonly #elementNames: NameMapper;
  readonly #attributeNames: NameMapper;
  readonly #adders: string[];
  #idName = 'id';
  #idrefName = 'idref';

  constructor(
    prototype: object | null,
    readonly mapping: ElementMapping | null,
    configuration: IntrospectionConfiguration,
  ) {
    this.attributesForPrimitives = configuration.isAttributesForPrimitives();
    this.wrapsCollections = configuration.isWrapCollectionsInElement();
    this.prefixes = configuration.getPrefixMapper();
    this.#elementNames = configuration.getElementNameMapper();
    this.#attributeNames = configuration.getAttributeNameMapper();
    this.#adders = findAdders(prototype);
  }

  elementName(name: string): string {
    return mapName(this.#elementNames, name);
  }

  attributeName(name: string): string {
    return mapName(this.#attributeNames, name);
  }

  /** What the adder of a collection calls one item: `jar` for `jars` and `addJar`. */
  singularOf(property: string, allProperties: readonly string[]): string | null {
    const isTaken = (adder: string): boolean =>
      pluralsOf(adder).some((plural) => plural !== adder && allProperties.includes(plural));
    return (
      this.#adders.find((adder) => pluralsOf(adder).includes(property)) ??
      this.#adders.find((adder) => property.startsWith(adder) && !isTaken(adder)) ??
      null
    );
  }

  getIDAttributeName(): string {
    return this.#idName;
  }

  setIDAttributeName(name: string): void {
    this.#idName = isXmlName(name) ? name : toXmlName(name);
  }

  getIDREFAttributeName(): string {
    return this.#idrefName;
  }

  setIDREFAttributeName(name: string): void {
    this.#idrefName = isXmlName(name) ? name : toXmlName(name);
  }
}
