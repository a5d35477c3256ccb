import { IllegalArgumentException } from '@nodelet/java';
import { annotate } from '../internal/annotations.js';
import {
  EmptyRoleSemantic,
  HttpConstraintElement,
  HttpMethodConstraintElement,
  ServletSecurityElement,
  TransportGuarantee,
} from '../servlet/security-elements.js';
import { checkOptions, type ClassDecorator, listOf, type OneOrMany } from './options.js';

interface ConstraintOptions {
  rolesAllowed?: OneOrMany<string>;
  transportGuarantee?: TransportGuarantee;
}

export interface HttpConstraint extends ConstraintOptions {
  value?: EmptyRoleSemantic;
}

export interface HttpMethodConstraint extends ConstraintOptions {
  /** The HTTP method. */
  value: string;
  emptyRoleSemantic?: EmptyRoleSemantic;
}

export interface ServletSecurityOptions {
  /** For the methods that have no constraint of their own. */
  value?: HttpConstraint;
  httpMethodConstraints?: OneOrMany<HttpMethodConstraint>;
}

const RULES = ['rolesAllowed', 'transportGuarantee'];

export function HttpConstraint(options: HttpConstraint | EmptyRoleSemantic = {}): HttpConstraint {
  const constraint = options instanceof EmptyRoleSemantic ? { value: options } : options;
  checkOptions('HttpConstraint', constraint, ['value', ...RULES]);
  return constraint;
}

export function HttpMethodConstraint(options: HttpMethodConstraint | string): HttpMethodConstraint {
  const constraint = typeof options === 'string' ? { value: options } : options;
  checkOptions('HttpMethodConstraint', constraint, ['value', 'emptyRoleSemantic', ...RULES]);
  return constraint;
}

// Through valueOf, so that a name given as a string is neither ignored nor taken for a role.
function toElement(semantic: EmptyRoleSemantic | undefined, options: ConstraintOptions): HttpConstraintElement {
  return new HttpConstraintElement(
    EmptyRoleSemantic.valueOf(String(semantic ?? 'PERMIT')),
    TransportGuarantee.valueOf(String(options.transportGuarantee ?? 'NONE')),
    ...listOf(options.rolesAllowed),
  );
}

function isBareConstraint(options: ServletSecurityOptions | HttpConstraint): options is HttpConstraint {
  return (
    RULES.some((rule) => rule in options) ||
    options.value instanceof EmptyRoleSemantic ||
    typeof options.value === 'string'
  );
}

/** Constrains every pattern of a servlet: `@ServletSecurity(HttpConstraint({ rolesAllowed: 'admin' }))`. */
export function ServletSecurity(options: ServletSecurityOptions | HttpConstraint = {}): ClassDecorator {
  // Anything else has no options to find, and would leave the servlet open to all.
  if (options?.constructor !== Object) {
    throw new IllegalArgumentException(
      "@ServletSecurity takes a constraint, as in @ServletSecurity(HttpConstraint({ rolesAllowed: 'admin' })).",
    );
  }
  const full: ServletSecurityOptions = isBareConstraint(options) ? { value: options } : options;
  checkOptions('ServletSecurity', full, ['value', 'httpMethodConstraints']);
  const general = HttpConstraint(full.value);
  const methods = listOf(full.httpMethodConstraints)
    .map(HttpMethodConstraint)
    .map((method) => new HttpMethodConstraintElement(method.value, toElement(method.emptyRoleSemantic, method)));
  const security = new ServletSecurityElement(toElement(general.value, general), methods);
  return (type) => annotate(type, { security });
}
ServletSecurity.EmptyRoleSemantic = EmptyRoleSemantic;
ServletSecurity.TransportGuarantee = TransportGuarantee;
