import { decapitalize } from '@nodelet/support/beans';

/** Turns the name of a class or property into the name of an element or attribute. */
export interface NameMapper {
  mapTypeToElementName(typeName: string): string;
}

/** Leaves names as they are. */
export class DefaultNameMapper implements NameMapper {
  mapTypeToElementName(typeName: string): string {
    return typeName;
  }
}

/** `highWater` gives `HighWater`. */
export class CapitalizeNameMapper implements NameMapper {
  mapTypeToElementName(typeName: string): string {
    return typeName.replace(/^./u, (first) => first.toUpperCase());
  }
}

/** `TideTable` gives `tideTable`; `GPSFix` stays. */
export class DecapitalizeNameMapper implements NameMapper {
  mapTypeToElementName(typeName: string): string {
    return decapitalize(typeName);
  }
}

/** `TideTable` gives `tide-table`, or with options `TIDE_TABLE`. */
export class HyphenatedNameMapper implements NameMapper {
  #upperCase: boolean;
  #separator: string;

  constructor(upperCase = false, separator = '-') {
    this.#upperCase = upperCase;
    this.#separator = separator;
  }

  mapTypeToElementName(typeName: string): string {
    const separated = typeName.replace(/(?<!^)\p{Lu}/gu, (capital) => this.#separator + capital);
    return this.#upperCase ? separated.toUpperCase() : separated.replace(/\p{Lu}/gu, (c) => c.toLowerCase());
  }

  isUpperCase(): boolean {
    return this.#upperCase;
  }

  setUpperCase(upperCase: boolean): void {
    this.#upperCase = upperCase;
  }

  getSeparator(): string {
    return this.#separator;
  }

  setSeparator(separator: string): void {
    this.#separator = separator;
  }
}
