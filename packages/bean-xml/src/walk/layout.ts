import { type BeanProperty, findProperty, listProperties } from '@nodelet/support/beans';
import { didYouMean, type Problem } from '@nodelet/support/problems';
import type { Log } from '../log.js';
import type { ClassPlan } from '../mapping/class-plan.js';
import { classNameOf, classOf, parseType, type Shape, shapeOf } from '../strategy/java-types.js';
import type { Binding, DefaultsMapping, ElementMapping } from '../mapping/model.js';
import { Entry, entriesOf, itemsOf } from './members.js';

/** A value, and its declared Java type. */
export interface Typed {
  readonly value: unknown;
  readonly type: string | null;
}

/** What an element is called. Without a name, the class of its value decides. */
export interface Label {
  readonly name: string | null;
  readonly uri?: string | null;
  readonly options?: ReadonlyMap<string, string>;
  /** Mappings for the value that were written in place, and so stand in for those of its class. */
  readonly inline?: ElementMapping;
}

/** What stands in one element. The values in it have been read, but not yet looked into. */
export interface Layout {
  readonly attributes: Map<string, Typed & { readonly uri?: string | null }>;
  readonly parts: Part[];
}

export type Part =
  | ({ readonly kind: 'text' } & Typed)
  | ({ readonly kind: 'value'; readonly label: Label } & Typed)
  | { readonly kind: 'element'; readonly label: Label; readonly layout: Layout }
  | { readonly kind: 'items'; readonly label: Label; readonly items: Iterable<unknown>; readonly type: string | null };

export interface Reporter {
  readonly log: Log;
  report(problem: Problem): void;
}

const NOTHING: Typed = { value: null, type: null };
const ALL_PROPERTIES: DefaultsMapping = { kind: 'defaults', except: new Set(), usesAdders: true };

const newLayout = (...parts: Part[]): Layout => ({ attributes: new Map(), parts });
const textElement = (label: Label, typed: Typed): Part => ({
  kind: 'element',
  label,
  layout: newLayout({ kind: 'text', ...typed }),
});

/** The declared type wins where it is `Object` or a bean's. A null of no known type counts as simple. */
function shapeOfProperty({ value, type }: Typed): Shape {
  const declared = parseType(type);
  if (value == null) return declared?.shape ?? 'simple';
  return declared?.name === 'Object' ? 'bean' : shapeOf(value);
}

function membersOf(label: Label, { value, type }: Typed, shape: Shape): Part {
  if (value == null) return { kind: 'items', label, items: [], type: null };
  if (shape === 'collection') return { kind: 'items', label, ...itemsOf(value, type) };
  return { kind: 'items', label: { ...label, name: label.name ?? 'entry' }, items: entriesOf(value, type), type: null };
}

function readableProperties(bean: object): BeanProperty[] {
  // Every key of a plain object is data, even one such as "constructor".
  if (classOf(bean) === Object) {
    return Object.keys(bean)
      .filter((name) => typeof Object.getOwnPropertyDescriptor(bean, name)?.value !== 'function')
      .map((name) => ({ name, type: null, read: () => (bean as Record<string, unknown>)[name], write: null }));
  }
  // Java's introspector takes `isX` for a `boolean` only, not for a `Boolean`.
  const has = (verb: string, name: string): boolean => verb + name[0].toUpperCase() + name.slice(1) in bean;
  const isBoxedIs = ({ name, type }: BeanProperty): boolean =>
    parseType(type)?.name === 'Boolean' && has('is', name) && !has('get', name);
  return listProperties(bean).filter((property) => property.read && property.name !== 'class' && !isBoxedIs(property));
}

/** Reads one bean as its plan says. */
class BeanLayout {
  constructor(
    readonly bean: object,
    readonly plan: ClassPlan,
    readonly reporter: Reporter,
  ) {}

