import {
  type BinaryOperator,
  childrenOf,
  ELSyntaxError,
  type Expression,
  type Node,
  type Syntax,
  type UnaryOperator,
} from './ast.js';
import { readToken, type Token } from './lexer.js';

/** Keeps this parser, the code generator and the JavaScript engine's own parser well inside the stack. */
const MAX_DEPTH = 250;
/** Java's own limit on the parameters of a method. */
const MAX_ARGUMENTS = 255;

const LEVELS: BinaryOperator[][] = [
  ['||'],
  ['&&'],
  ['==', '!='],
  ['<', '>', '<=', '>='],
  ['+='],
  ['+', '-'],
  ['*', '/', '%'],
];
const PRECEDENCE = new Map(
  LEVELS.flatMap((level, rank) => level.map((operator): [string, number] => [operator, rank])),
);

// prettier-ignore
const SPELLED = new Map([
  ['or', '||'], ['and', '&&'], ['not', '!'], ['eq', '=='], ['ne', '!='], ['lt', '<'], ['gt', '>'], ['le', '<='],
  ['ge', '>='], ['div', '/'], ['mod', '%'], ['empty', 'empty'], ['instanceof', 'instanceof'],
]);
// prettier-ignore
const CONSTANTS = new Map([['true', true], ['false', false], ['null', null]]);

const isName = ({ kind, text }: Token): boolean => kind === 'word' && !SPELLED.has(text) && !CONSTANTS.has(text);

class Parser {
  readonly #text: string;
  readonly #start: number;
  /** Read on demand: what follows the closing brace is page text, which may be anything. */
  readonly #tokens: Token[] = [];
  #at = 0;
  #depth = 0;
  /** Whether a colon may come next as part of `? :` or of a map entry. */
  #colonExpected = false;

  constructor(text: string, start: number) {
    this.#text = text;
    this.#start = start;
  }

  parse(): Expression {
    const root = this.#sequence();
    const { end } = this.#expect('}', 'an operator or "}"');
    return { source: this.#text.slice(this.#start, end), start: this.#start, end, root };
  }

  #peek(ahead = 0): Token {
    while (this.#tokens.length <= this.#at + ahead) {
      this.#tokens.push(readToken(this.#text, this.#tokens.at(-1)?.end ?? this.#start + 2));
    }
    return this.#tokens[this.#at + ahead];
  }

