/** Constructors. JavaScript has one to a class, so Java's several become its branches. */
import { isUsedIn } from '../analyse/inventory.js';
import { typeSuffix } from '../analyse/member-names.js';
import type { ClassSymbol, Method, Type } from '../model/symbols.js';
import { type Construction, contains, type Expression, ownParts, type Part, type Routine } from '../model/tree.js';
import { isNumeric, primitiveName, unboxedName } from '../model/types.js';
import { capitalized, comments, withTrivia } from '../print/text.js';
import { constructorArguments } from './calls.js';
import { type Context, Locals } from './context.js';
import { outerField } from './expressions.js';
import { enter, guarded, parameterList, stub, throwing } from './methods.js';
import { lowerStatements } from './statements.js';
import { typeText } from './types.js';

/** What `typeof` gives for every value of a primitive type that it gives for no value of the other. */
function tellsApart(a: Type, b: Type): string | null {
  const kindOf = (type: Type): string =>
    unboxedName(type) === 'boolean'
      ? 'boolean'
      : unboxedName(type) === 'char' || !isNumeric(type)
        ? 'string'
        : 'number';
  const mayHoldAnything =
    b.kind !== 'primitive' &&
    b.kind !== 'array' &&
    !(
      b.kind === 'class' && !/^java\.(lang\.(Object|Number|Comparable)|io\.Serializable)$/.test(b.symbol.qualifiedName)
    );
  return primitiveName(a) && !mayHoldAnything && kindOf(a) !== kindOf(b) ? kindOf(a) : null;
}

/** A test on `args` that holds for a call of `a` and not for one of `b`: empty if the number of arguments does that. */
function distinction(a: Method, b: Method): string | null {
  const most = (method: Method): number => (method.varargs ? Infinity : method.required);
  if (most(a) < b.required || most(b) < a.required) return '';
  for (let index = 0; index < Math.min(a.required, b.required); index++) {
    const [own, other] = [
      tellsApart(a.parameters[index], b.parameters[index]),
      tellsApart(b.parameters[index], a.parameters[index]),
    ];
    if (own ?? other) return `typeof args[${index}] ${own ? '===' : '!=='} '${own ?? other}'`;
  }
  return null;
}

const formName = ({ parameters }: Method): string =>
  `of${parameters.map((type) => capitalized(typeSuffix(type))).join('') || 'Nothing'}`;

/** A constructor that its arguments cannot tell from an earlier one is chosen by a symbol before them. */
export function tagOf(method: Method): string | null {
  if (!method.owner.source) return null;
  const all = method.owner.members.constructors;
  const isAmbiguous = all.slice(0, all.indexOf(method)).some((earlier) => distinction(method, earlier) === null);
  return isAmbiguous ? formName(method) : null;
}

export function lowerTags(symbol: ClassSymbol): string[] {
  return symbol.members.constructors.flatMap((method) =>
    tagOf(method) ? [`static readonly ${tagOf(method)} = Symbol();\n`] : [],
  );
}

const isDerived = ({ header }: ClassSymbol): boolean =>
  header.superclass !== null && header.superclass.kind !== 'missing';

export interface Frame {
  /** What runs between `super()` and the body. */
  readonly initializers: string;
  /** How many arguments an anonymous class passes on. */
  readonly passed: number;
}

/** What every constructor of a class does before its own code. */
class Prelude {
  /** The parameter that comes before Java's: an enum constant's name, or the enclosing instance. */
  readonly hidden: string[] = [];
  readonly before: string;
  readonly after: string;

  constructor(
    readonly context: Context,
    initializers: string,
  ) {
    const { symbol, module } = context;
    const { nesting, outer, failure } = symbol.source!;
    if (symbol.kind === 'enum') this.hidden.push('$name: string');
    if (nesting === 'inner') this.hidden.push(`${outerField(symbol)}: ${typeText(outer!.type, context)}`);
    this.before =
      symbol.source!.isLazy && symbol.kind !== 'enum'
        ? `${module.helper('initialize')}(${module.nameOf(symbol)});\n`
        : '';
    this.after =
      (failure ? throwing(failure, context) : '') +
      (nesting === 'inner' ? `this.${outerField(symbol)} = ${outerField(symbol)};\n` : '') +
      initializers;
  }

