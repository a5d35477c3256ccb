/** The output tree: as much of TypeScript as the port writes. Lowering builds it, and the printer alone turns it into text. */
import type { Source } from '../syntax/node.js';

/** A place in the Java. Every node of the syntax tree is one. */
export interface Origin {
  readonly source: Source;
  readonly start: number;
}

interface Placed {
  /** Without one, a node comes from the same place as the node around it. */
  readonly origin?: Origin;
}

export type Type =
  /** A keyword such as `string`, or a name that may have dots. */
  | { readonly kind: 'named'; readonly name: string; readonly args: readonly Type[] }
  | { readonly kind: 'arrayOf' | 'rest'; readonly element: Type }
  | { readonly kind: 'tuple'; readonly elements: readonly Type[] }
  | { readonly kind: 'functionType'; readonly parameters: readonly Parameter[]; readonly result: Type }
  | { readonly kind: 'typeOf'; readonly value: Expression }
  | { readonly kind: 'predicate'; readonly name: string; readonly type: Type };

export interface TypeParameter {
  readonly name: string;
  readonly bounds: readonly Type[];
}

/** A parameter, or a variable that is being declared. */
export interface Parameter {
  readonly name: string;
  readonly type?: Type;
  readonly value?: Expression;
  readonly isRest?: boolean;
  readonly isOptional?: boolean;
}

export interface Signature {
  readonly typeParameters?: readonly TypeParameter[];
  readonly parameters: readonly Parameter[];
  readonly result?: Type;
}

export interface Property {
  readonly key: string;
  /** Without one, it takes the variable of the same name. */
  readonly value?: Expression;
}

export type Expression = Placed &
  /** An identifier, or a word such as `this` or `null`. */
  (
    | { readonly kind: 'name'; readonly name: string }
    | { readonly kind: 'string'; readonly value: string }
    /** As it is written, with no sign. */
    | { readonly kind: 'number'; readonly digits: string }
    | { readonly kind: 'template'; readonly parts: readonly (string | Expression)[] }
    | { readonly kind: 'array'; readonly elements: readonly Expression[] }
    | { readonly kind: 'object'; readonly properties: readonly Property[] }
    | { readonly kind: 'member'; readonly object: Expression; readonly name: string; readonly isOptional?: boolean }
    | { readonly kind: 'index'; readonly object: Expression; readonly index: Expression }
    | {
        readonly kind: 'call' | 'new';
        readonly callee: Expression;
        readonly args: readonly Expression[];
        readonly typeArguments: readonly Type[];
      }
    /** Also `await`, `yield`, `typeof` and `...`. */
    | { readonly kind: 'prefix' | 'postfix'; readonly operator: string; readonly operand: Expression }
    | {
        readonly kind: 'binary' | 'assign';
        readonly operator: string;
        readonly left: Expression;
        readonly right: Expression;
      }
    | {
        readonly kind: 'conditional';
        readonly test: Expression;
        readonly then: Expression;
        readonly otherwise: Expression;
      }
    | { readonly kind: 'sequence'; readonly steps: readonly Expression[] }
    | { readonly kind: 'as'; readonly value: Expression; readonly type: Type }
    | (Signature & { readonly kind: 'arrow'; readonly isAsync: boolean; readonly body: Expression | Block })
    | Class
  );

/** With its delimiters. An empty one is a blank line. */
export interface Comment extends Placed {
  readonly kind: 'comment';
  readonly text: string;
  /** Whether it stands on the line of what comes before it. */
  readonly isTrailing?: boolean;
}

export interface Block extends Placed {
  readonly kind: 'block';
  readonly body: readonly Statement[];
  /** Of the closing brace, where a debugger stops as a function returns. */
  readonly end?: Origin;
}

export interface Variables extends Placed {
  readonly kind: 'variables';
  readonly keyword: 'const' | 'let';
  readonly variables: readonly Parameter[];
}

export interface Case extends Placed {
  readonly kind: 'case';
  readonly labels: readonly Expression[];
  readonly isDefault: boolean;
  readonly body: readonly Statement[];
}

