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

/** A failure to close is added to that of the body, if there is one. */
function closedCarefully(
  body: () => ts.Statement[],
  closing: ts.Statement,
  { locals, module }: Context,
): ts.Statement[] {
  const [failureName, name] = [locals.fresh('failure'), locals.unused('thrown')];
  const [failure, thrown] = [ts.name(failureName), ts.name(name)];
  const caught = module.call('caught', thrown);
  const suppress = [
    ts.ifThen(ts.isNull(failure), ts.throws(thrown)),
    ts.evaluate(ts.invoke(failure, 'addSuppressed', [caught])),
  ];
  return [
    ts.declare('let', { name: failureName, type: ts.ANY, value: ts.NULL }),
    ts.attempt(body(), { name, body: [ts.throws(ts.assign(failure, caught))] }, [
      ts.attempt([closing], { name, body: suppress }),
    ]),
  ];
}

function withResource({ declarator, close }: Resource, body: () => ts.Statement[], around: Context): ts.Statement[] {
  const context: Context = { ...around, hoisted: [] };
  const declaration = lowerDeclarators([declarator], context);
  const start = ts.allAt(declarator.value!.node, [...context.hoisted, declaration]);
  const call = ts.evaluate(lower(close, context));
  const closing = isNeverNull(declarator.value!, context)
    ? call
    : ts.ifThen(ts.isNotNull(context.locals.read(declarator.variable)), call);
  return [
    ...start,
    ...(alwaysCloses(declarator) ? [ts.attempt(body(), null, [closing])] : closedCarefully(body, closing, context)),
  ];
}

function lowerOnlyCatch({ types, variable, body }: Catch, context: Context): ts.Catch {
  const name = context.locals.unused('thrown');
  const exception = context.module.call(
    'catching',
    ts.name(name),
    ...types.map((type) => classValue(type, context) ?? ts.NULL),
  );
  const first = isUsedIn(body, variable) ? bind(variable, exception, context) : ts.evaluate(exception);
  return { name, body: [ts.at(body.node, first), ...lowerBody(body, context)] };
}

function lowerCatches(catches: readonly Catch[], context: Context): ts.Catch {
  if (catches.length === 1 && catches[0].types.length > 0) return lowerOnlyCatch(catches[0], context);
  const { locals, module } = context;
  const thrown = locals.unused('thrown');
  const variables = catches.map(({ variable }) => variable);
  const isOneName = variables.every(({ name, isReassigned }) => name === variables[0].name && !isReassigned);
  const name = isOneName ? locals.nameOf(variables[0]) : locals.fresh('exception');
  const exception = ts.name(name);
  const clauses = catches.map(({ types, variable, body }) => {
    const alias = !isOneName && isUsedIn(body, variable) ? [bind(variable, exception, context)] : [];
    const takesAll = types.some((type) => isClass(type, 'java.lang.Throwable'));
    return {
      test: takesAll
        ? null
        : ts.at(body.node, ts.or(types.flatMap((type) => typeTest(exception, type, context) ?? []))),
      body: [...ts.allAt(body.node, alias), ...lowerBody(body, context)],
    };
  });
  const chain = ts.choice([...clauses, { test: null, body: ts.throws(ts.name(thrown)) }]);
  return {
    name: thrown,
    body: ts.allAt(catches[0].body.node, [ts.constant(name, module.call('caught', ts.name(thrown))), chain]),
  };
}

export function lowerTry(
  { resources, body, catches, cleanUp }: Statement & { kind: 'try' },
  context: Context,
): ts.Statement[] {
  const inner = resources.reduceRight<() => ts.Statement[]>(
    (rest, resource) => () => withResource(resource, rest, context),
    () => lowerBody(body, context),
  )();
  if (catches.length === 0 && !cleanUp) return [ts.block(inner)];
  return [
    ts.attempt(
      inner,
      catches.length > 0 ? lowerCatches(catches, context) : null,
      cleanUp && lowerBody(cleanUp, context),
    ),
  ];
}
