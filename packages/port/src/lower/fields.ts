/** Fields, and the code that initializes a class and its instances. */
import { initializesOutOfOrder, initialValue, isConstant, isSeenEarly } from '../analyse/initialization.js';
import type { ClassSymbol, Field } from '../model/symbols.js';
import type { Routine } from '../model/tree.js';
import * as ts from '../output/build.js';
import { hasModifier } from '../resolve/declarations.js';
import type { Node, Untranslatable } from '../syntax/node.js';
import { staticNames } from './bean-types.js';
import { type Context, defaultValue, selfContained } from './context.js';
import { mayBeUnfinished } from './constructor-frame.js';
import { lower } from './expressions.js';
import { enter, guarded, leftToDo, stub } from './methods.js';
import { lowerStatements } from './statements.js';
import { lowerType } from './types.js';
import { whenInitialized } from './waiting.js';

/** The value that a field starts with, as one expression. Null if it has none, or none that could be translated. */
export function lowerInitialValue(field: Field, around: Context, isLoading: boolean): ts.Expression | null {
  const routine = field.initializer;
  if (!routine) return null;
  const context = { ...enter(routine, around), isLoading };
  return guarded(routine, () => selfContained(context, (inner) => lower(initialValue(field)!, inner)));
}

export function lowerInitializerBlock(routine: Routine, around: Context): ts.Statement[] {
  const context = enter(routine, around);
  const { node, isStatic } = routine;
  const body = guarded(routine, () =>
    lowerStatements(routine.body, context, (isStatic ? node.children[0] : node).trivia),
  );
  if (body === null) return isStatic ? leftToDo(routine.failure!, node) : stub(routine, context);
  return ts.withTrivia(
    node.trivia,
    routine.body.some(({ kind }) => kind === 'declare') ? [ts.at(node, ts.block(body))] : body,
  );
}

/** Why a field has no value: its initializer failed, or a static block that mentions it did. */
function failureOf(field: Field): Untranslatable | undefined {
  const mentions = ({ node }: Routine): boolean =>
    [...node.descendants()].some(({ type, text }) => type === 'identifier' && text === field.name);
  const blocks = field.isStatic && !isConstant(field) ? field.owner.source!.initializers : [];
  return (
    field.initializer?.failure ??
    blocks.find((routine) => routine.failure && routine.isStatic && !routine.field && mentions(routine))?.failure
  );
}

/** A `serialVersionUID` that only Java's object streams would read. */
function isUnwanted(field: Field, { usage }: Context): boolean {
  const { name, isStatic, owner } = field;
  if (name !== 'serialVersionUID' || !isStatic || usage.exposed.has(field)) return false;
  const isUse = ({ type, text, role }: Node): boolean => type === 'identifier' && role !== 'name' && text === name;
  return ![...owner.source!.node.descendants()].some(isUse);
}

export class Fields {
  /** The declarations, by the member that they come from. */
  readonly declarations = new Map<Node, ts.Member[]>();
  /** What the constructor runs. */
  readonly initializers: ts.Statement[];
  /** What the class runs last as it is defined. */
  readonly statics: ts.Statement[];
  /** Whether the constructor of a superclass may use the fields. */
  readonly #isEarly: boolean;
  /** Whether the fields of an instance get their values in the constructor, not where they are declared. */
  readonly #inConstructor: boolean;
  readonly #values: Map<Field, ts.Expression | null>;

