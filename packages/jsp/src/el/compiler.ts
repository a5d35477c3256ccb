import { isForbiddenMember } from '@nodelet/support/beans';
import { didYouMean } from '@nodelet/support/problems';
import { type BinaryOperator, classNameIn, ELSyntaxError, type Expression, type Node, type NodeOf } from './ast.js';

/** A function of a tag library. `code` is JavaScript for the function itself. */
export interface ELFunction {
  readonly code: string;
  readonly parameterTypes: readonly string[];
  readonly returnType?: string;
  /** Whether it may give a promise. */
  readonly waits?: boolean;
}

/** Where an expression has to wait, and how. A null name is one that is known only at run time. */
export interface ELWaiting {
  readonly members: {
    readonly any: boolean;
    hasMethod(name: string | null): boolean;
    hasGetter(property: string | null): boolean;
    hasSetter(property: string | null): boolean;
  };
  /** JavaScript for the value of `code`, which may be a promise. */
  waitFor(code: string): string;
  /** The same for a class, once its static initializer has run. */
  whenInitialized(code: string): string;
}

/** What a page declares that its expressions can use. Each `string` returned is JavaScript for a class. */
export interface ELScope {
  resolveFunction?(prefix: string, name: string): ELFunction | null;
  functionNames?(prefix: string): Iterable<string>;
  /** The class imported under this simple name. */
  resolveClass?(name: string): string | null;
  /** The class from which a member of this name is statically imported. */
  resolveStatic?(name: string): string | null;
  readonly errorOnELNotFound?: boolean;
  readonly waiting?: ELWaiting;
}

// prettier-ignore
const OPERATIONS: Record<Exclude<BinaryOperator, '&&' | '||' | '+=' | '!='>, string> = {
  '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', '%': 'remainder',
  '==': 'equals', '<': 'less', '>': 'greater', '<=': 'lessOrEqual', '>=': 'greaterOrEqual',
};
const LOGICAL = new Set(['==', '!=', '<', '>', '<=', '>=', '&&', '||', '!', 'empty']);
// prettier-ignore
const IMPLICIT_MAPS = new Set([
  'pageScope', 'requestScope', 'sessionScope', 'applicationScope',
  'param', 'paramValues', 'header', 'headerValues', 'cookie', 'initParam',
]);

/** A string literal that holds nothing that JavaScript counts as a line break. */
function quote(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
}

function constantString(node: Node): string | null {
  return node.kind === 'constant' && typeof node.value === 'string' ? node.value : null;
}

/** Turns the expressions of one page or tag file into JavaScript that calls `runtime.ts` by the name `$el`. */
export class ELCompiler {
  readonly #scope: ELScope;
  readonly #declarations: string[] = ['let $elBase;'];
  /** The JavaScript names of the parameters of the enclosing lambdas, innermost last. */
  readonly #lambdas: Map<string, string>[] = [];
  #context = '';

  constructor(scope: ELScope = {}) {
    this.#scope = scope;
  }

  value(expression: Expression, context = 'pageContext'): string {
    return this.#value(this.#enter(expression, context));
  }

  text(expression: Expression, context = 'pageContext'): string {
    return this.#text(this.#enter(expression, context));
  }

  test(expression: Expression, context = 'pageContext'): string {
    return this.#test(this.#enter(expression, context));
  }

  /** A lone expression keeps its type until it is coerced; several parts are joined as text first. */
  attribute(parts: readonly (string | Expression)[], type: string, context = 'pageContext'): string {
    const [first, ...rest] = parts.filter((part) => part !== '');
    if (typeof first === 'object' && rest.length === 0) return this.#coerced(this.#enter(first, context), type);
    const pieces = parts.map((part) => (typeof part === 'string' ? quote(part) : this.text(part, context)));
    const joined = `(${pieces.join(' + ') || '""'})`;
    return /^(java\.lang\.)?(String|Object)$/.test(type) ? joined : `$el.coerce(${joined}, ${quote(type)})`;
  }

