/** Reads types as they are written, because the checker forgets that a `number` was called `long`. */
import ts from 'typescript';
import type { SignatureEntry, TypeEntry, VariableEntry } from './format.js';

const PRIMITIVE_ALIASES = new Set(['int', 'long', 'double', 'float', 'short', 'byte', 'char']);
const BOXES: Record<string, string> = {
  int: 'Integer',
  long: 'Long',
  short: 'Short',
  byte: 'Byte',
  char: 'Character',
  boolean: 'Boolean',
};
const OBJECT = { class: 'java.lang.Object' };
const STRING = { class: 'java.lang.String' };
const CLASS = { class: 'java.lang.Class' };
const KEYWORDS = new Map<ts.SyntaxKind, TypeEntry>([
  [ts.SyntaxKind.NumberKeyword, 'int'],
  [ts.SyntaxKind.BooleanKeyword, 'boolean'],
  [ts.SyntaxKind.TrueKeyword, 'boolean'],
  [ts.SyntaxKind.FalseKeyword, 'boolean'],
  [ts.SyntaxKind.TypePredicate, 'boolean'],
  [ts.SyntaxKind.VoidKeyword, 'void'],
  [ts.SyntaxKind.NeverKeyword, 'void'],
  [ts.SyntaxKind.UndefinedKeyword, 'null'],
  [ts.SyntaxKind.NullKeyword, 'null'],
  [ts.SyntaxKind.StringKeyword, STRING],
  [ts.SyntaxKind.StringLiteral, STRING],
  [ts.SyntaxKind.UnknownKeyword, OBJECT],
  [ts.SyntaxKind.AnyKeyword, OBJECT],
  [ts.SyntaxKind.ObjectKeyword, OBJECT],
  [ts.SyntaxKind.ConstructorType, CLASS],
  [ts.SyntaxKind.ThisType, { variable: 'this' }],
]);
const GLOBALS: Record<string, TypeEntry> = {
  Date: { class: 'java.util.Date' },
  Error: { class: 'java.lang.Throwable' },
  URL: { native: 'URL', args: [] },
  Number: { class: 'java.lang.Number' },
  Uint8Array: { array: 'byte' },
  Buffer: { array: 'byte' },
};

/** The arguments of the type alias that is being expanded. */
type Given = ReadonlyMap<string, TypeEntry>;

export function tagOf(node: ts.Node, name: string): string | undefined {
  const tag = ts.getJSDocTags(node).find(({ tagName }) => tagName.text === name);
  return tag && ts.getTextOfJSDocComment(tag.comment)?.trim().split(/\s/)[0];
}

export class TypeReader {
  /** The promises met since the last result type began. */
  #promises = 0;
  #depth = 0;

  constructor(
    readonly checker: ts.TypeChecker,
    readonly indexOf: (symbol: ts.Symbol) => number,
  ) {}

