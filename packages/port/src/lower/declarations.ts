/** Local variables. */
import type { Type } from '../model/symbols.js';
import { contains, type Declarator, type Expression, type Part } from '../model/tree.js';
import { isString, mentions, primitiveName } from '../model/types.js';
import * as ts from '../output/build.js';
import type { Context } from './context.js';
import { lower } from './expressions.js';
import { lowerType } from './types.js';

/** Whether TypeScript would take a variable with this value to have the type that Java declares. */
function tellsItsType({ variable, value }: Declarator, context: Context): boolean {
  if (!value || !['call', 'new', 'convert', 'field', 'local', 'element', 'intrinsic'].includes(value.kind)) {
    const isBoolean =
      primitiveName(variable.type) === 'boolean' && (value?.kind !== 'literal' || variable.isReassigned);
    return (
      value !== null && (isBoolean || (isString(variable.type) && value.kind === 'concat' && !!variable.isReassigned))
    );
  }
  const isInferred =
    (value.kind === 'call' && value.method.variables.length > 0) ||
    (value.kind === 'new' && mentions(variable.type, (type) => 'args' in type && type.args.length > 0));
  const isImplicit = value.kind === 'convert' && !value.isCast;
  return (
    !isInferred &&
    !isImplicit &&
    !mentions(value.type, ({ kind }) => kind === 'open') &&
    hasType(value, variable.type, context)
  );
}

function hasType({ type }: Expression, declared: Type, context: Context): boolean {
  if (type.kind === 'class' && declared.kind === 'class' && (type.symbol !== declared.symbol || type.args.length === 0))
    return type.symbol === declared.symbol;
  return type.kind === 'primitive' || ts.isSame(lowerType(type, context), lowerType(declared, context));
}

export function lowerDeclarators(declarators: readonly Declarator[], context: Context): ts.Variables {
  const isFixed = declarators.every(({ variable, value }) => value && !variable.isReassigned);
  const variables = declarators.map((declarator) => {
    const { variable, value } = declarator;
    const isAnonymous = variable.type.kind === 'class' && variable.type.symbol.source?.nesting === 'anonymous';
    return {
      name: context.locals.nameOf(variable),
      type: isAnonymous || tellsItsType(declarator, context) ? undefined : lowerType(variable.type, context),
      value: value ? lower(value, context) : undefined,
    };
  });
  return ts.declare(isFixed ? 'const' : 'let', ...variables);
}

/** In Java a variable can be assigned to within its own initializer. */
export function lowerDeclaration(declarator: Declarator, context: Context): ts.Statement[] {
  const { variable, value } = declarator;
  const isOwn = (part: Part): boolean => part.kind === 'local' && part.variable === variable;
  if (!value || !variable.isReassigned || !contains(value, isOwn)) return [lowerDeclarators([declarator], context)];
  const name = context.locals.nameOf(variable);
  return [
    ts.declare('let', { name, type: lowerType(variable.type, context) }),
    ts.set(ts.name(name), lower(value, context)),
  ];
}