export interface Catch {
  /** Null if the handler has no use for what was thrown. */
  readonly name: string | null;
  readonly body: readonly Statement[];
}

/** A name that is imported or exported. */
export interface Specifier {
  readonly name: string;
  readonly alias: string;
  readonly isType: boolean;
}

export type Statement = Placed &
  (
    | Comment
    | Block
    | Variables
    /** `const [a, b] = value` */
    | {
        readonly kind: 'unpack';
        readonly keyword: 'const' | 'let';
        readonly variables: readonly Parameter[];
        readonly value: Expression;
      }
    | { readonly kind: 'evaluate' | 'throw'; readonly value: Expression }
    | { readonly kind: 'return'; readonly value: Expression | null }
    | { readonly kind: 'break' | 'continue'; readonly label: string | null }
    | { readonly kind: 'if'; readonly test: Expression; readonly then: Statement; readonly otherwise: Statement | null }
    | { readonly kind: 'while' | 'do'; readonly test: Expression; readonly body: Statement }
    | {
        readonly kind: 'for';
        readonly setup: Variables | Expression | null;
        readonly test: Expression | null;
        readonly step: Expression | null;
        readonly body: Statement;
      }
    | { readonly kind: 'forOf'; readonly variable: Variables; readonly items: Expression; readonly body: Statement }
    | { readonly kind: 'labeled'; readonly label: string; readonly body: Statement }
    | { readonly kind: 'switch'; readonly subject: Expression; readonly cases: readonly (Case | Comment)[] }
    | {
        readonly kind: 'try';
        readonly body: readonly Statement[];
        readonly handler: Catch | null;
        readonly cleanUp: readonly Statement[] | null;
      }
    | (Signature & {
        readonly kind: 'function';
        readonly name: string;
        readonly isAsync: boolean;
        readonly body: Block;
      })
    /** Where a page has template text, a tag or an expression. */
    | { readonly kind: 'slot'; readonly index: number }
    | Class
    | Interface
    | { readonly kind: 'import' | 'export'; readonly specifiers: readonly Specifier[]; readonly from: string | null }
    | { readonly kind: 'importAll'; readonly alias: string; readonly from: string }
  );

export type Modifier =
  'private' | 'protected' | 'declare' | 'static' | 'abstract' | 'override' | 'readonly' | 'async' | 'get' | '*';

export interface Field extends Placed {
  readonly kind: 'field';
  readonly modifiers: readonly Modifier[];
  readonly name: string;
  readonly type?: Type;
  readonly value?: Expression;
}

/** Also a constructor, by its name. */
export interface Method extends Placed, Signature {
  readonly kind: 'method';
  readonly modifiers: readonly Modifier[];
  readonly name: string | Expression;
  /** Null for a signature alone. */
  readonly body: Block | null;
}

export type Member =
  Comment | Field | Method | (Placed & { readonly kind: 'static'; readonly body: readonly Statement[] });

export interface Class extends Placed {
  readonly kind: 'class';
  /** Null for an anonymous one. */
  readonly name: string | null;
  readonly decorators?: readonly Expression[];
  readonly isExported?: boolean;
  readonly isAbstract?: boolean;
  readonly typeParameters?: readonly TypeParameter[];
  readonly parent?: { readonly value: Expression; readonly args: readonly Type[] };
  readonly interfaces?: readonly Type[];
  readonly members: readonly Member[];
}

export interface Interface extends Placed {
  readonly kind: 'interface';
  readonly name: string;
  readonly isExported: boolean;
  readonly typeParameters: readonly TypeParameter[];
  readonly parents: readonly Type[];
  readonly members: readonly Member[];
}

export type Node = Expression | Statement | Member | Case;

/** Whether a node, or any within it, passes a test. */
export function contains(root: Node, test: (node: Node) => boolean): boolean {
  const search = (value: unknown): boolean =>
    typeof value === 'object' &&
    value !== null &&
    (('kind' in value && test(value as Node)) ||
      Object.entries(value).some(([key, inner]) => key !== 'origin' && key !== 'end' && search(inner)));
  return search(root);
}
