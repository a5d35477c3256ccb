/**
 * Where functions and streams go: through variables, fields, arguments, results, arrays and the library's containers.
 * A field is one place for all objects, and a parameter one for all calls, as a method is async for all or for none.
 */
import type { ClassSymbol, Family, Method, Type, Variable } from '../../model/symbols.js';
import {
  type Call,
  type Construction,
  type Expression,
  ownParts,
  type Part,
  type Pattern,
  type Routine,
  routinesOf,
} from '../../model/tree.js';
import { ancestors, isObject, mentions } from '../../model/types.js';
import { Cell } from './cells.js';
import { argumentsOf, conductOf } from './conduct.js';
import { Holders } from './holders.js';

const isVariable = ({ kind }: Type): boolean => kind === 'variable';
const isGeneric = (type: Type): boolean =>
  type.kind === 'function' || type.kind === 'union' || mentions(type, isVariable);

interface Signature<Token> {
  readonly parameters: (Cell<Token> | null)[];
  readonly result: Cell<Token>;
  isCalled: boolean;
}

export class ValueFlow<Token> {
  readonly #holders: Holders;
  /** It contains all that the project cannot follow: attributes, and what reflection, EL and TypeScript pass around. */
  readonly #outside = new Cell<Token>();
  readonly #values = new Map<Part, Cell<Token> | null>();
  readonly #variables = new Map<Variable, Cell<Token> | null>();
  readonly #instances = new Map<ClassSymbol, Cell<Token>>();
  readonly #selves = new Map<ClassSymbol, Cell<Token>>();
  readonly #signatures = new Map<Family | Method, Signature<Token>>();

  private constructor(holders: Holders) {
    this.#holders = holders;
  }

  static of<Token>(classes: readonly ClassSymbol[]): ValueFlow<Token> {
    const flow = new ValueFlow<Token>(new Holders(classes));
    for (const symbol of classes) flow.#addClass(symbol);
    for (const { methods } of classes) for (const method of methods) flow.#openUp(method);
    return flow;
  }

  /** Null if it can be no function, and contain none. */
  valueOf(value: Expression): Cell<Token> | null {
    if (!this.#values.has(value)) this.#values.set(value, this.#evaluate(value));
    return this.#values.get(value)!;
  }

  /** Where the instances of a class begin. */
  instancesOf(symbol: ClassSymbol): Cell<Token> {
    if (!this.#instances.has(symbol)) this.#instances.set(symbol, new Cell());
    return this.#instances.get(symbol)!;
  }

  #selfOf(symbol: ClassSymbol): Cell<Token> {
    if (!this.#selves.has(symbol)) this.#selves.set(symbol, new Cell());
    return this.#selves.get(symbol)!;
  }

  #fresh(type: Type): Cell<Token> | null {
    return this.#holders.includes(type) ? new Cell() : null;
  }

  #variable(variable: Variable): Cell<Token> | null {
    if (!this.#variables.has(variable)) {
      this.#variables.set(variable, this.#fresh(variable.type));
      if (variable.isGiven) this.#outside.loadInto(this.#variables.get(variable)!);
    }
    return this.#variables.get(variable)!;
  }

