/** Several constructors as the branches of one. */
import { isUsedIn } from '../analyse/inventory.js';
import type { Method } from '../model/symbols.js';
import { contains, ownParts, type Part } from '../model/tree.js';
import * as ts from '../output/build.js';
import { type Delegation, type Frame, isDerived, UNCHECKED } from './constructor-frame.js';
import { distinction, tagOf } from './constructor-tags.js';
import { type Context, Locals } from './context.js';
import { enter, parameterList } from './methods.js';
import { isBytes, lowerType, lowerTypes } from './types.js';
import { restName, unpackedRest } from './varargs.js';

const LIST = ts.arrayOf(ts.UNKNOWN);

export function constructorSignature(method: Method, frame: Frame, context: Context): ts.Member[] {
  const tag = tagOf(method);
  const parameters = [...frame.hidden];
  if (tag)
    parameters.push({
      name: 'form',
      type: { kind: 'typeOf', value: ts.member(context.module.classOf(method.owner), tag) },
    });
  if (method.parameters.length > 0) parameters.push(...parameterList(method, method.routine!.parameters, context));
  const { trivia } = method.node!;
  const signature = ts.method([], 'constructor', { parameters }, null);
  return ts.withTrivia(trivia && { ...trivia, before: trivia.before.filter((line) => line) }, [signature]);
}

/** One of Java's constructors. */
class Form {
  readonly context: Context;
  /** The constructor that its `this(…)` calls. */
  readonly target: Method | null;
  readonly call: Delegation | null;
  readonly body: ts.Statement[];

  constructor(
    readonly method: Method,
    frame: Frame,
    locals: Locals,
  ) {
    const routine = method.routine!;
    this.context = enter(routine, frame.context, locals);
    this.call = frame.delegationOf(routine, this.context);
    this.body = frame.bodyOf(routine, this.context);
    this.target = this.call && routine.delegation?.symbol === method.owner ? routine.delegation.method : null;
  }

  get hasBody(): boolean {
    return ts.hasContent(this.body);
  }

  /** Code that the translator adds for it. */
  own(statements: readonly ts.Statement[]): ts.Statement[] {
    return ts.allAt(this.call?.origin ?? this.method.node!, statements);
  }

  /** Whether `list` holds arguments for this one. */
  test(list: ts.Expression): ts.Expression {
    const { method } = this;
    const { constructors } = method.owner.members;
    const first = ts.index(list, ts.number(0));
    const tag = tagOf(method);
    if (tag) return ts.binary(first, '===', ts.member(this.context.module.classOf(method.owner), tag));
    const rivals = constructors.filter((other) => other !== method && !tagOf(other));
    const tests = [
      ts.binary(ts.member(list, 'length'), method.varargs ? '>=' : '===', ts.number(method.required)),
      ...rivals.flatMap((other) => distinction(method, other, list) ?? []),
    ];
    const mayBeTagged = constructors.some(
      (other) => tagOf(other) && (method.varargs || other.varargs || other.required + 1 === method.required),
    );
    const settlesFirst = (test: ts.Expression): boolean =>
      test.kind === 'binary' &&
      (test.operator === '||'
        ? settlesFirst(test.left)
        : test.operator === '===' && ts.isSame(test.left, ts.prefix('typeof', first)));
    if (mayBeTagged && !tests.some(settlesFirst)) tests.push(ts.isOfKind(first, 'symbol', '!=='));
    return ts.and(tests.filter((test, index) => tests.findIndex((other) => ts.isSame(test, other)) === index));
  }

  /** Declares its parameters, if some of `code` uses them. */
  unpack(list: ts.Expression, ...code: (Part | undefined)[]): ts.Statement[] {
    const { method, context } = this;
    const { parameters } = method.routine!;
    if (!parameters.some((parameter) => code.some((part) => part && isUsedIn(part, parameter)))) return [];
    const variables = parameters.map((each, index) =>
      index < method.required ? { name: context.locals.nameOf(each) } : { name: restName(each, context), isRest: true },
    );
    const types = method.parameters.map((type, index): ts.Type =>
      index < method.required || type.kind !== 'array'
        ? lowerType(type, context)
        : { kind: 'rest', element: lowerType(type.element, context) },
    );
    const isChanged =
      parameters.some(({ isReassigned }) => isReassigned) ||
      (context.checks.takingWhole.has(method) && !isBytes(method.parameters.at(-1)!));
    const value = ts.as(tagOf(method) ? ts.invoke(list, 'slice', [ts.number(1)]) : list, ts.tuple(types));
    return this.own([
      { kind: 'unpack', keyword: isChanged ? 'let' : 'const', variables, value },
      ...unpackedRest(method.routine!, context),
    ]);
  }
}

