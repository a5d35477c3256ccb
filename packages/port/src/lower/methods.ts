/** Methods, and the stubs of members that could not be translated. */
import { reachesStub } from '../analyse/reach.js';
import { langType } from '../library/library.js';
import type { Method, Type, Variable } from '../model/symbols.js';
import type { Routine } from '../model/tree.js';
import { ancestors, isClass, isObject, isString, mentions, unboxedName } from '../model/types.js';
import * as ts from '../output/build.js';
import { javaSourceOf } from '../print/text.js';
import { attempt } from '../resolve/classes.js';
import { isCollection } from '../resolve/conversions.js';
import type { Node, Untranslatable } from '../syntax/node.js';
import { type Context, Locals } from './context.js';
import { lower } from './expressions.js';
import { functionBody, lowerStatements } from './statements.js';
import { lowerType, typeParameters } from './types.js';
import { restParameter, unpackedRest } from './varargs.js';

/** What the library declares of a method that this overrides, if that is a JavaScript type where Java has a class. */
export function libraryResult(method: Method): Type | null {
  const declared = method.family?.inherited[0]?.result;
  if (declared?.kind === 'native' || (declared?.kind === 'array' && isCollection(method.result))) return declared;
  return declared && isString(declared) && isClass(method.result, 'java.lang.StringBuffer') ? declared : null;
}

export function throwing(failure: Untranslatable, { module }: Pick<Context, 'module'>): ts.Statement {
  const exception = module.classOf(langType('UnsupportedOperationException').symbol);
  return ts.at(failure.node, ts.throws(ts.construct(exception, [ts.string(failure.summary)])));
}

/** The context for the code of one member. */
export function enter(routine: Routine, around: Context, locals?: Locals): Context {
  const isWithin = around.outers.has(around.symbol);
  if (isWithin) around.locals.reserve(routine);
  const generics = [...around.generics, ...(routine.role === 'method' ? routine.method!.variables : [])];
  return {
    ...around,
    routine,
    generics,
    hoisted: [],
    exits: undefined,
    isLoading: false,
    isEarly: false,
    locals: locals ?? (isWithin ? around.locals : new Locals(around.module, [routine])),
  };
}

/** Lowers the code of a routine. Null if that fails, or if resolving it did. */
export function guarded<T>(routine: Routine, lower: () => T): T | null {
  let lowered: T | null = null;
  routine.failure ??= attempt(routine.node, () => (lowered = lower()));
  return routine.failure ? null : lowered;
}

/** What to do about some Java that could not be translated, and the Java itself. */
export function leftToDo({ advice }: Untranslatable, java: Node): ts.Comment[] {
  return [ts.remark(`TODO: ${advice}`), ts.remark(javaSourceOf(java))];
}

/** The Java, for whoever finishes the job, and an exception for whoever calls it before then. */
export function stub(routine: Routine, context: Context): ts.Statement[] {
  const failure = routine.failure!;
  return [...leftToDo(failure, routine.node.find('body') ?? routine.node), throwing(failure, context)];
}

/** Code that may meet a stub, with what is done instead of throwing. */
export function despiteStubs(
  body: readonly ts.Statement[],
  what: string,
  handle: (thrown: ts.Expression) => ts.Statement,
  { locals }: Context,
): ts.Statement[] {
  const name = locals.unused('thrown');
  const todo = ts.remark(`TODO: Remove this once all that ${what} calls has been translated.`);
  return [ts.attempt(body, { name, body: [todo, handle(ts.name(name))] })];
}

function survivable(body: ts.Statement[], routine: Routine, context: Context): ts.Statement[] {
  const { locals, module } = context;
  const { name, family } = routine.method!;
  const role = context.roles.atStart.get(routine.symbol);
  if (family!.inherited.length === 0) return body;
  // A filter or servlet whose `init` meets a stub must neither stop the application nor, half made, take requests.
  if (name === 'init' && (role === 'filter' || role === 'servlet') && reachesStub(routine))
    return despiteStubs(body, 'init', (thrown) => ts.evaluate(module.call('refuseRequests', ts.THIS, thrown)), context);
  if (!/^context(Initialized|Destroyed)$/.test(name) || !reachesStub(routine)) return body;
  // An exception from a context listener would keep the whole application from starting, so a stub's is only logged.
  const application = ts.invoke(locals.read(routine.parameters[0]), 'getServletContext');
  const message = ts.string(`${routine.symbol.name}.${name} did not finish.`);
  const log = (thrown: ts.Expression): ts.Statement =>
    ts.evaluate(ts.invoke(application, 'log', [message, module.call('stubFailure', thrown)]));
  return despiteStubs(body, 'the listener', log, context);
}

export function parameterList(method: Method, parameters: readonly Variable[], context: Context): ts.Parameter[] {
  // Either form of init may stand in for the other.
  const isOptional = method.name === 'init' && !!method.family?.inherited.length;
  return parameters.map((parameter, index) =>
    method.varargs && index === parameters.length - 1 && parameter.type.kind === 'array'
      ? restParameter(parameter, context)
      : { name: context.locals.nameOf(parameter), type: lowerType(parameter.type, context), isOptional },
  );
}

/** Whether it returns one type where a generic method that it overrides promises any, as Java allows with a warning. */
function erasesResult({ variables, family }: Method): boolean {
  const isOpen = (other: Method): boolean =>
    mentions(other.result, (type) => other.variables.some((each) => each === type));
  return variables.length === 0 && [...family!.methods, ...family!.inherited].some(isOpen);
}

