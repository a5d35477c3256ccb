import { DefaultNameMapper, type NameMapper } from '../strategy/name-mappers.js';

/** Chooses the prefixes for the `uri` attributes of mapping files. */
export class NamespacePrefixMapper {
  readonly #prefixes = new Map<string, string>();
  #count = 0;

  /** The prefix that was set, or else `bt1`, `bt2` and so on. */
  getPrefix(namespaceUri: string): string {
    while (!this.#prefixes.has(namespaceUri)) {
      const prefix = `bt${++this.#count}`;
      if (![...this.#prefixes.values()].includes(prefix)) this.#prefixes.set(namespaceUri, prefix);
    }
    return this.#prefixes.get(namespaceUri)!;
  }

  setPrefix(namespaceUri: string, prefix: string): void {
    this.#prefixes.set(namespaceUri, prefix);
  }
}

/** How classes map to XML where no mapping file says. A class keeps the settings that it was first written under. */
export class IntrospectionConfiguration {
  #attributesForPrimitives = false;
  #wrapCollectionsInElement = true;
  #elementNameMapper: NameMapper = new DefaultNameMapper();
  #attributeNameMapper: NameMapper = new DefaultNameMapper();
  readonly #prefixMapper = new NamespacePrefixMapper();

  isAttributesForPrimitives(): boolean {
    return this.#attributesForPrimitives;
  }

  /** Whether simple properties become attributes rather than elements. */
  setAttributesForPrimitives(attributesForPrimitives: boolean): void {
    this.#attributesForPrimitives = attributesForPrimitives;
  }

  isWrapCollectionsInElement(): boolean {
    return this.#wrapCollectionsInElement;
  }

  /** Whether the items of a collection or map stand in an element that is named after the property. */
  setWrapCollectionsInElement(wrapCollectionsInElement: boolean): void {
    this.#wrapCollectionsInElement = wrapCollectionsInElement;
  }

  getElementNameMapper(): NameMapper {
    return this.#elementNameMapper;
  }

  setElementNameMapper(nameMapper: NameMapper): void {
    this.#elementNameMapper = nameMapper;
  }

  getAttributeNameMapper(): NameMapper {
    return this.#attributeNameMapper;
  }

  setAttributeNameMapper(nameMapper: NameMapper): void {
    this.#attributeNameMapper = nameMapper;
  }

  getPrefixMapper(): NamespacePrefixMapper {
    return this.#prefixMapper;
  }
}
