/** What every constructor of a class has around its own code. */
import { isSeenEarly } from '../analyse/initialization.js';
import { makingReachesStub } from '../analyse/reach.js';
import type { ClassSymbol } from '../model/symbols.js';
import type { Construction, Expression, Routine } from '../model/tree.js';
import * as ts from '../output/build.js';
import type { Context } from './context.js';
import { constructorArguments } from './creation.js';
import { outerField } from './expressions.js';
import { despiteStubs, guarded, stub, throwing } from './methods.js';
import { functionBody, lowerStatements } from './statements.js';
import { lowerType } from './types.js';
import { hasEffects, onlyOnce } from './waiting.js';

export const isDerived = ({ header }: ClassSymbol): boolean =>
  header.superclass !== null && header.superclass.kind !== 'missing';

/** Whether it is a filter or listener that a stub may keep from being made, and with it the application from starting. */
export function mayBeUnfinished({ symbol, roles }: Context): boolean {
  const { isAbstract, nesting } = symbol.source!;
  return (
    roles.atStart.has(symbol) && !isAbstract && (nesting === 'top' || nesting === 'static') && makingReachesStub(symbol)
  );
}

/** The arguments of `super(…)` or `this(…)`, and what must come before them. */
export interface Delegation {
  readonly setup: ts.Statement[];
  readonly args: ts.Expression[];
  readonly origin?: ts.Origin;
}

export const UNCHECKED = ts.remark('@ts-ignore');

export class Frame {
  /** The parameter that comes before Java's: an enum constant's name, or the enclosing instance. */
  readonly hidden: ts.Parameter[] = [];
  /** What runs between `super()` and the body. */
  readonly after: ts.Statement[] = [];
  readonly #before: ts.Statement[] = [];
  readonly #isGuarded: boolean;

  constructor(
    readonly context: Context,
    initializers: ts.Statement[],
  ) {
    const { symbol, module, waiting } = context;
    const { nesting, failure } = symbol.source!;
    this.#isGuarded = mayBeUnfinished(context);
    if (symbol.kind === 'enum') this.hidden.push({ name: '$name', type: ts.STRING });
    else if (context.laziness.has(symbol))
      this.#before.push(ts.evaluate(module.call('initialize', module.classOf(symbol))));
    if (failure) this.after.push(throwing(failure, context));
    if (nesting === 'inner') this.#keepOuter();
    const waits = symbol.source!.initializers.some(
      (routine) => !routine.isStatic && waiting.styleOf(routine) === 'async',
    );
    this.after.push(...this.#inTurn(initializers, waits));
  }

  #keepOuter(): void {
    const { symbol, module } = this.context;
    const name = outerField(symbol);
    this.hidden.push({ name, type: lowerType(symbol.source!.outer!.type, this.context) });
    this.after.push(ts.set(ts.member(ts.THIS, name), ts.name(name)));
    if (!isSeenEarly(symbol)) return;
    // The constructor of a superclass may call a method that needs the enclosing instance, before `this` can hold it.
    const prototype = ts.member(module.classOf(symbol), 'prototype');
    this.#before.push(ts.evaluate(ts.builtIn('Object.assign', prototype, ts.object([{ key: name }]))));
  }

  get isEmpty(): boolean {
    return this.hidden.length + this.#before.length + this.after.length === 0 && !this.#isGuarded;
  }

  /** Where a constructor waits, all that comes after it is a step too. */
  #inTurn(code: ts.Statement[], isAsync: boolean): ts.Statement[] {
    const { symbol, module, waiting } = this.context;
    if (!ts.hasContent(code) || !waiting.constructsLater(symbol)) return code;
    return [ts.evaluate(module.call('constructing', ts.THIS, ts.arrow([], code, { isAsync })))];
  }

  bodyOf(routine: Routine, context: Context): ts.Statement[] {
    const body = guarded(routine, () => lowerStatements(routine.body, context, routine.node.find('body')?.trivia));
    return body === null ? stub(routine, context) : this.#inTurn(body, context.waiting.styleOf(routine) === 'async');
  }

  /** Null if it cannot be translated. */
  delegationOf(routine: Routine | undefined, around: Context): Delegation | null {
    const { symbol } = this.context;
    const call: (Expression & Construction) | undefined = routine ? routine.delegation : symbol.source!.delegation;
    const context: Context = { ...around, hoisted: [], isEarly: true };
    const lowered = (): ts.Expression[] => {
      if (!call) return symbol.kind === 'enum' ? [ts.name('$name')] : [];
      const args = constructorArguments(call.symbol === symbol ? { ...call, outer: null } : call, context);
      if (!routine || !context.waiting.constructsAgain(symbol)) return args;
      return args.map((value, index) => {
        const given = call.args[index - (args.length - call.args.length)] as Expression | undefined;
        const waits = !!given && context.waiting.waitsWithin(routine, given);
        return waits || (given && hasEffects(given)) ? onlyOnce(value, waits, context) : value;
      });
    };
    const args = routine ? guarded(routine, lowered) : lowered();
    return args && { setup: context.hoisted, args, origin: call?.node };
  }

  /** With null for arguments that could not be translated. */
  superCall(call: Omit<Delegation, 'setup'> | null): ts.Statement[] {
    if (!isDerived(this.context.symbol)) return [];
    const statement = { ...ts.evaluate(ts.call(ts.SUPER, call?.args)), origin: call?.origin };
    return call ? [statement] : [UNCHECKED, statement];
  }

  /** @param routine the one of Java's constructors that it stands for, or the first of them */
  declare(parameters: readonly ts.Parameter[], code: readonly ts.Statement[], routine?: Routine): ts.Member {
    const { symbol, module } = this.context;
    const standIn = (thrown: ts.Expression): ts.Expression =>
      module.call('unfinished', ts.string(this.context.roles.atStart.get(symbol)!), ts.path('new.target'), thrown);
    const own = [...this.#before, ...code];
    if (this.#isGuarded && this.context.waiting.constructsLater(symbol))
      own.unshift(ts.evaluate(module.call('ifStepFails', ts.arrow([{ name: 'thrown' }], standIn(ts.name('thrown'))))));
    const body = this.#isGuarded
      ? despiteStubs(own, 'the constructor', (thrown) => ts.returns(standIn(thrown)), this.context)
      : own;
    const signature = { parameters: [...this.hidden, ...parameters] };
    if (!routine) return ts.method([], 'constructor', signature, body);
    const { node } = routine;
    return ts.at(node.find('name') ?? node, ts.method([], 'constructor', signature, functionBody(body, node)));
  }
}
