import { IllegalArgumentException } from '@nodelet/java';
import { Tag } from './events.js';
import type { Log } from '../log.js';
import type { ClassPlan } from '../mapping/class-plan.js';
import type { InputSource } from '../mapping/input-source.js';
import { classNameOf, classOf, shapeOf } from '../strategy/java-types.js';
import { type Planner, plannerOf, type XMLIntrospector } from '../mapping/xml-introspector.js';
import type { ObjectStringConverter } from '../strategy/converters.js';
import type { IDGenerator } from '../strategy/id-generators.js';
import { type ElementSink, ElementStream } from './element-stream.js';
import type { Identities } from './identities.js';
import { type Label, type Layout, layOut, type Part, type Reporter, type Typed } from './layout.js';

/** Only getters that make a new bean at every call go this deep. They would otherwise use up all memory. */
const MAX_DEPTH = 500_000;

/** The beans that a writer has written, for as long as it lives. */
export interface IdMemory {
  readonly identities: Identities;
  /** By identity. Null while the bean's start tag is held back. */
  readonly ids: Map<number, string | null>;
}

export interface WalkHost extends ElementSink {
  readonly introspector: XMLIntrospector;
  readonly converter: ObjectStringConverter;
  /** Null if IDs are off. */
  readonly memory: IdMemory | null;
  readonly idGenerator: IDGenerator;
  readonly keepsEmpty: boolean;
  readonly log: Log;
  pushBean(bean: object): void;
  popBean(): void;
}

/** Writes one element. It yields the steps for its children instead of calling them, so depth takes no stack. */
type Step = Generator<Step, boolean | void, void>;

function* nothing(): Step {}

type AddId = (attributes: Map<string, string>) => void;

/** One call of `write`. */
export class GraphWalk {
  readonly #host: WalkHost;
  readonly #planner: Planner;
  readonly #reporter: Reporter;
  readonly #out: ElementStream;
  /** The identities of beans that were left out for being empty. */
  readonly #empty = new Set<number>();
  /** The namespaces that open elements have declared. */
  readonly #declared = new Set<string>();

  constructor(host: WalkHost) {
    this.#host = host;
    this.#planner = plannerOf(host.introspector, host.log);
    this.#reporter = { log: host.log, report: (problem) => this.#planner.report(problem) };
    this.#out = new ElementStream(host);
  }

  write(name: string | null, value: unknown, source: InputSource | null): void {
    const steps = [this.#value({ name }, { value, type: null }, source)];
    try {
      while (steps.length > 0) {
        const next = steps.at(-1)!.next();
        if (next.done) steps.pop();
        else steps.push(next.value);
      }
    } finally {
      // After an exception this closes the iterators that were being read.
      while (steps.length > 0) steps.pop()!.return();
    }
  }

  #value(given: Label, { value, type }: Typed, source: InputSource | null = null): Step {
    if (value == null || typeof value === 'function') return nothing();
    const plan = this.#planner.planFor(classOf(Object(value) as object), source);
    const mapping = given.inline ?? plan.mapping;
    const label: Label = {
      name: given.name ?? mapping?.name ?? plan.elementName(classNameOf(value, type)),
      uri: given.name === null ? mapping?.uri : given.uri,
      options: given.options?.size ? given.options : mapping?.options,
    };
    if (shapeOf(value) === 'simple') {
      return this.#element(label, { attributes: new Map(), parts: [{ kind: 'text', value, type }] }, plan);
    }
    return this.#bean(label, value, plan, () => layOut(value, type, plan, mapping, this.#reporter));
  }

  *#bean(label: Label, bean: object, plan: ClassPlan, read: () => Layout): Step {
    const { memory } = this.#host;
    const identity = memory?.identities.numberOf(bean) ?? 0;
    if (this.#empty.has(identity)) return;
    if (memory?.ids.has(identity)) {
      // The bean may be one of those that are held back, and have no ID until it is written.
      this.#out.keep();
      const idref = { value: memory.ids.get(identity), type: null };
      yield* this.#element(label, { attributes: new Map([[plan.getIDREFAttributeName(), idref]]), parts: [] }, plan);
      return;
    }
    const layout = read();
    const takesId = memory && (layout.attributes.size > 0 || layout.parts.some(({ kind }) => kind !== 'text'));
    const addId: AddId = (attributes) => memory!.ids.set(identity, this.#assignId(attributes, layout, plan));
    this.#host.pushBean(bean);
    if (takesId) memory.ids.set(identity, null);
    try {
      const wasWritten = yield* this.#element(label, layout, plan, takesId ? addId : null);
      if (takesId && !wasWritten) {
        this.#empty.add(identity);
        // Betwixt spends an ID on it all the same.
        this.#out.whenWritten(() => void this.#host.idGenerator.nextId());
      }
    } finally {
      if (memory?.ids.get(identity) === null) memory.ids.delete(identity);
    }
    this.#host.popBean();
  }

  /** A bean's own `id` attribute is its ID. If it has none, or that is null, it gets a generated one. */
  #assignId(attributes: Map<string, string>, layout: Layout, plan: ClassPlan): string {
    const wanted = plan.getIDAttributeName();
    const name = [...layout.attributes.keys()].find((own) => own.toLowerCase() === wanted.toLowerCase()) ?? wanted;
    if (!attributes.has(name)) attributes.set(name, String(this.#host.idGenerator.nextId()));
    return attributes.get(name)!;
  }

  *#element(label: Label, layout: Layout, plan: ClassPlan, addId: AddId | null = null): Generator<Step, boolean, void> {
    if (this.#out.depth >= MAX_DEPTH) {
      throw new IllegalArgumentException(
        `Elements nest more than ${MAX_DEPTH} deep at <${label.name}>. If its getter makes a new bean at every call, ` +
          'hide the property in a mapping file.',
      );
    }
    const attributes = new Map<string, string>();
    const declares: string[] = [];
    const qualify = (name: string, uri?: string | null): string => {
      if (!uri) return name;
      const prefix = plan.prefixes.getPrefix(uri);
      if (!this.#declared.has(uri)) {
        this.#declared.add(uri);
        declares.push(uri);
        attributes.set(`xmlns:${prefix}`, uri);
      }
      return `${prefix}:${name}`;
    };
    const tag = new Tag(qualify(label.name!, label.uri), label.uri ?? '', label.options);
    for (const [name, attribute] of layout.attributes) {
      const text = this.#textOf(attribute);
      if (text !== '') attributes.set(qualify(name, attribute.uri), text);
    }
    this.#out.start(tag, () => {
      addId?.(attributes);
      return attributes;
    });
    if (this.#host.keepsEmpty || layout.attributes.size > 0) this.#out.keep();
    for (const part of layout.parts) {
      if (part.kind === 'text') this.#out.text(this.#textOf(part));
      else if (part.kind === 'element') yield this.#element(part.label, part.layout, plan);
      else yield part.kind === 'value' ? this.#value(part.label, part) : this.#items(part);
    }
    for (const uri of declares) this.#declared.delete(uri);
    return this.#out.end();
  }

  *#items({ label, items, type }: Part & { kind: 'items' }): Step {
    this.#out.keep();
    for (const value of items) yield this.#value(label, { value, type });
  }

  #textOf({ value, type }: Typed): string {
    const shown = type ?? (value == null ? null : classNameOf(value, null));
    return this.#host.converter.objectToString(value ?? null, shown, null, null) ?? '';
  }
}