function resultType(method: Method, result: Type, context: Context): ts.Type {
  const style = context.waiting.styleOf(method.routine!);
  const [inherited] = method.family!.inherited;
  const type =
    libraryResult(method) || (inherited && isObject(result)) || erasesResult(method)
      ? ts.ANY
      : lowerType(result, context);
  if (style === 'plain') return type;
  if (style === 'async') return ts.promiseOf(type);
  return context.module.typeAlias('Awaitable', '@nodelet/servlet-api', ts.isSame(type, ts.VOID) ? [] : [type]);
}

/** @param parameters and `result` as the class in hand sees them, which may have filled in type variables */
export function signatureOf(
  method: Method,
  parameters: readonly Variable[],
  result: Type,
  context: Context,
): ts.Signature {
  return {
    typeParameters: typeParameters(method.variables, context),
    parameters: parameterList(method, parameters, context),
    result: resultType(method, result, context),
  };
}

function accessOf(method: Method, { usage: { exposed }, overloads }: Context): ts.Modifier[] {
  const { methods, inherited } = method.family!;
  if (method.owner.kind === 'interface' || overloads.dispatched.has(method.family!)) return [];
  if (method.access === 'private') return exposed.has(method) ? [] : ['private'];
  // TypeScript lets no override be more hidden than what it overrides, and its `protected` leaves out the package.
  const above = ancestors(method.owner);
  const isOpen = (each: Method): boolean =>
    above.includes(each.owner) && (each.access !== 'protected' || (!each.owner.library && exposed.has(each)));
  return [...methods, ...inherited].some(isOpen) ? [] : ['protected'];
}

function overrides(method: Method): boolean {
  const { methods, inherited } = method.family!;
  for (let above = method.owner.superclass; above; above = above.superclass) {
    if (
      [...methods, ...inherited].some(
        ({ owner, scriptName, form }) => owner === above && scriptName === method.scriptName && form === 'plain',
      )
    )
      return true;
  }
  return false;
}

/** The container gives a bean's setter a plain number where Java code gives a box, and a name for an enum's constant. */
function conversion({ name, access }: Method, { parameters }: Routine, { locals, module }: Context): ts.Statement[] {
  const [parameter] = parameters;
  if (parameters.length !== 1 || !name.startsWith('set') || access !== 'public' || parameter.type.kind !== 'class')
    return [];
  const { symbol } = parameter.type;
  const helper = /^(double|float)$/.test(unboxedName(parameter.type) ?? '')
    ? 'castToBox'
    : symbol.kind === 'enum' && 'constantOf';
  const variable = locals.read(parameter);
  return helper ? [ts.set(variable, module.call(helper, variable, module.classOf(symbol)))] : [];
}

function bodyOf(method: Method, context: Context): ts.Block {
  const routine = method.routine!;
  const node = method.node!;
  const trivia = routine.body[0]?.node === node.find('name') ? null : node.find('body')?.trivia;
  const body = guarded(routine, () => [
    ...unpackedRest(routine, context),
    ...conversion(method, routine, context),
    ...lowerStatements(routine.body, context, trivia),
  ]);
  return functionBody(survivable(body ?? stub(routine, context), routine, context), node);
}

/** With its comments, and at the line of its name rather than that of its annotations. */
function placed<T extends ts.Node>({ node }: Method, lowered: T): (T | ts.Comment)[] {
  return ts.withTrivia(node!.trivia, [ts.at(node!.find('name') ?? node!, lowered)]);
}

/** In a class. */
export function lowerMethod(method: Method, around: Context): ts.Member[] {
  const routine = method.routine!;
  const context = enter(routine, around);
  const { isStatic, isAbstract } = method;
  const { longest = method, defaults = [] } = context.overloads.telescopes.get(method.family!) ?? {};
  // Its comments stay, as they may say what the default values mean.
  if (longest !== method) return ts.withTrivia(method.node!.trivia, []);
  const declared = signatureOf(method, routine.parameters, method.result, context);
  const parameters = declared.parameters.map((parameter, index, all) => {
    const value = defaults.at(index - all.length);
    return value ? { ...parameter, value: lower(value, context) } : parameter;
  });
  const signature = { ...declared, parameters };
  const body = isAbstract ? null : bodyOf(method, context);
  const isAsync = !isAbstract && context.waiting.styleOf(routine) === 'async';
  const modifiers = ts.modifiers({
    static: isStatic,
    abstract: isAbstract,
    override: overrides(method),
    async: isAsync,
  });
  return placed(method, ts.method([...accessOf(method, context), ...modifiers], method.scriptName, signature, body));
}

/** In an interface. */
export function lowerSignature(method: Method, around: Context): ts.Member[] {
  const routine = method.routine!;
  const signature = signatureOf(method, routine.parameters, method.result, enter(routine, around));
  return placed(method, ts.method([], method.scriptName, signature, null));
}

/** In a page. */
export function lowerFunction(method: Method, around: Context): ts.Statement[] {
  const routine = method.routine!;
  const context = enter(routine, around);
  const signature = signatureOf(method, routine.parameters, method.result, context);
  const isAsync = context.waiting.styleOf(routine) === 'async';
  return placed<ts.Statement>(method, {
    kind: 'function',
    name: method.scriptName,
    isAsync,
    ...signature,
    body: bodyOf(method, context),
  });
}
