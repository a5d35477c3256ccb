import { Enum, IllegalArgumentException } from '@nodelet/java';

/** What a constraint that names no role means. */
export class EmptyRoleSemantic extends Enum {
  static readonly PERMIT = new EmptyRoleSemantic('PERMIT');
  static readonly DENY = new EmptyRoleSemantic('DENY');
}

export class TransportGuarantee extends Enum {
  static readonly NONE = new TransportGuarantee('NONE');
  static readonly CONFIDENTIAL = new TransportGuarantee('CONFIDENTIAL');
}

export class HttpConstraintElement {
  readonly #semantic: EmptyRoleSemantic;
  readonly #guarantee: TransportGuarantee;
  readonly #roles: string[];

  constructor(semantic?: EmptyRoleSemantic);
  constructor(guarantee: TransportGuarantee, ...roles: string[]);
  constructor(semantic: EmptyRoleSemantic, guarantee: TransportGuarantee, ...roles: string[]);
  constructor(...args: (Enum | string | undefined)[]) {
    this.#semantic = args.find((arg) => arg instanceof EmptyRoleSemantic) ?? EmptyRoleSemantic.PERMIT;
    this.#guarantee = args.find((arg) => arg instanceof TransportGuarantee) ?? TransportGuarantee.NONE;
    this.#roles = args.filter((arg) => typeof arg === 'string');
    if (this.#semantic === EmptyRoleSemantic.DENY && this.#roles.length > 0) {
      throw new IllegalArgumentException('A constraint cannot both deny everyone and allow roles. Remove one of them.');
    }
  }

  getEmptyRoleSemantic(): EmptyRoleSemantic {
    return this.#semantic;
  }

  getTransportGuarantee(): TransportGuarantee {
    return this.#guarantee;
  }

  getRolesAllowed(): string[] {
    return [...this.#roles];
  }
}

function partsOf(from: HttpConstraintElement): [EmptyRoleSemantic, TransportGuarantee, ...string[]] {
  return [from.getEmptyRoleSemantic(), from.getTransportGuarantee(), ...from.getRolesAllowed()];
}

export class HttpMethodConstraintElement extends HttpConstraintElement {
  readonly #method: string;

  constructor(method: string, constraint = new HttpConstraintElement()) {
    super(...partsOf(constraint));
    if (!method) throw new IllegalArgumentException('A method constraint needs the name of an HTTP method.');
    this.#method = method;
  }

  getMethodName(): string {
    return this.#method;
  }
}

/** A constraint for each method that is named, and one for all other methods. */
export class ServletSecurityElement extends HttpConstraintElement {
  readonly #methods: HttpMethodConstraintElement[];

  constructor(methods?: Iterable<HttpMethodConstraintElement>);
  constructor(constraint: HttpConstraintElement, methods?: Iterable<HttpMethodConstraintElement>);
  constructor(
    first: HttpConstraintElement | Iterable<HttpMethodConstraintElement> = [],
    methods: Iterable<HttpMethodConstraintElement> = [],
  ) {
    super(...partsOf(first instanceof HttpConstraintElement ? first : new HttpConstraintElement()));
    this.#methods = [...(first instanceof HttpConstraintElement ? methods : first)];
    const repeated = this.getMethodNames().find((name, index, all) => all.indexOf(name) < index);
    if (repeated) throw new IllegalArgumentException(`The method ${repeated} has two constraints. Keep one.`);
  }

  getHttpMethodConstraints(): HttpMethodConstraintElement[] {
    return [...this.#methods];
  }

  getMethodNames(): string[] {
    return this.#methods.map((method) => method.getMethodName());
  }
}