  ofMapping(mapping: ElementMapping): Layout {
    const layout = newLayout();
    for (const attribute of mapping.attributes) {
      layout.attributes.set(attribute.name, { ...this.#evaluate(attribute), uri: attribute.uri });
    }
    for (const child of mapping.content) {
      if (child.kind === 'defaults') this.addDefaults(layout, child);
      else if (child.kind === 'text') layout.parts.push({ kind: 'text', ...this.#evaluate(child) });
      else layout.parts.push(this.#element(child));
    }
    return layout;
  }

  addDefaults(layout: Layout, { except, usesAdders }: DefaultsMapping): Layout {
    const properties = readableProperties(this.bean).sort((a, b) => (a.name < b.name ? -1 : 1));
    const names = properties.map(({ name }) => name);
    for (const property of properties) {
      if (except.has(property.name)) continue;
      this.addProperty(layout, property.name, this.#read(property), usesAdders ? names : null);
    }
    return layout;
  }

  /** `siblings` names all the bean's properties, or is null if adders do not count. */
  addProperty(layout: Layout, name: string, typed: Typed, siblings: readonly string[] | null): void {
    const { plan } = this;
    const label = { name: plan.elementName(name) };
    const shape = shapeOfProperty(typed);
    if (shape === 'bean') {
      layout.parts.push({ kind: 'value', label, ...typed });
    } else if (shape === 'simple') {
      const attribute = plan.attributesForPrimitives ? plan.attributeName(name) : null;
      if (attribute === null || layout.attributes.has(attribute)) layout.parts.push(textElement(label, typed));
      else layout.attributes.set(attribute, typed);
    } else {
      const singular = shape === 'collection' && siblings ? plan.singularOf(name, siblings) : null;
      const members = membersOf({ name: singular && plan.elementName(singular) }, typed, shape);
      layout.parts.push(plan.wrapsCollections ? { kind: 'element', label, layout: newLayout(members) } : members);
    }
  }

  #element(mapping: ElementMapping): Part {
    const { name, uri, options, property } = mapping;
    const typed = this.#evaluate(mapping);
    const shape = shapeOfProperty(typed);
    const hasMappings = mapping.attributes.length + mapping.content.length > 0;
    const label = { name, uri, options, inline: hasMappings ? mapping : undefined };
    if (shape === 'collection' || shape === 'map') return membersOf(label, typed, shape);
    if (shape === 'bean') return { kind: 'value', label, ...typed };
    const layout = this.ofMapping(mapping);
    if (property !== null || mapping.value !== null) layout.parts.unshift({ kind: 'text', ...typed });
    return { kind: 'element', label: { ...label, name: name ?? this.plan.elementName(property!) }, layout };
  }

  #evaluate({ property: name, value, at }: Binding): Typed {
    if (name === null) return { value, type: null };
    const property = findProperty(this.bean, name);
    if (property?.read) return this.#read(property);
    const names = readableProperties(this.bean).map((known) => known.name);
    const remedy = didYouMean(name, names) || ' Add a getter for it, or remove the mapping.';
    const message = `${classNameOf(this.bean, null)} has no readable property "${name}".${remedy}`;
    this.reporter.report({ ...at, severity: 'warning', message });
    return NOTHING;
  }

  #read({ name, type, read }: BeanProperty): Typed {
    try {
      const value = read!(this.bean);
      return { value: typeof value === 'function' ? null : value, type };
    } catch (error) {
      const place = `${classNameOf(this.bean, null)}.${name}`;
      this.reporter.log.error(`${place} is written as null, because its getter threw ${String(error)}`);
      return { value: null, type };
    }
  }
}

/** The content of the element for anything that is not simple. */
export function layOut(
  value: object,
  type: string | null,
  plan: ClassPlan,
  mapping: ElementMapping | null,
  reporter: Reporter,
): Layout {
  const reader = new BeanLayout(value, plan, reporter);
  if (value instanceof Entry) {
    const [keyType = null, valueType = null] = value.types;
    return newLayout(
      { kind: 'value', label: { name: plan.elementName('key') }, value: value.key, type: keyType },
      { kind: 'value', label: { name: plan.elementName('value') }, value: value.value, type: valueType },
    );
  }
  const shape = shapeOf(value);
  if (shape === 'bean') return mapping ? reader.ofMapping(mapping) : reader.addDefaults(newLayout(), ALL_PROPERTIES);
  const layout = newLayout();
  // To Java's introspector, `isEmpty()` is a property of a map.
  if (shape === 'map') reader.addProperty(layout, 'empty', { value: entriesOf(value).next().done, type: null }, null);
  layout.parts.push(membersOf({ name: null }, { value, type }, shape));
  return layout;
}