  resolve(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  read(node: ts.Node | undefined, given: Given = new Map()): TypeEntry {
    if (!node) return OBJECT;
    const keyword = KEYWORDS.get(node.kind);
    if (keyword) return keyword;
    if (ts.isNumericLiteral(node)) return this.#number(Number(node.text));
    if (ts.isPrefixUnaryExpression(node)) return this.read(node.operand);
    if (ts.isLiteralTypeNode(node)) return this.read(node.literal);
    if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node)) return this.read(node.type, given);
    if (ts.isArrayTypeNode(node)) return { array: this.read(node.elementType, given) };
    if (ts.isUnionTypeNode(node)) return union(node.types.map((type) => this.read(type, given)));
    if (ts.isIntersectionTypeNode(node)) return this.read(node.types[0], given);
    if (ts.isFunctionTypeNode(node)) return { function: this.signature(node, given) };
    if (ts.isTypeLiteralNode(node)) {
      const isClass = node.members.some(({ name }) => name?.getText() === 'prototype');
      return isClass ? CLASS : { class: this.indexOf(this.checker.getTypeAtLocation(node).symbol) };
    }
    if (ts.isTypeReferenceNode(node)) return this.#reference(node.typeName, node.typeArguments, given);
    if (ts.isImportTypeNode(node) && node.qualifier) return this.#reference(node.qualifier, node.typeArguments, given);
    if (ts.isExpressionWithTypeArguments(node)) return this.#reference(node.expression, node.typeArguments, given);
    return 'opaque';
  }

  #number(value: number): TypeEntry {
    return Number.isInteger(value) ? (Math.abs(value) <= 2 ** 31 ? 'int' : 'long') : 'double';
  }

  #reference(name: ts.Node, nodes: readonly ts.TypeNode[] = [], given: Given): TypeEntry {
    const found = this.checker.getSymbolAtLocation(name);
    const symbol = found && this.resolve(found);
    const declaration = symbol?.declarations?.[0];
    // A user's library is read without the types of Node.
    if (!symbol || !declaration) return GLOBALS[name.getText()] ?? 'opaque';
    if (symbol.flags & ts.SymbolFlags.TypeParameter) return given.get(symbol.name) ?? { variable: symbol.name };
    if (PRIMITIVE_ALIASES.has(symbol.name)) return symbol.name;
    const args = nodes.map((node) => this.read(node, given));
    if (/node_modules\/(typescript|@types)\//.test(declaration.getSourceFile().fileName)) {
      return this.#global(symbol.name, args);
    }
    if (symbol.name === 'Class') return { ...CLASS, args };
    const alias = symbol.declarations!.find(ts.isTypeAliasDeclaration);
    if (!alias || tagOf(alias, 'method')) return { class: this.indexOf(symbol), args };
    if (this.#depth > 8) return 'opaque';
    const parameters = (alias.typeParameters ?? []).map(
      (parameter, index) => [parameter.name.text, args[index] ?? this.read(parameter.default)] as const,
    );
    this.#depth++;
    const expanded = this.read(alias.type, new Map(parameters));
    this.#depth--;
    return expanded;
  }

  #global(name: string, args: TypeEntry[]): TypeEntry {
    const plain = name.replace(/^Readonly(?=.)/, '');
    if (plain === 'Iterable' || plain === 'Map' || plain === 'Set')
      return { native: plain, args, isReadonly: plain !== name };
    if (plain === 'Array' || name === 'ArrayLike') return { array: args[0] };
    if (name === 'Promise' || name === 'PromiseLike') this.#promises++;
    return /^(Promise|Readonly$|NonNullable|NoInfer|Awaited)/.test(name) ? args[0] : (GLOBALS[name] ?? 'opaque');
  }

  variables(nodes: readonly ts.TypeParameterDeclaration[] = []): VariableEntry[] {
    return nodes.map(({ name, constraint }) => ({ name: name.text, bound: constraint && this.read(constraint) }));
  }

  signature(node: ts.SignatureDeclarationBase, given: Given = new Map()): SignatureEntry {
    const outer = this.#promises;
    const parameters: TypeEntry[] = [];
    let [required, varargs] = [0, false];
    for (const { name, type, dotDotDotToken, questionToken } of node.parameters) {
      if (name.getText() === 'this') continue;
      // `...value: [unknown?]` is how a method tells no argument from an undefined one.
      const parts = dotDotDotToken && type && ts.isTupleTypeNode(type) ? type.elements : [type];
      for (const part of parts) {
        const isWrapped = part && (ts.isOptionalTypeNode(part) || ts.isNamedTupleMember(part));
        const isOptional = isWrapped && (ts.isOptionalTypeNode(part) || part.questionToken);
        const entry = this.read(isWrapped ? part.type : part, given);
        varargs = dotDotDotToken !== undefined && part === type;
        parameters.push(varargs && !(typeof entry === 'object' && 'array' in entry) ? { array: entry } : entry);
        if (!questionToken && !isOptional && !varargs) required = parameters.length;
      }
    }
    this.#promises = 0;
    const result = node.type ? this.read(node.type, given) : 'void';
    const isPromise = node.type && ts.isTypeReferenceNode(node.type) && node.type.typeName.getText() === 'Promise';
    const waits = isPromise ? 'always' : this.#promises > 0 ? 'maybe' : 'never';
    this.#promises = outer;
    return { variables: this.variables(node.typeParameters), parameters, required, varargs, result, waits };
  }
}

function union(entries: TypeEntry[]): TypeEntry {
  const flat = entries.flatMap((entry) => (typeof entry === 'object' && 'union' in entry ? entry.union : [entry]));
  const options = [...new Map(flat.map((entry) => [JSON.stringify(entry), entry])).values()];
  const [only, ...others] = options.filter((entry) => entry !== 'null');
  if (others.length > 0) return { union: options };
  const box = options.includes('null') && typeof only === 'string' && BOXES[only];
  return box ? { class: `java.lang.${box}` } : (only ?? 'null');
}
