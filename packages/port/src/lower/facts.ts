/** What can be told of a value without running it. Each fact saves a check in the output. */
import { initialValue, isConstant } from '../analyse/initialization.js';
import type { Field, Variable } from '../model/symbols.js';
import { contains, type Expression, type Part } from '../model/tree.js';
import { isString, unboxedName } from '../model/types.js';
import type { Context } from './context.js';
import type { Range } from './ranges.js';

/** The variable of a counted loop, within its body. */
export interface Counter {
  readonly kind: 'counter';
  readonly variable: Variable;
  readonly range: Range;
  /** What the loop does to it after each round. */
  readonly step: Expression;
  /** Whether the loop declares it. */
  readonly isOwn: boolean;
  /** It is no more than `limit + offset`, for as long as nothing changes what the limit `reads`. */
  readonly limit: Expression | null;
  readonly offset: number;
  readonly reads: readonly Variable[];
}

/** Something that a test or a loop has shown. */
export type Fact = Counter | { readonly kind: 'notNull'; readonly variable: Variable };

/** The same for two expressions only if they name the same variable: a local one, a static one, or one of `this`. */
export function variableOf(value: Expression): Variable | null {
  if (value.kind === 'local') return value.variable;
  return value.kind === 'field' && (value.target?.kind ?? 'this') === 'this' ? value.field : null;
}

const isField = (variable: Variable): variable is Field => 'owner' in variable;
const keepsItsValue = (variable: Variable): boolean => (isField(variable) ? variable.isFinal : !variable.isReassigned);

/** Whether it has the same value whenever it is worked out. */
export function isFixed(value: Expression): boolean {
  const variable = variableOf(value);
  return value.kind === 'literal' || value.kind === 'classLiteral' || (!!variable && keepsItsValue(variable));
}

const isText = ({ type }: Expression): boolean => isString(type) || unboxedName(type) !== null;

/** Whether other code may run at a part, or the part itself later. */
function letsOthersRun(part: Part, { laziness }: Context): boolean {
  switch (part.kind) {
    case 'call':
      return (
        !/^java\.lang\.(String|Math|Integer|Long|Double|Character)$/.test(part.method.owner.qualifiedName) ||
        !part.args.every(isText)
      );
    case 'concat':
      return !part.parts.every(isText);
    case 'field':
      return part.field.isStatic && laziness.has(part.field.owner) && !isConstant(part.field);
    case 'intrinsic':
      return part.name !== 'length' && part.name !== 'nonNull';
    case 'forEach':
      return part.items.type.kind !== 'array';
    default:
      return ['new', 'dynamic', 'lambda', 'class', 'synchronized', 'slot'].includes(part.kind);
  }
}

/** Whether one of some variables may have another value at the end of a part, or somewhere within it. */
export function mayChange(root: Part, variables: readonly Variable[], context: Context): boolean {
  const open = variables.filter((variable) => !keepsItsValue(variable));
  const isShared = open.some((variable) => isField(variable) || variable.isGiven);
  const assigns = (target: Expression): boolean =>
    target.kind === 'local' ? open.includes(target.variable) : target.kind === 'field' && open.includes(target.field);
  return (
    open.length > 0 &&
    contains(
      root,
      (part) => (part.kind === 'assign' && assigns(part.target)) || (isShared && letsOthersRun(part, context)),
    )
  );
}

/** Those of some facts that hold throughout a part, if they do at its start. */
export function throughout(part: Part, facts: readonly Fact[], context: Context): Fact[] {
  return facts.flatMap((fact): Fact[] => {
    if (fact.kind === 'notNull') return mayChange(part, [fact.variable], context) ? [] : [fact];
    return [fact.limit && mayChange(part, fact.reads, context) ? { ...fact, limit: null } : fact];
  });
}

/** Whether it can be worked out twice, or not at all, to the same effect. */
export function isPure(value: Expression): boolean {
  return !contains(
    value,
    ({ kind }) =>
      !['literal', 'local', 'this', 'field', 'binary', 'unary', 'convert', 'current', 'classLiteral'].includes(kind),
  );
}

/** Whether it calls a method of the library that never gives null. */
function givesSomething({ method, type, target, args }: Expression & { kind: 'call' }): boolean {
  const { owner, name } = method;
  if (!owner.library) return false;
  if (name === 'getName') return /^(Cookie|Class|File)$/.test(owner.name);
  if (name === 'getSession')
    return args.length === 0 && target!.type.kind === 'class' && target!.type.symbol.name === 'HttpServletRequest';
  return (
    (isString(owner.type) && isString(type)) ||
    /^(valueOf|toString|getMethod|getRequestURI|getServletPath|getContextPath|getServletContext)$/.test(name)
  );
}

/** For a value that was worked out earlier, when a variable that changes may have been null. */
function withLastingFacts(context: Context): Context {
  return { ...context, known: context.known.filter(({ variable }) => keepsItsValue(variable)) };
}

export function isNeverNull(value: Expression, context: Context): boolean {
  const variable = variableOf(value);
  if (
    value.type.kind === 'primitive' ||
    context.known.some((fact) => fact.kind === 'notNull' && fact.variable === variable)
  )
    return true;
  switch (value.kind) {
    case 'literal':
      return value.value !== null;
    case 'convert':
      return isNeverNull(value.operand, context);
    case 'conditional':
      return isNeverNull(value.then, context) && isNeverNull(value.otherwise, context);
    case 'local':
      return (
        !value.variable.isReassigned &&
        !!value.variable.initial &&
        isNeverNull(value.variable.initial, withLastingFacts(context))
      );
    case 'field':
      return isConstant(value.field) || value.field.node?.type === 'enum_constant';
    case 'intrinsic':
      return value.name === 'nonNull' || (value.name === 'holding' && isNeverNull(value.args[0], context));
    case 'call':
      return givesSomething(value);
    default:
      return ['new', 'this', 'concat', 'array', 'newArray', 'lambda', 'classLiteral'].includes(value.kind);
  }
}

/** The same, but trusting a field that is set once to be read after that. */
export function isSurelySet(value: Expression, context: Context): boolean {
  if (value.kind !== 'field') return isNeverNull(value, context);
  const { field } = value;
  const initial = !field.isReassigned && initialValue(field);
  return field.owner.library
    ? field.isStatic
    : !!initial && (initial.kind === 'new' || isNeverNull(initial, withLastingFacts(context)));
}

function notNullIf(test: Expression, outcome: boolean, context: Context): Fact[] {
  if (test.kind === 'unary') return notNullIf(test.operand, !outcome, context);
  if (test.kind !== 'binary') return [];
  if (test.operator === (outcome ? '&&' : '||'))
    return [
      ...throughout(test.right, notNullIf(test.left, outcome, context), context),
      ...notNullIf(test.right, outcome, context),
    ];
  if (test.operator !== (outcome ? '!=' : '==')) return [];
  const variable =
    test.right.type.kind === 'null'
      ? variableOf(test.left)
      : test.left.type.kind === 'null'
        ? variableOf(test.right)
        : null;
  return variable ? [{ kind: 'notNull', variable }] : [];
}

/**
 * What a test shows not to be null, if it has this outcome.
 * @param next the code that is to rely on it, or null for statements, which drop the facts that they may undo
 */
export function shownBy(test: Expression, outcome: boolean, next: Part | null, context: Context): Fact[] {
  const facts = notNullIf(test, outcome, context);
  return next ? throughout(next, facts, context) : facts;
}