  /** The arguments of `super(…)` or `this(…)`. */
  argumentsOf(call: (Expression & Construction) | undefined, context: Context): string[] {
    if (!call) return this.context.symbol.kind === 'enum' ? ['$name'] : [];
    const isOwn = call.symbol === this.context.symbol;
    const all = constructorArguments(isOwn ? { ...call, outer: null } : call, { ...context, isEarly: true });
    return isOwn && call.method && tagOf(call.method) ? all.slice(1) : all;
  }

  superCall(args: string): string {
    return isDerived(this.context.symbol) ? `super(${args});\n` : '';
  }
}

function ownBody(routine: Routine, context: Context): string {
  return (
    guarded(routine, () => lowerStatements(routine.body, context, routine.node.find('body')?.trivia)) ??
    stub(routine, context)
  );
}

function single(method: Method | undefined, prelude: Prelude): string {
  const around = prelude.context;
  const { symbol } = around;
  const context = method ? enter(method.routine!, around) : around;
  const call = method ? method.routine!.delegation : symbol.source!.delegation;
  const lowerArguments = (): string => prelude.argumentsOf(call, context).join(', ');
  const args = method ? guarded(method.routine!, lowerArguments) : lowerArguments();
  if (!method && prelude.hidden.length + prelude.before.length + prelude.after.length === 0 && args === '') return '';
  const parameters = [
    ...prelude.hidden,
    ...(method?.parameters.length ? [parameterList(method, method.routine!.parameters, context)] : []),
  ];
  const body = method ? ownBody(method.routine!, context) : '';
  const start =
    args === null && isDerived(symbol)
      ? `// @ts-ignore\nsuper();\n`
      : context.hoisted.join('\n') + prelude.superCall(args ?? '');
  const first = comments(method?.node!.get('body').child('explicit_constructor_invocation')?.trivia?.before);
  return withTrivia(
    method?.node!.trivia,
    `constructor(${parameters.join(', ')}) {\n${prelude.before}${first}${start}${prelude.after}${body}}`,
  );
}

