/** The resolved tree: every name is a symbol, every expression has a type, and every conversion is spelt out. */
import type { Node, Trivia, Untranslatable } from '../syntax/node.js';
import type { ClassSymbol, ClassType, Field, Method, Type, Variable } from './symbols.js';

export type Pattern =
  | {
      readonly kind: 'typePattern';
      readonly type: Type;
      readonly variable: Variable | null;
      readonly node: Node;
      /** For an array type: those of the element types that are noted at run time which pass. */
      elements?: string[];
    }
  | { readonly kind: 'recordPattern'; readonly type: ClassType; readonly parts: Pattern[]; readonly node: Node };

export interface Call {
  readonly kind: 'call';
  readonly method: Method;
  /** Null for a static method. */
  readonly target: Expression | null;
  readonly args: Expression[];
  /** Whether the last argument is the array of a variable number of them. */
  readonly spreads: boolean;
  /** The class that a static method was called on. */
  readonly symbol?: ClassSymbol;
  readonly isSuper?: boolean;
  /** What a static method is called on, which is worked out and dropped. */
  readonly qualifier?: Expression;
  readonly typeArguments: readonly Type[];
}

/** `new`, or the call that one constructor makes to another. */
export interface Construction {
  readonly kind: 'new';
  readonly symbol: ClassSymbol;
  readonly method: Method | null;
  readonly args: Expression[];
  readonly spreads: boolean;
  /** The enclosing instance of an inner class. */
  readonly outer: Expression | null;
  /** An anonymous class, whose superclass is `symbol`. */
  readonly body?: ClassSymbol;
}

export interface Case {
  readonly kind: 'case';
  readonly labels: Expression[];
  readonly pattern: Pattern | null;
  readonly guard: Expression | null;
  readonly isDefault: boolean;
  readonly body: Statement[];
  /** Written with an arrow, so that it does not fall through. */
  readonly isRule: boolean;
  readonly trivia: Trivia | null;
}

export interface Switch {
  readonly kind: 'switch';
  readonly subject: Expression;
  readonly cases: Case[];
}

export type ExpressionForm =
  | { readonly kind: 'literal'; readonly value: string | number | bigint | boolean | null }
  | { readonly kind: 'local'; readonly variable: Variable }
  | {
      readonly kind: 'field';
      readonly field: Field;
      readonly target: Expression | null;
      readonly qualifier?: Expression;
    }
  /** The instance of this class or of an enclosing one. */
  | { readonly kind: 'this'; readonly symbol: ClassSymbol }
  | { readonly kind: 'classLiteral'; readonly of: Type; readonly qualifier?: Expression }
  | Call
  | Construction
  /** An operation that the language, not a class, provides. */
  | { readonly kind: 'intrinsic'; readonly name: Intrinsic; readonly args: Expression[] }
  /** A member of something that has no known type; `args` is null unless it is called. */
  | {
      readonly kind: 'dynamic';
      readonly target: Expression | null;
      readonly name: string;
      readonly args: Expression[] | null;
    }
  | { readonly kind: 'array'; readonly elements: Expression[] }
  | { readonly kind: 'newArray'; readonly lengths: Expression[] }
  | { readonly kind: 'element'; readonly array: Expression; readonly index: Expression }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
  | { readonly kind: 'binary'; readonly operator: string; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'concat'; readonly parts: Expression[] }
  /** In `x += y` and `x++`, `value` has a `current` where the old value of `x` is read. */
  | {
      readonly kind: 'assign';
      readonly target: Expression;
      readonly value: Expression;
      readonly operator: string;
      readonly isPostfix?: boolean;
    }
  | { readonly kind: 'current' }
  | {
      readonly kind: 'conditional';
      readonly test: Expression;
      readonly then: Expression;
      readonly otherwise: Expression;
    }
  | { readonly kind: 'convert'; readonly operand: Expression; readonly isCast: boolean }
  | { readonly kind: 'instanceof'; readonly operand: Expression; readonly pattern: Pattern }
  /** A lambda or a method reference; `captured` is the value before the `::`. */
  | {
      readonly kind: 'lambda';
      readonly routine: Routine;
      readonly method: Method;
      readonly captured?: { readonly variable: Variable; readonly value: Expression };
    }
  | { readonly kind: 'annotation'; readonly symbol: ClassSymbol; readonly names: string[]; readonly args: Expression[] }
  | Switch;

export type Intrinsic =
  | 'length'
  | 'cloneArray'
  | 'clone'
  | 'checkedClone'
  | 'holding'
  | 'otherBox'
  | 'longHash'
  | 'checked'
  | 'nonNull'
  | 'yield'
  | 'compare'
  | 'doubleCompare'
  | 'doubleHash'
  | 'identityHash'
  | 'identityText'
  | 'values'
  | 'valueOf'
  | 'forName'
  | 'loadClass'
  | 'printable';

export type Expression = ExpressionForm & { readonly type: Type; readonly node: Node };

