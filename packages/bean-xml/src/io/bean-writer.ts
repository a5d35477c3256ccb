import { CharConversionException, type OutputStream, type Writer } from '@nodelet/java';
import { stringOf } from '@nodelet/java/internal/values';
import type { Log } from '../log.js';
import { InputSource } from '../mapping/input-source.js';
import { asksForCdata, MixedContentEncodingStrategy } from '../strategy/mixed-content.js';
import { escapeAttribute, escapeBody, referenceUnencodable } from '../xml/escape.js';
import { AbstractBeanWriter } from './abstract-bean-writer.js';
import { type Destination, destinationOf } from './destination.js';
import type { Attributes, ElementDescriptor, WriteContext } from '../walk/events.js';

/** Writes beans as XML text. Each bean gives one element; a declaration is written only when asked for. */
export class BeanWriter extends AbstractBeanWriter {
  readonly #out: Destination;
  #endOfLine = '\n';
  #indent: string | null = null;
  #initialIndentLevel = 1;
  #endTagForEmptyElement = false;
  #strategy = MixedContentEncodingStrategy.DEFAULT;
  #depth = 0;
  #last: 'open start tag' | 'text' | 'end tag' = 'end tag';
  #element: ElementDescriptor | null = null;

  /**
   * @param out Standard output, unless given.
   * @param encoding Of the bytes. A character that it cannot hold is written as a reference, also to a `Writer`.
   * @throws UnsupportedEncodingException
   */
  constructor(out: Writer | OutputStream | NodeJS.WritableStream = process.stdout, encoding = 'UTF-8') {
    super();
    this.#out = destinationOf(out, encoding);
  }

  /** Writes a bean, and then flushes. */
  override write(bean: unknown): void;
  override write(qualifiedName: string, bean: unknown): void;
  override write(bean: object, source: InputSource): void;
  override write(...args: unknown[]): void {
    const depth = this.#depth;
    try {
      super.write(...(args as [unknown]));
    } finally {
      this.#depth = depth;
      this.#out.pause();
    }
    if (args.length === 1 || args[1] instanceof InputSource) this.flush();
  }

  /** Writes a line of the prolog, exactly as given. */
  writeXmlDeclaration(xmlDeclaration: string): void {
    this.#out.write(xmlDeclaration);
    this.writePrintln();
    this.#out.pause();
  }

  flush(): void {
    this.#out.flush();
  }

  /** Closes the destination, unless that is standard output. */
  close(): void {
    this.#out.close();
  }

  /** Sets the indent to two spaces, and the line end to LF. */
  enablePrettyPrint(): void {
    this.#endOfLine = '\n';
    this.#indent = '  ';
  }

  getEndOfLine(): string {
    return this.#endOfLine;
  }

  setEndOfLine(endOfLine: string): void {
    this.#endOfLine = endOfLine;
    if (/[^ \t\r\n]/.test(endOfLine)) {
      this.getLog().warn(`The line end ${JSON.stringify(endOfLine)} is not white space, so it will be read as text.`);
    }
  }

  getIndent(): string | null {
    return this.#indent;
  }

  setIndent(indent: string | null): void {
    this.#indent = indent;
  }

  getInitialIndentLevel(): number {
    return this.#initialIndentLevel;
  }

  /** How many indents the outermost element gets. It starts at 1. */
  setInitialIndentLevel(initialIndentLevel: number): void {
    this.#initialIndentLevel = initialIndentLevel;
  }

  isEndTagForEmptyElement(): boolean {
    return this.#endTagForEmptyElement;
  }

  /** `<a></a>` in place of `<a/>`. */
  setEndTagForEmptyElement(addEndTagForEmptyElement: boolean): void {
    this.#endTagForEmptyElement = addEndTagForEmptyElement;
  }

  getMixedContentEncodingStrategy(): MixedContentEncodingStrategy {
    return this.#strategy;
  }

  setMixedContentEncodingStrategy(strategy: MixedContentEncodingStrategy): void {
    this.#strategy = strategy;
  }

  getLog(): Log {
    return this.getAbstractBeanWriterLog();
  }

  setLog(log: Log): void {
    this.setAbstractBeanWriterLog(log);
  }

  protected override startElement(
    _context: WriteContext,
    _uri: string,
    _localName: string,
    qualifiedName: string,
    attributes: Attributes,
  ): void {
    if (this.#last === 'open start tag') {
      this.expressTagClose();
      this.writePrintln();
    }
    this.#depth++;
    this.writeIndent();
    this.expressElementStart(qualifiedName);
    for (const [name, value] of attributes) this.expressAttribute(name, value);
    this.#last = 'open start tag';
  }

  protected override endElement(_context: WriteContext, _uri: string, _localName: string, qualifiedName: string): void {
    if (this.#last === 'open start tag' && !this.#endTagForEmptyElement) {
      this.expressElementEnd();
    } else {
      if (this.#last === 'open start tag') this.expressTagClose();
      if (this.#last === 'end tag') this.writeIndent();
      this.expressElementEnd(qualifiedName);
    }
    this.#depth--;
    this.#last = 'end tag';
    this.writePrintln();
  }

  protected override bodyText(context: WriteContext, text: string): void {
    if (this.#last === 'open start tag') this.expressTagClose();
    this.#element = context.getCurrentDescriptor();
    this.expressBodyText(text);
    this.#last = 'text';
  }

  /** Writes `<name`. */
  protected expressElementStart(qualifiedName: string): void {
    this.#out.write(`<${this.#encodableName(qualifiedName)}`);
  }

  protected expressAttribute(qualifiedName: string, value: string): void {
    this.#out.write(` ${this.#encodableName(qualifiedName)}="${this.#encodable(this.escapeAttributeValue(value))}"`);
  }

  /** Writes the `>` of a start tag. */
  protected expressTagClose(): void {
    this.#out.write('>');
  }

  protected expressBodyText(text: string): void {
    const escapes = this.#strategy === MixedContentEncodingStrategy.DEFAULT && !asksForCdata(this.#element);
    this.#out.write(this.#encodable(escapes ? this.escapeBodyValue(text) : this.#strategy.encode(text, this.#element)));
  }

  /** Writes `</name>`, or without a name `/>`. */
  protected expressElementEnd(qualifiedName?: string): void {
    this.#out.write(qualifiedName === undefined ? '/>' : `</${qualifiedName}>`);
  }

  protected escapeBodyValue(value: unknown): string {
    return escapeBody(stringOf(value));
  }

  protected escapeAttributeValue(value: unknown): string {
    return escapeAttribute(stringOf(value));
  }

  /** How many elements are open. */
  protected getIndentLevel(): number {
    return this.#depth;
  }

  protected writeIndent(): void {
    if (this.#indent) this.#out.write(this.#indent.repeat(Math.max(0, this.#depth - 1 + this.#initialIndentLevel)));
  }

  protected writePrintln(): void {
    if (this.#endOfLine) this.#out.write(this.#endOfLine);
  }

  #encodable(markup: string): string {
    return this.#out.canEncode ? referenceUnencodable(markup, this.#out.canEncode) : markup;
  }

  #encodableName(name: string): string {
    if (this.#encodable(name) === name) return name;
    throw new CharConversionException(`The writer's encoding cannot hold the name "${name}". Write UTF-8.`);
  }
}