function several(methods: readonly Method[], prelude: Prelude): string {
  const { symbol, module } = prelude.context;
  const name = module.nameOf(symbol);
  const locals = new Locals(
    module,
    methods.map(({ routine }) => routine!),
  );
  const list = locals.fresh('args');
  const forms = methods.map((method) => {
    const routine = method.routine!;
    const context = enter(routine, prelude.context, locals);
    const tag = tagOf(method);
    const rivals = methods.filter((other) => other !== method && !tagOf(other));
    const tests = [
      `args.length ${method.varargs ? '>=' : '==='} ${method.required}`,
      ...rivals.map((other) => distinction(method, other)),
    ];
    const names = routine.parameters.map(
      (parameter, index) => `${index < method.required ? '' : '...'}${locals.nameOf(parameter)}`,
    );
    const types = method.parameters.map((type, index) =>
      index < method.required || type.kind !== 'array'
        ? typeText(type, context)
        : `...${typeText(type.element, context)}[]`,
    );
    const keyword = routine.parameters.some(({ isReassigned }) => isReassigned) ? 'let' : 'const';
    const args = guarded(routine, () => prelude.argumentsOf(routine.delegation, context).join(', ')) ?? '';
    const target = routine.delegation?.symbol === symbol ? routine.delegation.method : null;
    const signature = [
      ...prelude.hidden,
      ...(tag ? [`form: typeof ${name}.${tag}`] : []),
      ...(names.length > 0 ? [parameterList(method, routine.parameters, context)] : []),
    ];
    return {
      method,
      context,
      args,
      target,
      test: tag
        ? `${list}[0] === ${name}.${tag}`
        : [...new Set(tests.filter((test) => test))].join(' && ').replaceAll('args', list),
      given: tag ? `${list}.slice(1)` : list,
      unpack: (from: string, code: readonly Part[] = routine.body): string => {
        const isNeeded = routine.parameters.some((parameter) => code.some((part) => isUsedIn(part, parameter)));
        return isNeeded ? `${keyword} [${names.join(', ')}] = ${from} as [${types.join(', ')}];\n` : '';
      },
      signature: withTrivia(
        { ...method.node!.trivia!, before: method.node!.trivia?.before.filter((line) => line) ?? [] },
        `constructor(${signature.join(', ')});`,
      ),
      body: ownBody(routine, context),
    };
  });
  const head = `\n${forms.map(({ signature }) => signature).join('')}constructor(${[...prelude.hidden, `...${list}: unknown[]`].join(', ')}) {\n${prelude.before}`;
  const tested = forms.toSorted((a, b) => Number(!tagOf(a.method)) - Number(!tagOf(b.method)));
  const isFixed = ({ routine }: Method): boolean =>
    !routine!.delegation?.args.some((argument) => contains(argument, ({ kind }) => kind !== 'literal'));
  if (forms.every(({ method, target, args }) => !target && args === forms[0].args && isFixed(method))) {
    const branches = tested
      .filter(({ body, method }) => body.trim() !== '' || tagOf(method))
      .map(({ test, unpack, given, body }) => `if (${test}) {\n${unpack(given)}${body}}`);
    return `${head}${prelude.superCall(forms[0].args)}${prelude.after}${branches.join(' else ')}\n}\n`;
  }

  // Each constructor that takes part has its arguments in a variable: first they pass down the chain, then the bodies run back up.
  const depth = (method: Method, seen = 0): number => {
    const { target } = forms.find((form) => form.method === method)!;
    return target && seen < forms.length ? 1 + depth(target, seen + 1) : 0;
  };
  const chain = forms.toSorted((a, b) => depth(b.method) - depth(a.method));
  const variables = new Map(forms.map(({ method }) => [method, locals.fresh(formName(method))]));
  const parent = locals.fresh('superArgs');
  const text = [
    head,
    `let ${[...variables.values(), ...(isDerived(symbol) ? [parent] : [])].map((variable) => `${variable}: unknown[]`).join(', ')};\n`,
  ];
  text.push(
    tested
      .map(
        ({ test, method, given }, index) =>
          `${index < forms.length - 1 ? `if (${test}) ` : ''}${variables.get(method)} = ${given};\n`,
      )
      .join('else '),
  );
  for (const { method, target, args, unpack, context } of chain) {
    const own = variables.get(method)!;
    const needs =
      unpack(own, method.routine!.delegation ? [method.routine!.delegation] : []) + context.hoisted.join('\n');
    const assignment = `${target ? variables.get(target) : parent} = [${args}];`;
    if (target ?? isDerived(symbol)) text.push(`if (${own}) ${needs ? `{\n${needs}${assignment}\n}` : assignment}\n`);
  }
  const sample = forms.find(({ method, target }) => !target && !method.routine!.failure);
  const given = sample
    ? prelude.argumentsOf(sample.method.routine!.delegation, { ...sample.context, hoisted: [] })
    : [];
  const call = prelude.superCall(`...(${parent} as [${given.map(() => 'any').join(', ')}])`);
  text.push(sample || call === '' ? call : `// @ts-ignore\n${call}`, prelude.after);
  for (const { method, unpack, body } of chain.toReversed()) {
    const own = variables.get(method)!;
    // A `return` ends this body only, not those that run after it.
    const returns = [...ownParts(method.routine!)].some(({ kind }) => kind === 'return');
    if (body.trim() !== '') text.push(`if (${own}) {\n${unpack(own)}${returns ? `(() => {\n${body}})();\n` : body}}\n`);
  }
  return `${text.join('')}}\n`;
}

/** Empty if JavaScript's implied constructor does all that is needed. */
export function lowerConstructors({ initializers, passed }: Frame, context: Context): string {
  const { symbol } = context;
  const prelude = new Prelude(context, initializers);
  const { constructors } = symbol.members;
  if (symbol.source!.nesting !== 'anonymous')
    return constructors.length > 1 ? several(constructors, prelude) : single(constructors[0], prelude);
  if (initializers === '') return '';
  const shape = Array<string>(passed).fill('any').join(', ');
  return `constructor(${passed > 0 ? `...$args: [${shape}]` : ''}) {\n${prelude.superCall(passed > 0 ? '...$args' : '')}${initializers}}\n`;
}
