import type { Location } from '@nodelet/support/problems';

/** Where a value comes from: a property of the bean, or a constant. */
export interface Binding {
  readonly property: string | null;
  readonly value: string | null;
  readonly at: Location;
}

export interface AttributeMapping extends Binding {
  readonly name: string;
  readonly uri: string | null;
}

export interface TextMapping extends Binding {
  readonly kind: 'text';
}

export interface ElementMapping extends Binding {
  readonly kind: 'element';
  /** Null leaves the name to the value's own class. */
  readonly name: string | null;
  readonly uri: string | null;
  readonly options: ReadonlyMap<string, string>;
  readonly attributes: readonly AttributeMapping[];
  readonly content: readonly (ElementMapping | TextMapping | DefaultsMapping)[];
}

/** `<addDefaults/>`. */
export interface DefaultsMapping {
  readonly kind: 'defaults';
  /** The properties that were mapped or hidden further up in the file. */
  readonly except: ReadonlySet<string>;
  readonly usesAdders: boolean;
}

/** What a `.betwixt` file says. */
export interface ClassMapping {
  /** Null where the file leaves it to the configuration. */
  readonly attributesForPrimitives: boolean | null;
  readonly root: ElementMapping;
}
