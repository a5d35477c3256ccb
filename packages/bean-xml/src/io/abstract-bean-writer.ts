import { IllegalArgumentException } from '@nodelet/java';
import { type Log, STANDARD_ERROR } from '../log.js';
import { InputSource } from '../mapping/input-source.js';
import { XMLIntrospector } from '../mapping/xml-introspector.js';
import { BindingConfiguration } from '../strategy/binding-configuration.js';
import { type IDGenerator, SequentialIDGenerator } from '../strategy/id-generators.js';
import { BeanStack } from '../walk/bean-stack.js';
import { GraphWalk, type IdMemory } from '../walk/graph-walk.js';
import { Identities } from '../walk/identities.js';
import { isXmlName } from '../xml/names.js';
import type { Attributes, WriteContext } from '../walk/events.js';

/** Walks a graph of beans and reports it as elements and text. A subclass decides what becomes of those. */
export abstract class AbstractBeanWriter {
  #introspector = new XMLIntrospector();
  #binding = new BindingConfiguration();
  #idGenerator: IDGenerator = new SequentialIDGenerator();
  #writeEmptyElements = true;
  #log = STANDARD_ERROR;
  #stack = new BeanStack();
  readonly #memory: IdMemory = { identities: new Identities(), ids: new Map() };

  /**
   * Writes a bean, collection, map or simple value as one element, named after its class or as given.
   * @throws IllegalArgumentException for null, or a name that XML does not allow
   * @throws CyclicReferenceException for a cycle while IDs are off
   */
  write(bean: unknown): void;
  write(qualifiedName: string, bean: unknown): void;
  /** Writes a bean by the mapping file `source`. */
  write(bean: object, source: InputSource): void;
  write(...args: unknown[]): void {
    const source = args[1] instanceof InputSource ? args[1] : null;
    const [name, bean] = args.length > 1 && !source ? [String(args[0]), args[1]] : [null, args[0]];
    if (bean == null) throw new IllegalArgumentException('Cannot get class for null object.');
    if (name !== null && !isXmlName(name)) {
      throw new IllegalArgumentException(
        `"${name}" cannot name an XML element. Begin with a letter or "_", and go on with letters, digits, "-" or ".".`,
      );
    }
    const outer = this.#stack;
    this.#stack = new BeanStack();
    try {
      this.start();
      this.#newWalk().write(name, bean, source);
      this.end();
    } finally {
      this.#stack = outer;
    }
  }

  /** Called before each bean that is passed to `write`. */
  start(): void {}

  /** Called after each bean that is passed to `write`. */
  end(): void {}

  getBindingConfiguration(): BindingConfiguration {
    return this.#binding;
  }

  setBindingConfiguration(bindingConfiguration: BindingConfiguration): void {
    this.#binding = bindingConfiguration;
  }

  getXMLIntrospector(): XMLIntrospector {
    return this.#introspector;
  }

  setXMLIntrospector(introspector: XMLIntrospector): void {
    this.#introspector = introspector;
  }

  getIdGenerator(): IDGenerator {
    return this.#idGenerator;
  }

  setIdGenerator(idGenerator: IDGenerator): void {
    this.#idGenerator = idGenerator;
  }

  getWriteIDs(): boolean {
    return this.#binding.getMapIDs();
  }

  /** Short for `getBindingConfiguration().setMapIDs(writeIDs)`. */
  setWriteIDs(writeIDs: boolean): void {
    this.#binding.setMapIDs(writeIDs);
  }

  getWriteEmptyElements(): boolean {
    return this.#writeEmptyElements;
  }

  /** Off, an element is left out unless it holds text, an attribute, an `idref` or a collection. */
  setWriteEmptyElements(writeEmptyElements: boolean): void {
    this.#writeEmptyElements = writeEmptyElements;
  }

  getAbstractBeanWriterLog(): Log {
    return this.#log;
  }

  /** Where a getter that throws, and a faulty mapping file, are reported. */
  setAbstractBeanWriterLog(log: Log): void {
    this.#log = log;
  }

  protected startElement(
    _context: WriteContext,
    _uri: string,
    _localName: string,
    _qualifiedName: string,
    _attributes: Attributes,
  ): void {}

  protected endElement(_context: WriteContext, _uri: string, _localName: string, _qualifiedName: string): void {}

  /** Called with text that is neither empty nor escaped. */
  protected bodyText(_context: WriteContext, _text: string): void {}

  /** @throws CyclicReferenceException if IDs are off and the bean is already being written */
  protected pushBean(bean: object): void {
    this.#stack.push(bean, !this.getWriteIDs());
  }

  protected popBean(): object | null {
    return this.#stack.pop();
  }

  #newWalk(): GraphWalk {
    return new GraphWalk({
      introspector: this.getXMLIntrospector(),
      converter: this.#binding.getObjectStringConverter(),
      memory: this.getWriteIDs() ? this.#memory : null,
      idGenerator: this.getIdGenerator(),
      keepsEmpty: this.getWriteEmptyElements(),
      log: this.#log,
      pushBean: (bean) => this.pushBean(bean),
      popBean: () => void this.popBean(),
      start: (tag, attributes) =>
        this.startElement(tag, tag.getURI(), tag.getLocalName(), tag.getQualifiedName(), attributes),
      end: (tag) => this.endElement(tag, tag.getURI(), tag.getLocalName(), tag.getQualifiedName()),
      text: (tag, text) => this.bodyText(tag, text),
    });
  }
}
