/** Makes the nodes of the output tree. Import it as `ts`. */
import type { Trivia } from '../syntax/node.js';
import type {
  Block,
  Catch,
  Comment,
  Expression,
  Field,
  Member,
  Method,
  Modifier,
  Node,
  Origin,
  Parameter,
  Property,
  Signature,
  Statement,
  Type,
  Variables,
} from './tree.js';

export * from './tree.js';

/** Says where in the Java a node comes from, unless that has been said. */
export function at<T extends Node>(origin: Origin, node: T): T {
  return node.origin ? node : { ...node, origin };
}

export const allAt = <T extends Node>(origin: Origin, nodes: readonly T[]): T[] =>
  nodes.map((node) => at(origin, node));

export const type = (name: string, args: readonly Type[] = []): Type => ({ kind: 'named', name, args });
export const arrayOf = (element: Type): Type => ({ kind: 'arrayOf', element });
export const tuple = (elements: readonly Type[]): Type => ({ kind: 'tuple', elements });
export const promiseOf = (result: Type): Type => type('Promise', [result]);
export const ANY = type('any');
export const UNKNOWN = type('unknown');
export const VOID = type('void');
export const STRING = type('string');

const shapeOf = (given: Type | Expression | readonly Expression[]): string =>
  JSON.stringify(given, (key, value: unknown) => (key === 'origin' || key === 'end' ? undefined : value));

/** Whether two types, expressions or lists would be printed alike. */
export const isSame = <T extends Type | Expression | readonly Expression[]>(a: T, b: T): boolean =>
  shapeOf(a) === shapeOf(b);
export const isAny = (given: Type): boolean => given.kind === 'named' && given.name === 'any';
export const isUnknown = (given: Type): boolean => given.kind === 'named' && given.name === 'unknown';

export function isGeneric(given: Type): boolean {
  return given.kind === 'arrayOf' ? isGeneric(given.element) : given.kind === 'named' && given.args.length > 0;
}

export const name = (text: string): Expression => ({ kind: 'name', name: text });
export const THIS = name('this');
export const SUPER = name('super');
export const NULL = name('null');
export const TRUE = name('true');
export const FALSE = name('false');
export const UNDEFINED = name('undefined');

export const isName = (node: Node, text: string): boolean => node.kind === 'name' && node.name === text;

export const string = (value: string): Expression => ({ kind: 'string', value });
export const number = (digits: number | string): Expression => ({ kind: 'number', digits: String(digits) });
export const template = (parts: readonly (string | Expression)[]): Expression => ({ kind: 'template', parts });
export const array = (elements: readonly Expression[]): Expression => ({ kind: 'array', elements });
export const object = (properties: readonly Property[]): Expression => ({ kind: 'object', properties });
export const member = (of: Expression, key: string): Expression => ({ kind: 'member', object: of, name: key });
export const index = (of: Expression, key: Expression): Expression => ({ kind: 'index', object: of, index: key });
export const as = (value: Expression, to: Type): Expression => ({ kind: 'as', value, type: to });

/** `of?.key` */
export function optional(of: Expression, key: string): Expression {
  return { kind: 'member', object: of, name: key, isOptional: true };
}

/** Names with dots between them, such as `Math.abs`. */
export function path(dotted: string): Expression {
  const [first, ...rest] = dotted.split('.');
  return rest.reduce(member, name(first));
}

export function call(
  callee: Expression,
  args: readonly Expression[] = [],
  typeArguments: readonly Type[] = [],
): Expression {
  return { kind: 'call', callee, args, typeArguments };
}

/** `of.key(args)` */
export function invoke(
  of: Expression,
  key: string,
  args?: readonly Expression[],
  typeArguments?: readonly Type[],
): Expression {
  return call(member(of, key), args, typeArguments);
}

/** A call of one of JavaScript's own functions, such as `Math.abs`. */
export const builtIn = (dotted: string, ...args: Expression[]): Expression => call(path(dotted), args);

export function construct(
  callee: Expression,
  args: readonly Expression[] = [],
  typeArguments: readonly Type[] = [],
): Expression {
  return { kind: 'new', callee, args, typeArguments };
}

export const prefix = (operator: string, operand: Expression): Expression => ({ kind: 'prefix', operator, operand });
export const not = (operand: Expression): Expression => prefix('!', operand);
export const awaited = (operand: Expression): Expression => prefix('await', operand);
export const spread = (operand: Expression): Expression => prefix('...', operand);

export function binary(left: Expression, operator: string, right: Expression): Expression {
  return { kind: 'binary', operator, left, right };
}

/** Operands with one operator between them. There must be one at least. */
export function chain(operator: string, operands: readonly Expression[]): Expression {
  return operands.reduce((left, right) => binary(left, operator, right));
}

export const and = (tests: readonly Expression[]): Expression => (tests.length > 0 ? chain('&&', tests) : TRUE);
export const or = (tests: readonly Expression[]): Expression => (tests.length > 0 ? chain('||', tests) : FALSE);
export const isNull = (value: Expression): Expression => binary(value, '==', NULL);
export const isNotNull = (value: Expression): Expression => binary(value, '!=', NULL);