/** `if … else if …`, leaving out those that do nothing. If they all do something, the last needs no test. */
function choice(forms: readonly Form[], list: ts.Expression, codeOf: (form: Form) => ts.Statement[]): ts.Statement[] {
  const branches = forms.map((form) => ({ form, body: codeOf(form) })).filter(({ body }) => ts.hasContent(body));
  if (forms.length === 1 || branches.length === 0) return branches[0]?.body ?? [];
  const isLast = (index: number): boolean => branches.length === forms.length && index === forms.length - 1;
  return [ts.choice(branches.map(({ form, body }, index) => ({ test: isLast(index) ? null : form.test(list), body })))];
}

const isInert = (part: Part): boolean =>
  !contains(part, (inner) =>
    inner.kind === 'field'
      ? !inner.field.isFinal
      : ['call', 'new', 'assign', 'dynamic'].includes(inner.kind) && !(inner.kind === 'new' && inner.symbol.library),
  );

/** The body of the one constructor, and the private methods that it needs. */
interface Merged {
  readonly code: ts.Statement[];
  readonly methods?: ts.Member[];
}

class Branches {
  readonly forms: Form[];
  readonly listName: string;
  readonly #list: ts.Expression;
  readonly #locals: Locals;

  constructor(
    methods: readonly Method[],
    readonly frame: Frame,
  ) {
    this.#locals = new Locals(
      frame.context.module,
      methods.map(({ routine }) => routine!),
    );
    this.listName = this.#locals.fresh('args');
    this.#list = ts.name(this.listName);
    this.forms = methods.map((method) => new Form(method, frame, this.#locals));
  }

  formOf(method: Method): Form {
    return this.forms.find((form) => form.method === method)!;
  }

  /** Each before the one that it calls. */
  get downwards(): Form[] {
    const depth = ({ target }: Form, seen = 0): number =>
      target && seen < this.forms.length ? 1 + depth(this.formOf(target), seen + 1) : 0;
    return this.forms.toSorted((a, b) => depth(b) - depth(a));
  }

  /** The `super(…)` of all that call one, if it is the same and needs none of their parameters. */
  get sharedSuper(): ts.Statement[] | null {
    const roots = this.forms.filter(({ target }) => !target);
    const isFixed = ({ method, call }: Form): boolean =>
      !!call &&
      ts.isSame(call.args, roots[0].call!.args) &&
      !method.routine!.delegation?.args.some((each) => contains(each, ({ kind }) => kind !== 'literal'));
    if (!isDerived(this.frame.context.symbol)) return [];
    return roots.length > 0 && roots.every(isFixed) ? this.frame.superCall(roots[0].call) : null;
  }

  /** Those that only call another put its arguments in the place of their own. */
  rewriting(): Merged | null {
    const { frame, sharedSuper } = this;
    const list = this.#list;
    const aliases = this.downwards.filter(({ target }) => target);
    const roots = this.forms.filter(({ target }) => !target);
    if (aliases.some(({ hasBody }) => hasBody) || (!sharedSuper && frame.after.length > 0 && roots.length > 1))
      return null;
    const first = aliases.map((form) =>
      ts.ifThen(form.test(list), [
        ...form.unpack(list, form.method.routine!.delegation),
        ...form.own([...form.call!.setup, ts.set(list, ts.array(form.call!.args))]),
      ]),
    );
    const bodyOnly = (form: Form): ts.Statement[] => [...form.unpack(list, ...form.method.routine!.body), ...form.body];
    if (sharedSuper) return { code: [...first, ...sharedSuper, ...frame.after, ...choice(roots, list, bodyOnly)] };
    const whole = (form: Form): ts.Statement[] => [
      ...form.unpack(list, form.method.routine),
      ...(form.call?.setup ?? []),
      ...frame.superCall(form.call),
      ...frame.after,
      ...form.body,
    ];
    return { code: [...first, ...choice(roots, list, whole)] };
  }

  /** Whether it would not show that the arguments of `this(…)` are worked out after `super()` and the initializers. */
  get #canDelegateLate(): boolean {
    const { source, superclass } = this.frame.context.symbol;
    const isQuiet =
      !superclass?.source && source!.initializers.every((routine) => routine.isStatic || isInert(routine));
    const areInert = this.forms.every(
      ({ target, method }) => !target || method.routine!.delegation!.args.every(isInert),
    );
    return (
      source!.nesting !== 'inner' && (isQuiet || areInert) && !this.forms.some(({ target }) => target && tagOf(target))
    );
  }