export interface Catch {
  readonly kind: 'catch';
  /** Without those that nothing here can throw. */
  readonly types: Type[];
  readonly variable: Variable;
  readonly body: Statement;
}

export interface Declarator {
  readonly kind: 'declarator';
  readonly variable: Variable;
  readonly value: Expression | null;
}

export interface Resource {
  readonly kind: 'resource';
  readonly declarator: Declarator;
  readonly close: Expression;
}

export type StatementForm =
  | { readonly kind: 'block'; readonly body: Statement[] }
  | { readonly kind: 'declare'; readonly declarators: Declarator[] }
  | { readonly kind: 'class'; readonly symbol: ClassSymbol }
  | { readonly kind: 'evaluate' | 'throw' | 'yield'; readonly value: Expression }
  | { readonly kind: 'return'; readonly value: Expression | null }
  | { readonly kind: 'if'; readonly test: Expression; readonly then: Statement; readonly otherwise: Statement | null }
  | { readonly kind: 'while' | 'do'; readonly test: Expression; readonly body: Statement }
  | {
      readonly kind: 'for';
      readonly setup: Statement[];
      readonly test: Expression | null;
      readonly steps: Expression[];
      readonly body: Statement;
    }
  /** `value` is the element, as a `current`, converted to the variable's type. */
  | {
      readonly kind: 'forEach';
      readonly variable: Variable;
      readonly value: Expression;
      readonly items: Expression;
      readonly body: Statement;
    }
  | { readonly kind: 'break' | 'continue'; readonly label: string | null }
  | { readonly kind: 'labeled'; readonly label: string; readonly body: Statement }
  | {
      readonly kind: 'try';
      readonly resources: Resource[];
      readonly body: Statement;
      readonly catches: Catch[];
      readonly cleanUp: Statement | null;
    }
  | { readonly kind: 'synchronized'; readonly lock: Expression; readonly body: Statement }
  /** Java that has no effect, such as an `assert`, kept for the reader. */
  | { readonly kind: 'comment'; readonly text: string }
  /** Where a page has template text, a tag or an expression. */
  | { readonly kind: 'slot'; readonly index: number; readonly value: Expression | null }
  | Switch;

export type Statement = StatementForm & { readonly node: Node };

/** Code that runs as one function: a method, a constructor, an initializer or a lambda. */
export interface Routine {
  readonly kind: 'routine';
  readonly role: 'method' | 'constructor' | 'initializer' | 'lambda';
  readonly symbol: ClassSymbol;
  readonly node: Node;
  readonly isStatic: boolean;
  /** What it is the body of; for a lambda, the method of its interface. */
  readonly method: Method | null;
  readonly field: Field | null;
  readonly parameters: Variable[];
  result: Type;
  /** A constructor's `this(…)` or `super(…)`. */
  delegation?: Expression & Construction;
  /** A field's initializer and a lambda's expression are one `return`. */
  body: Statement[];
  /** Why it could not be translated. */
  failure?: Untranslatable;
}

export type Part = Expression | Statement | Pattern | Case | Catch | Declarator | Resource | Routine;

/** The properties that lead out of the tree, to symbols and syntax. */
const LINKS = new Set([
  'type',
  'node',
  'symbol',
  'method',
  'field',
  'variable',
  'trivia',
  'types',
  'typeArguments',
  'of',
  'result',
  'parameters',
  'failure',
]);

/** The parts directly within one, in the order of the source. An anonymous or local class is not among them. */
export function partsOf(part: Part): Part[] {
  const parts: Part[] = [];
  for (const key in part) {
    const value: unknown = part[key as keyof Part];
    if (typeof value !== 'object' || value === null || LINKS.has(key)) continue;
    if (key === 'captured') parts.push((value as { value: Expression }).value);
    else if (Array.isArray(value)) {
      for (const each of value as Part[]) if (typeof each === 'object') parts.push(each);
    } else if (!(key === 'body' && part.kind === 'new')) parts.push(value as Part);
  }
  return parts;
}

/** A part and all within it, without going into those that `enter` refuses. */
export function* walk(root: Part, enter: (part: Part) => boolean = () => true): Generator<Part> {
  for (const stack = [root]; stack.length > 0;) {
    const part = stack.pop()!;
    yield part;
    if (part === root || enter(part)) for (const inner of partsOf(part).reverse()) stack.push(inner);
  }
}

/** What runs when a part runs: not the bodies of its lambdas. */
export function ownParts(root: Part): Generator<Part> {
  return walk(root, (part) => part.kind !== 'routine');
}

export function contains(root: Part, test: (part: Part) => boolean): boolean {
  for (const stack = [root]; stack.length > 0;) {
    const part = stack.pop()!;
    if (test(part)) return true;
    for (const inner of partsOf(part).reverse()) stack.push(inner);
  }
  return false;
}

/** Its methods, constructors and initializers. */
export function routinesOf(symbol: ClassSymbol): Routine[] {
  const methods = [...symbol.members.constructors, ...symbol.methods];
  return [...symbol.source!.initializers, ...methods.flatMap(({ routine }) => (routine ? [routine] : []))];
}
