import { ClassCastException, type Enumeration, enumeration } from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';

/** The attributes of one use of a tag, as far as they are known when the page is compiled. */
export class TagData {
  /** The value of an attribute that is worked out for each request. */
  static readonly REQUEST_TIME_VALUE: object = Object.freeze({});

  readonly #attributes: Map<string, unknown>;

  constructor(attributes: Iterable<readonly [string, unknown]> | null) {
    this.#attributes = new Map(attributes);
  }

  getId(): string | null {
    return this.getAttributeString('id');
  }

  getAttribute(name: string): unknown {
    return this.#attributes.get(name) ?? null;
  }

  setAttribute(name: string, value: unknown): void {
    this.#attributes.set(name, value);
  }

  /** @throws ClassCastException if the value is not known until a request comes */
  getAttributeString(name: string): string | null {
    const value = this.getAttribute(name);
    if (value === null || typeof value === 'string') return value;
    throw new ClassCastException(`The attribute "${name}" has no fixed text.`);
  }

  getAttributes(): Enumeration<string> {
    return enumeration(this.#attributes.keys());
  }
}

/** A scripting variable that a tag gives to the page. */
export class VariableInfo {
  static readonly NESTED = 0;
  static readonly AT_BEGIN = 1;
  static readonly AT_END = 2;

  readonly #varName: string;
  readonly #className: string;
  readonly #declare: boolean;
  readonly #scope: number;

  constructor(varName: string, className: string, declare: boolean, scope: number) {
    this.#varName = varName;
    this.#className = className;
    this.#declare = declare;
    this.#scope = scope;
  }

  getVarName(): string {
    return this.#varName;
  }

  getClassName(): string {
    return this.#className;
  }

  getDeclare(): boolean {
    return this.#declare;
  }

  getScope(): number {
    return this.#scope;
  }
}

export class ValidationMessage {
  readonly #id: string | null;
  readonly #message: string;

  constructor(id: string | null, message: string) {
    this.#id = id;
    this.#message = message;
  }

  getId(): string | null {
    return this.#id;
  }

  getMessage(): string {
    return this.#message;
  }
}

/** The base of a TLD's `tei-class`, which is asked about each use of its tag when a page is compiled. */
export abstract class TagExtraInfo {
  getVariableInfo(_data: TagData): VariableInfo[] | null {
    return [];
  }

  isValid(_data: TagData): boolean {
    return true;
  }

  validate(data: TagData): ValidationMessage[] | null {
    return this.isValid(data) ? null : [new ValidationMessage(data.getId(), 'isValid() == false')];
  }
}

setJavaPackage('jakarta.servlet.jsp.tagext', { TagData, TagExtraInfo, ValidationMessage, VariableInfo });