  /** Those that others call become private methods. */
  withMethods(): Merged | null {
    const { frame, sharedSuper, forms } = this;
    const list = this.#list;
    if (!sharedSuper || !this.#canDelegateLate) return null;
    const called = forms.filter(({ method }) => forms.some(({ target }) => target === method));
    const nameOf = (method: Method): string =>
      `#init${called.length > 1 ? called.indexOf(this.formOf(method)) + 1 : ''}`;
    const run = (method: Method, args: ts.Expression[]): ts.Statement =>
      ts.evaluate(ts.invoke(ts.THIS, nameOf(method), args));
    const codeOf = (form: Form): ts.Statement[] => [
      ...(form.target ? form.own([...form.call!.setup, run(form.target, form.call!.args)]) : []),
      ...form.body,
    ];
    const branch = (form: Form): ts.Statement[] => {
      const { method } = form;
      if (!called.includes(form)) return [...form.unpack(list, method.routine), ...codeOf(form)];
      const types: ts.Type[] = method.varargs
        ? [...Array<ts.Type>(method.required).fill(ts.ANY), { kind: 'rest', element: ts.ANY }]
        : lowerTypes(method.parameters, form.context);
      return form.own([run(method, types.length > 0 ? [ts.spread(ts.as(list, ts.tuple(types)))] : [])]);
    };
    const methods = called.flatMap((form) => {
      const { method, context } = form;
      const signature = { parameters: parameterList(method, method.routine!.parameters, context), result: ts.VOID };
      const body = [...unpackedRest(method.routine!, context), ...codeOf(form)];
      return [ts.BLANK, ts.at(method.node!, ts.method([], nameOf(method), signature, body))];
    });
    return { code: [...sharedSuper, ...frame.after, ...choice(forms, list, branch)], methods };
  }

  /** Each that takes part has its arguments in a variable: first they pass down the chain, then the bodies run back up. */
  chained(): Merged {
    const { frame, downwards, forms } = this;
    const names = new Map(forms.map(({ method }, index) => [method, this.#locals.fresh(`args${index + 1}`)]));
    const parent = isDerived(frame.context.symbol) ? this.#locals.fresh('superArgs') : null;
    const listOf = ({ method }: Form): ts.Expression => ts.name(names.get(method)!);
    const entry = forms.map((form) => ({
      test: form === forms.at(-1) ? null : form.test(this.#list),
      body: ts.set(listOf(form), this.#list),
    }));
    const passDown = (form: Form): ts.Statement[] => {
      const next = form.target ? names.get(form.target) : parent;
      const needs = [...form.unpack(listOf(form), form.method.routine!.delegation), ...(form.call?.setup ?? [])];
      if (!next) return [];
      const assignment = ts.set(ts.name(next), ts.array(form.call?.args ?? []));
      return form.own([ts.ifThen(listOf(form), needs.length > 0 ? [...needs, assignment] : assignment)]);
    };
    const runBody = (form: Form): ts.Statement[] => {
      const routine = form.method.routine!;
      // A `return` ends this body only, not those that run after it.
      const returns = [...ownParts(routine)].some(({ kind }) => kind === 'return');
      const body = returns ? [ts.evaluate(ts.inPlace(form.body, false))] : form.body;
      return form.own([ts.ifThen(listOf(form), [...form.unpack(listOf(form), ...routine.body), ...body])]);
    };
    const code = [
      ts.declare('let', ...[...names.values(), ...(parent ? [parent] : [])].map((name) => ({ name, type: LIST }))),
      ts.choice(entry),
      ...downwards.flatMap(passDown),
      ...(parent ? [UNCHECKED, ...frame.superCall({ args: [ts.spread(ts.name(parent))] })] : []),
      ...frame.after,
      ...downwards
        .toReversed()
        .filter(({ hasBody }) => hasBody)
        .flatMap(runBody),
    ];
    return { code };
  }
}

export function lowerBranches(methods: readonly Method[], frame: Frame): ts.Member[] {
  const branches = new Branches(methods, frame);
  const signatures = branches.forms.flatMap(({ method, context }) => constructorSignature(method, frame, context));
  const { code, methods: extra = [] } = branches.rewriting() ?? branches.withMethods() ?? branches.chained();
  const rest = { name: branches.listName, type: LIST, isRest: true };
  return [ts.BLANK, ...signatures, frame.declare([rest], code, methods[0].routine), ...extra];
}