  /** What the generated expressions share between requests, for the top level of their module. */
  declarations(): string {
    return this.#declarations.join('\n');
  }

  #enter({ root }: Expression, context: string): Node {
    this.#context = context;
    this.#lambdas.length = 0;
    return root;
  }

  /** A lambda is a plain function, so nothing in it can wait. */
  get #waiting(): ELWaiting | undefined {
    return this.#lambdas.length === 0 ? this.#scope.waiting : undefined;
  }

  /** A call of the run time, in the form that waits if `isAsync` says that it may have to. */
  #call(name: string, args: string, isAsync: (members: ELWaiting['members']) => boolean): string {
    const waiting = this.#waiting;
    return waiting && isAsync(waiting.members) ? waiting.waitFor(`$el.${name}InTurn(${args})`) : `$el.${name}(${args})`;
  }

  #ready(type: string): string {
    return this.#waiting?.whenInitialized(type) ?? type;
  }

  #text(node: Node): string {
    const isText = constantString(node) !== null || (node.kind === 'binary' && node.operator === '+=');
    return isText ? this.#value(node) : `$el.toText(${this.#value(node)})`;
  }

  #test(node: Node): string {
    return 'operator' in node && LOGICAL.has(node.operator) ? this.#value(node) : `$el.toBoolean(${this.#value(node)})`;
  }

  #coerced(node: Node, type: string): string {
    const simple = type.replace(/^java\.lang\./, '');
    if (simple === 'String') return this.#text(node);
    if (simple === 'boolean') return this.#test(node);
    return simple === 'Object' ? this.#value(node) : `$el.coerce(${this.#value(node)}, ${quote(type)})`;
  }

  #list(nodes: readonly Node[]): string {
    return `[${nodes.map((node) => this.#value(node)).join(', ')}]`;
  }

  #value(node: Node): string {
    switch (node.kind) {
      case 'constant':
        return typeof node.value === 'string' ? quote(node.value) : String(node.value);
      case 'integer':
        return Number.isSafeInteger(+node.digits) ? String(+node.digits) : `$el.bigLiteral("${node.digits}")`;
      case 'decimal':
        return Number.isInteger(+node.digits) ? `$el.double(${+node.digits})` : String(+node.digits);
      case 'identifier':
        return this.#identifier(node.name);
      case 'property':
        return this.#property(node);
      case 'method':
        return this.#method(node);
      case 'function':
        return this.#function(node);
      case 'call':
        return `$el.callLambda(${this.#value(node.callee)}, ${this.#list(node.args)})`;
      case 'lambda':
        return this.#lambda(node);
      case 'unary':
        if (node.operator === '!') return `(!${this.#test(node.operand)})`;
        return `$el.${node.operator === '-' ? 'negate' : 'isEmpty'}(${this.#value(node.operand)})`;
      case 'binary':
        return this.#binary(node);
      case 'choice':
        return `(${this.#test(node.test)} ? ${this.#value(node.yes)} : ${this.#value(node.no)})`;
      case 'assign':
        return this.#assignment(node);
      case 'sequence':
        return `${this.#list(node.items)}[${node.items.length - 1}]`;
      case 'list':
      case 'set':
      case 'map':
        return `$el.${node.kind}Of(${this.#list(node.items)})`;
    }
  }

  #binary({ operator, left, right }: NodeOf<'binary'>): string {
    if (operator === '&&' || operator === '||') return `(${this.#test(left)} ${operator} ${this.#test(right)})`;
    if (operator === '+=') return `(${this.#text(left)} + ${this.#text(right)})`;
    const operands = `(${this.#value(left)}, ${this.#value(right)})`;
    return operator === '!=' ? `(!$el.equals${operands})` : `$el.${OPERATIONS[operator]}${operands}`;
  }

  #parameter(name: string): string | undefined {
    return this.#lambdas.findLast((parameters) => parameters.has(name))?.get(name);
  }

  #identifier(name: string): string {
    const parameter = this.#parameter(name);
    if (parameter) return parameter;
    if (name === 'pageContext') return this.#context;
    if (IMPLICIT_MAPS.has(name)) return `$el.implicitMap(${this.#context}, "${name}")`;
    const owner = this.#scope.resolveStatic?.(name);
    if (owner)
      return `(${this.#find(name)} ?? $el.getProperty($el.importedClass(${this.#ready(owner)}), ${quote(name)}))`;
    return this.#orMissing(this.#find(name), name);
  }

  #find(name: string): string {
    return `${this.#context}.findAttribute(${quote(name)})`;
  }

  #orMissing(code: string, name: string): string {
    return `(${code} ?? ${this.#scope.errorOnELNotFound ? `$el.unknownIdentifier(${quote(name)})` : 'null'})`;
  }

  #class(name: string): string {
    const imported = this.#scope.resolveClass?.(name);
    return imported ? `$el.importedClass(${this.#ready(imported)})` : `$el.javaLangClass(${quote(name)})`;
  }

  /** What stands before a dot, where a name that is not an attribute may be a class. */
  #base(node: NodeOf<'property' | 'method'>): string {
    const name = classNameIn(node);
    if (name === null || this.#parameter(name) || this.#scope.resolveStatic?.(name)) return this.#value(node.base);
    return this.#orMissing(`${this.#find(name)} ?? ${this.#class(name)}`, name);
  }

  /** One variable serves every site, because `code` reads it before it evaluates anything else. */
  #unlessNull(node: NodeOf<'property' | 'method'>, code: string): string {
    return `(($elBase = ${this.#base(node)}) === null ? null : ${code})`;
  }

  #method(node: NodeOf<'method'>): string {
    const args = `$elBase, ${this.#value(node.key)}, ${this.#list(node.args)}`;
    return this.#unlessNull(
      node,
      this.#call('invoke', args, (members) => members.hasMethod(constantString(node.key))),
    );
  }

  #property(node: NodeOf<'property'>): string {
    const { base, key } = node;
    const name = constantString(key);
    const isAsync = (members: ELWaiting['members']): boolean => key.kind !== 'integer' && members.hasGetter(name);
    if (name === null)
      return this.#unlessNull(node, this.#call('getProperty', `$elBase, ${this.#value(key)}`, isAsync));
    if (base.kind === 'identifier' && IMPLICIT_MAPS.has(base.name) && !this.#parameter(base.name)) {
      return `($el.IMPLICIT.${base.name}.get(${this.#context}, ${quote(name)}) ?? null)`;
    }
    if (isForbiddenMember(name) || !/^[a-z]\w*$/i.test(name) || (this.#waiting && isAsync(this.#waiting.members)))
      return this.#call('getProperty', `${this.#base(node)}, ${quote(name)}`, isAsync);
    return `${this.#readSite(name)}(${this.#base(node)})`;
  }

  /**
   * A function for this one read, so that the engine sees a call of one known getter on one class and can inline it.
   * `ReadSite` decides which class may take each short cut.
   */
  #readSite(name: string): string {
    const id = this.#declarations.length;
    const [site, getter] = [`$elSite${id}`, `get${name[0].toUpperCase()}${name.slice(1)}`];
    this.#declarations.push(
      `const ${site} = new $el.ReadSite("${name}"), $elRead${id} = (base) => { if (base === null) return null; ` +
        `const type = $el.prototypeOf(base); let value; try { if (type === ${site}.withGetter) value = base.${getter}() ?? null; ` +
        `else if (type === ${site}.withField && $el.hasField(base, "${name}")) value = $el.fieldValue(base.${name}); ` +
        `} catch (error) { throw ${site}.failure(base, error); } ` +
        `return value === undefined ? ${site}.read(base, type) : ${site}.mark ? ${site}.mark(value) : value; };`,
    );
    return `$elRead${id}`;
  }

  #function({ prefix, name, args, offset }: NodeOf<'function'>): string {
    const parameter = prefix === '' && this.#parameter(name);
    if (parameter) return `$el.callLambda(${parameter}, ${this.#list(args)}, ${quote(name)})`;
    const found = this.#scope.resolveFunction?.(prefix, name);
    if (!found && prefix === '') return this.#unqualifiedCall(name, args);
    if (!found) {
      const hint = didYouMean(name, this.#scope.functionNames?.(prefix) ?? []);
      const remedy = hint || ` Check the name, and the taglib directive with the prefix "${prefix}".`;
      throw new ELSyntaxError(`There is no function "${prefix}:${name}".${remedy}`, offset);
    }
    const { code, parameterTypes, returnType, waits } = found;
    const variadic = parameterTypes.at(-1)?.endsWith('...') ?? false;
    const least = parameterTypes.length - Number(variadic);
    if (args.length < least || (args.length > least && !variadic)) {
      const signature = `${prefix}:${name}(${parameterTypes.join(', ')})`;
      throw new ELSyntaxError(`The function ${signature} is given ${args.length} argument(s), not ${least}.`, offset);
    }
    const values = args.map((arg, at) => {
      const type = parameterTypes[Math.min(at, least)].replace('...', '');
      const mayBeArray = at === least && args.length === least + 1;
      return mayBeArray ? `...$el.restOf(${this.#value(arg)}, ${quote(type)})` : this.#coerced(arg, type);
    });
    const call = `${code}(${values.join(', ')})`;
    return `$el.typed(${(waits && this.#waiting?.waitFor(call)) || call}, ${quote(returnType ?? 'Object')})`;
  }

  /** A lambda in an attribute comes first, then a statically imported method or a constructor. */
  #unqualifiedCall(name: string, args: readonly Node[]): string {
    const owner = this.#scope.resolveStatic?.(name);
    let callee = this.#find(name);
    if (owner) callee += ` ?? $el.importedMethod(${this.#ready(owner)}, ${quote(name)})`;
    else if (/^\p{Lu}/u.test(name)) callee += ` ?? $el.constructorOf(${this.#class(name)})`;
    const given = `${callee}, ${this.#list(args)}, ${quote(name)}`;
    const waiting = this.#waiting;
    const waits = owner ? waiting?.members.hasMethod(name) : waiting?.members.any && this.#scope.resolveClass?.(name);
    return waits ? waiting!.waitFor(`$el.callInTurn(${given})`) : `$el.callLambda(${given})`;
  }

  #lambda({ parameters, body }: NodeOf<'lambda'>): string {
    const names = parameters.map((_, at) => `$elArg${this.#lambdas.length}_${at}`);
    this.#lambdas.push(new Map(parameters.map((parameter, at) => [parameter, names[at]])));
    const code = `$el.lambda((${names.join(', ')}) => ${this.#value(body)})`;
    this.#lambdas.pop();
    return code;
  }

  #assignment({ target, value, offset }: NodeOf<'assign'>): string {
    if (target.kind === 'property') {
      const args = `${this.#base(target)}, ${this.#value(target.key)}, ${this.#value(value)}`;
      return this.#call('setProperty', args, (members) => members.hasSetter(constantString(target.key)));
    }
    if (target.kind !== 'identifier') {
      throw new ELSyntaxError('Only a variable or a property can be assigned to. To compare, write "==".', offset);
    }
    const { name } = target;
    if (this.#parameter(name) || name === 'pageContext' || IMPLICIT_MAPS.has(name)) {
      return `$el.readOnlyVariable(${quote(name)})`;
    }
    return `$el.assign(${this.#context}, ${quote(name)}, ${this.#value(value)})`;
  }
}