  #signature(method: Method): Signature<Token> {
    const key = method.family ?? method;
    if (!this.#signatures.has(key))
      this.#signatures.set(key, {
        parameters: method.parameters.map(() => new Cell()),
        result: new Cell(),
        isCalled: false,
      });
    return this.#signatures.get(key)!;
  }

  #addClass(symbol: ClassSymbol): void {
    if (this.#holders.includes(symbol.type)) {
      const instances = this.instancesOf(symbol);
      for (const above of ancestors(symbol)) if (above.source) this.#selfOf(above).assign(instances);
      // Reflection and the container can make any class that has a name, and find any constant of an enum.
      if (symbol.source!.nesting !== 'anonymous' || symbol.superclass?.kind === 'enum') this.#outside.admit(instances);
    }
    for (const routine of routinesOf(symbol)) {
      const signature = routine.method && this.#signature(routine.method);
      for (const [index, parameter] of routine.parameters.entries())
        this.#variable(parameter)?.assign(signature?.parameters[index] ?? null);
      this.#addBody(routine, routine.field ? this.#variable(routine.field) : (signature?.result ?? null));
    }
  }

  /** Joins a method to the callers that the project does not show. */
  #openUp(method: Method): void {
    const { parameters, result, isCalled } = this.#signature(method);
    const inherited = method.family?.inherited ?? [];
    const isOfContainer = inherited.some(({ owner }) => owner.header.variables.length > 0);
    if (inherited.length === 0 && (isCalled || method.access !== 'public')) return;
    const other = isOfContainer ? this.#selfOf(method.owner) : this.#outside;
    for (const [index, type] of method.parameters.entries())
      if (this.#holders.includes(type)) other.loadInto(parameters[index]);
    if (this.#holders.includes(method.result)) other.store(result);
  }

  #addBody(routine: Routine, result: Cell<Token> | null): void {
    const value = (each: Expression | null): Cell<Token> | null => each && this.valueOf(each);
    for (const part of ownParts(routine)) {
      if (part.kind === 'return') result?.assign(value(part.value));
      else if (part.kind === 'declarator') this.#variable(part.variable)?.assign(value(part.value));
      else if (part.kind === 'forEach') value(part.items)?.loadInto(this.#variable(part.variable));
      else if (part.kind === 'slot') this.#outside.store(value(part.value));
      else if (part.kind === 'instanceof') this.#match(part.pattern, value(part.operand));
      else if (part.kind === 'switch')
        for (const { pattern } of part.cases) if (pattern) this.#match(pattern, value(part.subject));
      if (part === routine.delegation) this.#selfOf(routine.symbol).shareContents(value(part));
      else if ('type' in part && part.kind !== 'typePattern' && part.kind !== 'recordPattern') value(part);
    }
  }

  #match(pattern: Pattern, value: Cell<Token> | null): void {
    if (pattern.kind === 'typePattern')
      return void (pattern.variable && this.#variable(pattern.variable)?.assign(value));
    const fields = [...pattern.type.symbol.members.fields.values()].filter(({ isStatic }) => !isStatic);
    pattern.parts.forEach((part, index) => this.#match(part, fields[index] ? this.#variable(fields[index]) : null));
  }

  #evaluate(value: Expression): Cell<Token> | null {
    if (value.kind === 'local') return this.#variable(value.variable);
    if (value.kind === 'field') return this.#variable(value.field);
    if (value.kind === 'convert') return this.valueOf(value.operand);
    if (value.kind === 'lambda') return this.#lambda(value);
    const cell = this.#fresh(value.type);
    switch (value.kind) {
      case 'this':
        return cell && this.#selfOf(value.symbol);
      case 'call':
      case 'new':
        return this.#call(value, cell);
      case 'assign': {
        const given = this.valueOf(value.value);
        if (value.target.kind === 'element') this.valueOf(value.target.array)?.store(given);
        else if (value.target.kind === 'dynamic') this.#outside.store(given);
        else this.valueOf(value.target)?.assign(given);
        return given;
      }
      case 'element':
        this.valueOf(value.array)?.loadInto(cell);
        break;
      case 'array':
        for (const each of value.elements) cell?.store(this.valueOf(each));
        break;
      case 'conditional':
        for (const each of [value.then, value.otherwise]) cell?.assign(this.valueOf(each));
        break;
      case 'switch':
        for (const part of ownParts(value)) if (part.kind === 'yield') cell?.assign(this.valueOf(part.value));
        break;
      case 'classLiteral':
        this.#outside.shareContents(cell);
        break;
      case 'intrinsic':
        if (value.name === 'values' || value.name === 'valueOf') this.#outside.loadInto(cell);
        else for (const each of value.args) cell?.assign(this.valueOf(each));
        break;
      case 'dynamic':
        for (const each of value.args ?? []) this.#outside.store(this.valueOf(each));
        this.#outside.loadInto(cell);
    }
    return cell;
  }

  #lambda({ routine, captured, type }: Expression & { kind: 'lambda' }): Cell<Token> {
    const cell = new Cell<Token>();
    const result = this.#fresh(routine.result);
    if (captured) this.#variable(captured.variable)?.assign(this.valueOf(captured.value));
    for (const parameter of routine.parameters) cell.loadInto(this.#variable(parameter));
    cell.store(result);
    this.#addBody(routine, result);
    if (type.kind !== 'class' || !type.symbol.source) return cell;
    // It has the default methods of its interface, and the library may call one of those.
    cell.assign(this.instancesOf(type.symbol));
    if (ancestors(type.symbol).some(({ library }) => library))
      for (const above of ancestors(type.symbol)) if (above.source) this.#selfOf(above).assign(cell);
    return cell;
  }

  #call(call: (Call | Construction) & Expression, result: Cell<Token> | null): Cell<Token> | null {
    const { method } = call;
    if (call.kind === 'new' && (call.body ?? call.symbol).source)
      result?.assign(this.instancesOf(call.body ?? call.symbol));
    const target = call.kind === 'new' ? result : call.target && this.valueOf(call.target);
    if (method?.owner.library) this.#callLibrary(call, method, target, result);
    else if (method) this.#callProject(call, method, target, call.kind === 'call' ? result : null);
    return result;
  }

  #callProject(
    call: Call | Construction,
    method: Method,
    target: Cell<Token> | null,
    result: Cell<Token> | null,
  ): void {
    const signature = this.#signature(method);
    // A lambda may stand behind it.
    const behind = method.isAbstract && method.owner.kind === 'interface' ? target : null;
    signature.isCalled = true;
    for (const [index, each] of call.args.entries()) {
      const value = this.valueOf(each);
      const parameter = signature.parameters[Math.min(index, method.parameters.length - 1)];
      if (method.varargs && !call.spreads && index >= method.parameters.length - 1) parameter?.store(value);
      else parameter?.assign(value);
      behind?.store(value);
    }
    result?.assign(signature.result);
    behind?.loadInto(result);
    if (!method.isAbstract && method.owner.kind === 'interface') this.#selfOf(method.owner).assign(target);
  }

  /** Whatever has a type variable in its declared type is taken to pass through one container: the object, if there is one. */
  #callLibrary(
    call: Call | Construction,
    method: Method,
    target: Cell<Token> | null,
    result: Cell<Token> | null,
  ): void {
    const isOfObject = !method.isStatic && method.form !== 'self';
    const isOfContainer = method.form === 'function' || (isOfObject && method.owner.header.variables.length > 0);
    const container = (isOfObject && target) || new Cell<Token>();
    for (const { value, declared } of argumentsOf(call)) {
      const cell = this.valueOf(value);
      if (isVariable(declared) || method.form === 'function' || (isObject(declared) && !isOfObject))
        container.store(cell);
      else if (isGeneric(declared) || !isOfObject) container.shareContents(cell);
      else if (!isOfContainer && cell) for (const each of [this.#outside, container]) each.store(cell);
    }
    if (call.kind === 'new') return;
    const declared = method.result;
    const isGiven = (variable: Type): boolean =>
      method.parameters.some((each) => mentions(each, (type) => type === variable) || each.kind === 'function');
    const isUnknown = isGeneric(declared)
      ? isOfObject && !isOfContainer && isVariable(declared) && !isGiven(declared)
      : !isOfContainer && (isOfObject || !method.variables.length);
    if (isUnknown || conductOf(method).reflects) this.#outside.loadInto(result);
    if (isVariable(declared) || isObject(declared) || method.form === 'function') container.loadInto(result);
    else container.shareContents(result);
  }
}