/** `typeof value === 'kind'` */
export function isOfKind(value: Expression, kind: string, operator: '===' | '!==' = '==='): Expression {
  return binary(prefix('typeof', value), operator, string(kind));
}

export function assign(left: Expression, right: Expression, operator = '='): Expression {
  return { kind: 'assign', operator, left, right };
}

export function conditional(test: Expression, then: Expression, otherwise: Expression): Expression {
  return { kind: 'conditional', test, then, otherwise };
}

/** The comma operator, if there is more than one step. */
export function sequence(steps: readonly Expression[]): Expression {
  return steps.length === 1 ? steps[0] : { kind: 'sequence', steps };
}

export function arrow(
  parameters: readonly Parameter[],
  body: Expression | Statement[],
  { isAsync = false, result }: { isAsync?: boolean; result?: Type } = {},
): Expression {
  return { kind: 'arrow', parameters, isAsync, result, body: Array.isArray(body) ? block(body) : body };
}

/** Statements as an expression: a function that is called at once, and awaited if it waits. */
export function inPlace(body: Statement[], isAsync: boolean, result?: Type): Expression {
  const value = call(arrow([], body, { isAsync, result: result && isAsync ? promiseOf(result) : result }));
  return isAsync ? awaited(value) : value;
}

export const block = (body: readonly Statement[], end?: Origin): Block => ({ kind: 'block', body, end });
export const evaluate = (value: Expression): Statement => ({ kind: 'evaluate', value });
export const set = (left: Expression, right: Expression): Statement => evaluate(assign(left, right));
export const returns = (value: Expression | null = null): Statement => ({ kind: 'return', value });
export const throws = (value: Expression): Statement => ({ kind: 'throw', value });
export const BREAK: Statement = { kind: 'break', label: null };

export function declare(keyword: 'const' | 'let', ...variables: Parameter[]): Variables {
  return { kind: 'variables', keyword, variables };
}

export const constant = (text: string, value: Expression): Statement => declare('const', { name: text, value });

/** A list is put in braces. */
type Body = Statement | Statement[];
const braced = (body: Body): Statement => (Array.isArray(body) ? block(body) : body);

export function ifThen(test: Expression, then: Body, otherwise: Body | null = null): Statement {
  return { kind: 'if', test, then: braced(then), otherwise: otherwise && braced(otherwise) };
}

/** `if … else if …`. A branch with no test is the `else`, and ends it. */
export function choice(branches: readonly { test: Expression | null; body: Body }[]): Statement {
  const [{ test, body }, ...rest] = branches;
  return test ? ifThen(test, body, rest.length > 0 ? choice(rest) : null) : braced(body);
}

export const whileLoop = (test: Expression, body: Body): Statement => ({ kind: 'while', test, body: braced(body) });

export function forOf(variable: Variables, items: Expression, body: Body): Statement {
  return { kind: 'forOf', variable, items, body: braced(body) };
}

export function attempt(
  body: readonly Statement[],
  handler: Catch | null,
  cleanUp: readonly Statement[] | null = null,
): Statement {
  return { kind: 'try', body, handler, cleanUp };
}

/** Those that are wanted, in the order in which they are given. */
export function modifiers(wanted: Partial<Record<Modifier, boolean>>): Modifier[] {
  return (Object.keys(wanted) as Modifier[]).filter((each) => wanted[each]);
}

export function field(words: readonly Modifier[], key: string, declared?: Type, value?: Expression): Field {
  return { kind: 'field', modifiers: words, name: key, type: declared, value };
}

export function method(
  words: readonly Modifier[],
  key: string | Expression,
  signature: Signature,
  body: Block | Statement[] | null,
): Method {
  return { kind: 'method', modifiers: words, name: key, ...signature, body: Array.isArray(body) ? block(body) : body };
}

export const staticBlock = (body: readonly Statement[]): Member => ({ kind: 'static', body });

export const BLANK: Comment = { kind: 'comment', text: '' };

/** Comments as Java had them, with an empty string for a blank line. */
export function comments(texts: readonly string[] = []): Comment[] {
  return texts.map((text) => ({ kind: 'comment', text }));
}

/** Any text, as line comments. */
export function remark(text: string): Comment {
  const lines = text.split(/[\r\n\u2028\u2029]/).map((line) => `// ${line}`.trimEnd());
  return { kind: 'comment', text: lines.join('\n') };
}

/** Statements or members, between the comments that their Java had before and after it. */
export function withTrivia<T extends Node>(trivia: Trivia | null | undefined, nodes: readonly T[]): (T | Comment)[] {
  const after: Comment[] = trivia?.after ? [{ kind: 'comment', text: trivia.after, isTrailing: nodes.length > 0 }] : [];
  return [...comments(trivia?.before), ...nodes, ...after];
}

/** Whether there is more to a list than blank lines. */
export const hasContent = (nodes: readonly Node[]): boolean =>
  nodes.some((node) => node.kind !== 'comment' || node.text !== '');