  #take(): Token {
    const token = this.#peek();
    this.#at++;
    return token;
  }

  /** The operator or punctuation ahead, in its symbolic spelling, or ''. */
  #symbol(ahead = 0): string {
    const { kind, text } = this.#peek(ahead);
    return kind === 'symbol' ? text : kind === 'word' ? (SPELLED.get(text) ?? '') : '';
  }

  #accept(symbol: string): boolean {
    if (this.#symbol() !== symbol) return false;
    this.#at++;
    return true;
  }

  #expect(symbol: string, wanted = `"${symbol}"`): Token {
    if (this.#symbol() !== symbol) throw this.#unexpected(wanted);
    return this.#take();
  }

  #unexpected(wanted: string): ELSyntaxError {
    const { kind, text, start } = this.#peek();
    if (kind === 'end') return new ELSyntaxError('This expression is never closed. End it with "}".', this.#start);
    const found = kind === 'string' ? 'a string' : `"${text.slice(0, 40)}"`;
    return new ELSyntaxError(`Expected ${wanted} in the expression, but found ${found}.`, start);
  }

  #node(offset: number, syntax: Syntax): Node {
    const height = 1 + childrenOf(syntax).reduce((most, child) => Math.max(most, child.height), 0);
    if (height > MAX_DEPTH) throw tooDeep(offset);
    return { ...syntax, offset, height };
  }

  #nested(parse: () => Node, colonExpected = this.#colonExpected): Node {
    if (++this.#depth > MAX_DEPTH) throw tooDeep(this.#peek().start);
    const outer = this.#colonExpected;
    this.#colonExpected = colonExpected;
    const node = parse();
    this.#colonExpected = outer;
    this.#depth--;
    return node;
  }

  #enclosed(colonExpected = false): Node {
    return this.#nested(() => this.#sequence(), colonExpected);
  }

  #sequence(): Node {
    const items = [this.#assignment()];
    while (this.#accept(';')) items.push(this.#assignment());
    return items.length === 1 ? items[0] : this.#node(items[0].offset, { kind: 'sequence', items });
  }

  #assignment(): Node {
    const target = this.#lambdaOrChoice();
    if (this.#symbol() !== '=') return target;
    const { start } = this.#take();
    return this.#node(start, { kind: 'assign', target, value: this.#nested(() => this.#assignment()) });
  }

  #lambdaOrChoice(): Node {
    const { start } = this.#peek();
    const parameters = this.#lambdaParameters();
    if (!parameters) return this.#choice();
    return this.#node(start, { kind: 'lambda', parameters, body: this.#nested(() => this.#lambdaOrChoice()) });
  }

  /** Takes `x ->` or `(x, y) ->` if that comes next. */
  #lambdaParameters(): string[] | null {
    const names: string[] = [];
    let ahead = 1;
    if (isName(this.#peek())) names.push(this.#peek().text);
    else if (this.#symbol() !== '(') return null;
    else {
      while (isName(this.#peek(ahead))) {
        names.push(this.#peek(ahead++).text);
        if (this.#symbol(ahead) !== ',' || !isName(this.#peek(ahead + 1))) break;
        ahead++;
      }
      if (this.#symbol(ahead++) !== ')') return null;
    }
    if (this.#symbol(ahead) !== '->') return null;
    if (names.length > MAX_ARGUMENTS) throw tooMany(this.#peek().start);
    this.#at += ahead + 1;
    return names;
  }

  #choice(): Node {
    const test = this.#binary(0);
    if (this.#symbol() !== '?') return test;
    const { start } = this.#take();
    const yes = this.#nested(() => this.#choice(), true);
    this.#expect(':');
    return this.#node(start, { kind: 'choice', test, yes, no: this.#nested(() => this.#choice()) });
  }

  #binary(least: number): Node {
    let left = this.#unary();
    for (;;) {
      const operator = this.#symbol() as BinaryOperator;
      const rank = PRECEDENCE.get(operator) ?? -1;
      if (rank < least) return left;
      const { start } = this.#take();
      left = this.#node(start, { kind: 'binary', operator, left, right: this.#nested(() => this.#binary(rank + 1)) });
    }
  }

  #unary(): Node {
    const operator = this.#symbol() as UnaryOperator;
    if (!['-', '!', 'empty'].includes(operator)) return this.#suffixes(this.#primary());
    const { start } = this.#take();
    return this.#node(start, { kind: 'unary', operator, operand: this.#nested(() => this.#unary()) });
  }

  #suffixes(first: Node): Node {
    for (let base = first; ;) {
      const { start } = this.#peek();
      if (this.#symbol() === '(' && ['lambda', 'function', 'call'].includes(base.kind)) {
        base = this.#node(start, { kind: 'call', callee: base, args: this.#arguments() });
        continue;
      }
      const key = this.#key();
      if (!key) return base;
      const args = this.#symbol() === '(' ? this.#arguments() : null;
      base = this.#node(start, args ? { kind: 'method', base, key, args } : { kind: 'property', base, key });
    }
  }

  #key(): Node | null {
    if (this.#accept('.')) {
      if (this.#peek().kind !== 'word') throw this.#unexpected('a property name');
      const { start, text } = this.#take();
      return this.#node(start, { kind: 'constant', value: text });
    }
    if (!this.#accept('[')) return null;
    const key = this.#enclosed();
    this.#expect(']');
    return key;
  }

  #arguments(): Node[] {
    const { start } = this.#take();
    const args = this.#itemsUntil(')');
    if (args.length > MAX_ARGUMENTS) throw tooMany(start);
    return args;
  }

  #itemsUntil(close: string): Node[] {
    const items: Node[] = [];
    if (this.#accept(close)) return items;
    do items.push(this.#enclosed());
    while (this.#accept(','));
    this.#expect(close, `"," or "${close}"`);
    return items;
  }

  #primary(): Node {
    const token = this.#peek();
    const { kind, text, start } = token;
    if (isName(token)) return this.#named();
    if (this.#accept('[')) return this.#node(start, { kind: 'list', items: this.#itemsUntil(']') });
    if (this.#accept('{')) return this.#setOrMap(start);
    if (this.#accept('(')) {
      const inner = this.#enclosed();
      this.#expect(')');
      return inner;
    }
    if (kind === 'end' || this.#symbol() !== '') throw this.#unexpected('a value');
    this.#at++;
    if (kind === 'integer' || kind === 'decimal') return this.#node(start, { kind, digits: text });
    return this.#node(start, { kind: 'constant', value: kind === 'string' ? text : (CONSTANTS.get(text) ?? null) });
  }

  #named(): Node {
    const { text, start, end } = this.#take();
    if (this.#symbol() === '(') {
      return this.#node(start, { kind: 'function', prefix: '', name: text, args: this.#arguments() });
    }
    const qualified = this.#symbol() === ':' && isName(this.#peek(1)) && this.#symbol(2) === '(';
    // The grammar cannot tell `a ? b : f(x)` from `a ? fn:f(x) : y` at this point; spaces around the colon can.
    if (!qualified || (this.#colonExpected && this.#peek(1).start > end + 1)) {
      return this.#node(start, { kind: 'identifier', name: text });
    }
    this.#at++;
    return this.#node(start, { kind: 'function', prefix: text, name: this.#take().text, args: this.#arguments() });
  }

  #setOrMap(start: number): Node {
    const items: Node[] = [];
    let isMap = false;
    if (this.#symbol() !== '}') {
      do {
        items.push(this.#enclosed(true));
        if (items.length === 1) isMap = this.#symbol() === ':';
        if (isMap && this.#expect(':')) items.push(this.#enclosed());
      } while (this.#accept(','));
    }
    this.#expect('}', '"," or "}"');
    return this.#node(start, { kind: isMap ? 'map' : 'set', items });
  }
}

function tooDeep(offset: number): ELSyntaxError {
  return new ELSyntaxError(`This expression is more than ${MAX_DEPTH} levels deep. Split it, with c:set.`, offset);
}

function tooMany(offset: number): ELSyntaxError {
  return new ELSyntaxError(`A call can have at most ${MAX_ARGUMENTS} arguments. Pass a list instead.`, offset);
}

/**
 * Parses the `${…}` or `#{…}` that begins at `start`, and reads nothing past its closing brace.
 * @throws ELSyntaxError
 */
export function parseExpression(text: string, start: number): Expression {
  return new Parser(text, start).parse();
}
