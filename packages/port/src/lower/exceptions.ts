/** `try`, with its resources and its clauses. */
import { isUsedIn } from '../analyse/inventory.js';
import { type Catch, contains, type Declarator, type Resource, type Statement } from '../model/tree.js';
import { isClass, isSubtype } from '../model/types.js';
import * as ts from '../output/build.js';
import { bind, type Context } from './context.js';
import { classValue } from './conversions.js';
import { lowerDeclarators } from './declarations.js';
import { lower } from './expressions.js';
import { isNeverNull } from './facts.js';
import { typeTest } from './patterns.js';
import { lowerBody } from './statements.js';

/** What is closed in memory, or is a file, does not fail to close. */
function alwaysCloses(declarator: Declarator): boolean {
  const { type } = declarator.variable;
  const isOwn = contains(
    declarator,
    (part) =>
      (part.kind === 'new' && !!(part.body ?? part.symbol.source)) ||
      (part.kind === 'call' && !!part.method.owner.source && isSubtype(part.type, type)),
  );
  return type.kind === 'class' && !!type.symbol.library && type.symbol.kind === 'class' && !isOwn;
}

/** The same call by a helper that keeps the body's failure. Null if it is more than `resource.close()`. */
function closeByHelper(
  call: ts.Expression,
  resource: ts.Expression,
  failure: ts.Expression,
  { module }: Context,
): ts.Expression | null {
  const isAwaited = call.kind === 'prefix' && call.operator === 'await';
  if (!ts.isSame(isAwaited ? call.operand : call, ts.invoke(resource, 'close'))) return null;
  const closing = module.call('closeResource', resource, failure);
  return isAwaited ? ts.awaited(closing) : closing;
}

function withResource({ declarator, close }: Resource, body: () => ts.Statement[], around: Context): ts.Statement[] {
  const context: Context = { ...around, hoisted: [] };
  const { locals, module } = context;
  const declaration = lowerDeclarators([declarator], context);
  const start = ts.allAt(declarator.value!.node, [...context.hoisted, declaration]);
  const [resource, call] = [locals.read(declarator.variable), lower(close, context)];
  const closing = isNeverNull(declarator.value!, context)
    ? ts.evaluate(call)
    : ts.ifThen(ts.isNotNull(resource), ts.evaluate(call));
  if (alwaysCloses(declarator)) return [...start, ts.attempt(body(), null, [closing])];

  // A failure to close is added to that of the body, if there is one.
  const [failureName, name] = [locals.fresh('failure'), locals.unused('thrown')];
  const [failure, thrown] = [ts.name(failureName), ts.name(name)];
  const caught = module.call('caught', thrown);
  const suppress = [
    ts.ifThen(ts.isNull(failure), ts.throws(thrown)),
    ts.evaluate(ts.invoke(failure, 'addSuppressed', [caught])),
  ];
  const helped = closeByHelper(call, resource, failure, context);
  const cleanUp = helped ? ts.evaluate(helped) : ts.attempt([closing], { name, body: suppress });
  return [
    ...start,
    ts.declare('let', { name: failureName, type: ts.ANY, value: ts.NULL }),
    ts.attempt(body(), { name, body: [ts.throws(ts.assign(failure, caught))] }, [cleanUp]),
  ];
}

type Try = Statement & { kind: 'try' };

/** Whether a clause takes all that can reach it. */
function takesAll({ types }: Catch, { resources, body }: Try, { errors, symbol }: Context): boolean {
  const has = (name: string): boolean => types.some((type) => isClass(type, `java.lang.${name}`));
  return has('Throwable') || (has('Exception') && errors.cannotArise([...resources, body], symbol));
}

function lowerOnlyCatch(statement: Try, context: Context): ts.Catch {
  const [clause] = statement.catches;
  const { types, variable, body } = clause;
  const { locals, module } = context;
  const [isUsed, isAll] = [isUsedIn(body, variable), takesAll(clause, statement, context)];
  if (isAll && !isUsed) return { name: null, body: lowerBody(body, context) };
  const name = locals.unused('thrown');
  const classes = isAll ? [] : types.map((type) => classValue(type, context) ?? ts.NULL);
  const exception = module.call(isAll ? 'caught' : 'catching', ts.name(name), ...classes);
  const first = isUsed ? bind(variable, exception, context) : ts.evaluate(exception);
  return { name, body: [ts.at(body.node, first), ...lowerBody(body, context)] };
}

function lowerCatches(statement: Try, context: Context): ts.Catch {
  const { catches } = statement;
  if (catches.length === 1 && catches[0].types.length > 0) return lowerOnlyCatch(statement, context);
  const { locals, module } = context;
  const thrown = locals.unused('thrown');
  const variables = catches.map(({ variable }) => variable);
  const isOneName = variables.every(({ name, isReassigned }) => name === variables[0].name && !isReassigned);
  const name = isOneName ? locals.nameOf(variables[0]) : locals.fresh('exception');
  const exception = ts.name(name);
  const clauses = catches.map((clause) => {
    const { types, variable, body } = clause;
    const alias = !isOneName && isUsedIn(body, variable) ? [bind(variable, exception, context)] : [];
    const isAll = clause === catches.at(-1) && takesAll(clause, statement, context);
    return {
      test: isAll ? null : ts.at(body.node, ts.or(types.flatMap((type) => typeTest(exception, type, context) ?? []))),
      body: [...ts.allAt(body.node, alias), ...lowerBody(body, context)],
    };
  });
  const chain = ts.choice([...clauses, { test: null, body: ts.throws(ts.name(thrown)) }]);
  return {
    name: thrown,
    body: ts.allAt(catches[0].body.node, [ts.constant(name, module.call('caught', ts.name(thrown))), chain]),
  };
}

export function lowerTry(statement: Try, context: Context): ts.Statement[] {
  const { resources, body, catches, cleanUp } = statement;
  const inner = resources.reduceRight<() => ts.Statement[]>(
    (rest, resource) => () => withResource(resource, rest, context),
    () => lowerBody(body, context),
  )();
  if (catches.length === 0 && !cleanUp) return [ts.block(inner)];
  return [
    ts.attempt(
      inner,
      catches.length > 0 ? lowerCatches(statement, context) : null,
      cleanUp && lowerBody(cleanUp, context),
    ),
  ];
}
