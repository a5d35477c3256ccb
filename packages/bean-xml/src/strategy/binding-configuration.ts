import { DefaultObjectStringConverter, type ObjectStringConverter } from './converters.js';

/** The settings that concern values rather than classes. */
export class BindingConfiguration {
  #converter: ObjectStringConverter;
  #mapIDs: boolean;

  constructor(objectStringConverter: ObjectStringConverter = new DefaultObjectStringConverter(), mapIDs = true) {
    this.#converter = objectStringConverter;
    this.#mapIDs = mapIDs;
  }

  getObjectStringConverter(): ObjectStringConverter {
    return this.#converter;
  }

  setObjectStringConverter(objectStringConverter: ObjectStringConverter): void {
    this.#converter = objectStringConverter;
  }

  getMapIDs(): boolean {
    return this.#mapIDs;
  }

  /** Whether beans get an `id`, and an `idref` when they are met again. Without them a cycle cannot be written. */
  setMapIDs(mapIDs: boolean): void {
    this.#mapIDs = mapIDs;
  }
}