  constructor(private readonly context: Context) {
    const { symbol, waiting } = context;
    const { nesting } = symbol.source!;
    const fields = [...symbol.members.fields.values()].filter(
      (field) => !isUnwanted(field, context) && !(nesting === 'anonymous' && field.isStatic),
    );
    this.#isEarly = isSeenEarly(symbol) && fields.some(({ isStatic }) => !isStatic);
    this.#inConstructor =
      this.#isEarly ||
      nesting === 'inner' ||
      initializesOutOfOrder(symbol, context.laziness.has(symbol)) ||
      mayBeUnfinished(context) ||
      waiting.constructsLater(symbol);
    this.#values = new Map(
      fields.map((field) => [field, lowerInitialValue(field, context, field.isStatic && !this.#isDeferred(field))]),
    );
    this.initializers = this.#initialization(false);
    const staticCode = this.#initialization(true);
    for (const field of fields)
      this.declarations.set(field.node!, [...(this.declarations.get(field.node!) ?? []), ...this.#declaration(field)]);
    const working = fields.filter((field) => !failureOf(field));
    this.statics = [
      ...fields.filter(failureOf).map((field) => this.#refusal(field)),
      ...(this.#isEarly ? this.#earlyDefaults(working) : []),
      ...(waiting.makesThreadLocals(symbol) ? [ts.evaluate(context.module.call('usesThreadLocals'))] : []),
      ...this.#classInitialization(working, staticCode),
    ];
  }

  #isDeferred(field: Field): boolean {
    return field.isStatic ? this.context.laziness.has(this.context.symbol) && !isConstant(field) : this.#inConstructor;
  }

  /** The initializer blocks, and the assignments to the fields that are deferred, in Java's order. */
  #initialization(isStatic: boolean): ts.Statement[] {
    const { symbol, module } = this.context;
    return symbol
      .source!.initializers.filter((routine) => routine.isStatic === isStatic)
      .flatMap((routine) => {
        const { field } = routine;
        if (!field) return lowerInitializerBlock(routine, this.context);
        const value = this.#values.get(field);
        if (!value || !this.#isDeferred(field)) return [];
        const place = ts.member(isStatic ? module.classOf(symbol) : ts.THIS, field.scriptName);
        return [ts.at(field.declarator ?? routine.node, ts.set(place, value))];
      });
  }

  #classInitialization(fields: readonly Field[], own: readonly ts.Statement[]): ts.Statement[] {
    const { symbol, module, waiting, laziness } = this.context;
    const first = laziness
      .interfacesInitializedBy(symbol)
      .map((each) =>
        ts.evaluate(
          waiting.waitsToInitialize(each)
            ? whenInitialized(each, this.context)
            : module.call('initialize', module.classOf(each)),
        ),
      );
    const code = [...first, ...own];
    if (!laziness.has(symbol)) return code;
    const names = fields
      .filter((field) => field.isStatic && this.#isDeferred(field))
      .map(({ scriptName }) => ts.string(scriptName));
    const initializer = ts.arrow([], code, { isAsync: waiting.waitsToInitialize(symbol) });
    return [ts.evaluate(module.call('onFirstUse', ts.THIS, ts.array(names), initializer))];
  }

  /** Makes a field throw when it is read, as its value could not be translated. */
  #refusal(field: Field): ts.Statement {
    const holder = field.isStatic ? ts.THIS : ts.member(ts.THIS, 'prototype');
    const args = [holder, ts.string(field.scriptName), ts.string(failureOf(field)!.summary)];
    return ts.at(field.node!, ts.evaluate(this.context.module.call('untranslatedField', ...args)));
  }

  #earlyDefaults(fields: readonly Field[]): ts.Statement[] {
    const defaults = fields
      .filter(({ isStatic }) => !isStatic)
      .map((field) => ({
        key: field.scriptName,
        value: (isConstant(field) && lowerInitialValue(field, this.context, true)) || defaultValue(field.type),
      }));
    return [
      ts.remark('The constructor of a superclass may use these before this class has set them.'),
      ts.evaluate(ts.builtIn('Object.assign', ts.member(ts.THIS, 'prototype'), ts.object(defaults))),
    ];
  }

  #isReadonly(field: Field): boolean {
    const { symbol, waiting } = this.context;
    const isSetLater = field.isStatic ? this.#isDeferred(field) : waiting.constructsLater(symbol);
    return field.isFinal && !isSetLater && (!!field.initializer || symbol.members.constructors.length < 2);
  }

  #declaration(field: Field): ts.Member[] {
    const { access, isStatic, owner, initializer, scriptName } = field;
    const node = field.node!;
    const isOnlyDeclared = !!failureOf(field) || (this.#isEarly && !isStatic);
    const value = isOnlyDeclared
      ? undefined
      : (!this.#isDeferred(field) && this.#values.get(field)) || defaultValue(field.type);
    const modifiers = ts.modifiers({
      private: access === 'private' && !this.context.usage.exposed.has(field) && owner.source!.nesting !== 'anonymous',
      declare: isOnlyDeclared,
      static: isStatic,
      readonly: this.#isReadonly(field),
    });
    const type =
      node.type === 'enum_constant' && value?.kind === 'new' ? undefined : lowerType(field.type, this.context);
    const todo = initializer?.failure ? leftToDo(initializer.failure, node) : [];
    return [...todo, ts.at(field.declarator ?? node, ts.field(modifiers, scriptName, type, value))];
  }
}

/** The fields that a session store leaves out. */
export function lowerTransient(symbol: ClassSymbol): ts.Member[] {
  const fields = [...symbol.members.fields.values()].filter(
    ({ node, isStatic }) => !isStatic && hasModifier(node, 'transient'),
  );
  return staticNames(
    'transient',
    fields.map(({ scriptName }) => scriptName),
  );
}
