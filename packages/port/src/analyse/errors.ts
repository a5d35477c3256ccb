/**
 * `catch (Exception e)` lets an `Error` pass, so it needs a test unless no `Error` can reach it. One can come from a
 * `throw`, from a class that fails to initialize, from recursion, and from code that cannot be seen from here.
 */
import type { ClassSymbol, Method, Type } from '../model/symbols.js';
import { type Call, type Expression, type Part, type Routine, routinesOf, walk } from '../model/tree.js';
import { ancestors, descendsFrom, functionalMethod, isFunctionType, isObject } from '../model/types.js';
import { isConstant } from './initialization.js';
import type { Laziness } from './laziness.js';
import type { Roles } from './roles.js';

/** Code that may run: a routine, or what the library may call on an object of a class. */
type Runner = Routine | ClassSymbol;
/** Null where an `Error` may come from the step itself. */
type Steps = readonly (Runner | null | undefined)[];

/** The library's classes whose work is to run other code, or that keep functions to call later. */
const RUNS_OTHERS =
  /^(jakarta\.servlet\.(RequestDispatcher|FilterChain|AsyncContext|jsp\.(?!JspWriter).*)|jakarta\.el\..*|java\.lang\.(Thread|ThreadLocal|InheritableThreadLocal|ClassLoader|reflect\..*)|java\.util\.(Comparator|(stream|concurrent|function)\..*))$/;
const CALLED_BY_CONTAINER =
  /^jakarta\.servlet\.(http\.)?(Servlet|GenericServlet|HttpServlet|Filter|GenericFilter|HttpFilter|ServletContextListener)$/;

const isException = (type: Type): boolean => type.kind === 'class' && descendsFrom(type.symbol, 'java.lang.Exception');
const written = (value: Expression): Expression => (value.kind === 'convert' ? written(value.operand) : value);

export class Errors {
  readonly #isFree = new Map<Runner, boolean>();
  /** For each class of the project or the library, those of the project that are it or descend from it. */
  readonly #descendants = new Map<ClassSymbol, ClassSymbol[]>();
  #makesErrors: boolean | undefined;

  constructor(
    private readonly classes: readonly ClassSymbol[],
    private readonly laziness: Laziness,
    private readonly roles: Roles,
  ) {
    for (const symbol of classes) {
      for (const above of ancestors(symbol)) {
        if (!this.#descendants.has(above)) this.#descendants.set(above, []);
        this.#descendants.get(above)!.push(symbol);
      }
    }
  }

  /** Whether all that some code of a class can throw is an `Exception`. */
  cannotArise(parts: readonly Part[], within: ClassSymbol): boolean {
    return parts
      .flatMap((part) => this.#stepsIn(part, within))
      .every((step) => step === undefined || (step !== null && this.#search(step)));
  }

  /** With a stack of its own, as chains of calls are long. All on the stack lead to the first trouble that is met. */
  #search(start: Runner): boolean {
    const stack: { runner: Runner | null; rest: Iterator<Steps[number]> }[] = [
      { runner: null, rest: [start].values() },
    ];
    while (stack.length > 0) {
      const { runner, rest } = stack.at(-1)!;
      const next = rest.next();
      if (next.done) {
        if (runner) this.#isFree.set(runner, true);
        stack.pop();
      } else if (next.value === null || (next.value && this.#isFree.get(next.value) === false)) return false;
      else if (next.value && !this.#isFree.has(next.value)) {
        // Until it is done, so that recursion counts as trouble.
        this.#isFree.set(next.value, false);
        stack.push({ runner: next.value, rest: this.#stepsOf(next.value).values() });
      }
    }
    return true;
  }

  #stepsOf(runner: Runner): Steps {
    if (runner.kind === 'routine') return this.#stepsIn(runner, runner.symbol);
    const isCallback = ({ family }: Method): boolean =>
      !!family?.inherited.some(({ owner }) => !CALLED_BY_CONTAINER.test(owner.qualifiedName));
    const classes = runner.qualifiedName === 'java.lang.Object' ? this.classes : (this.#descendants.get(runner) ?? []);
    const lines = new Set(classes.flatMap(ancestors));
    return [...lines].flatMap(({ source, methods }) =>
      source ? methods.filter(isCallback).map(({ routine }) => routine) : [],
    );
  }

  #stepsIn(root: Part, within: ClassSymbol): Steps {
    return [...walk(root)].flatMap((part) => this.#stepsAt(part, within));
  }

  #stepsAt(part: Part, within: ClassSymbol): Steps {
    const isLazy = (symbol: ClassSymbol): boolean => ancestors(symbol).some((above) => this.laziness.has(above));
    const using = (symbol: ClassSymbol): Steps => (isLazy(symbol) && !ancestors(within).includes(symbol) ? [null] : []);
    switch (part.kind) {
      case 'throw':
        return isException(part.value.type) ? [] : [null];
      case 'dynamic':
      case 'slot':
        return [null];
      case 'field':
        return part.field.isStatic && part.field.owner.source && !isConstant(part.field) ? using(part.field.owner) : [];
      case 'concat':
        return this.#handing(part.parts);
      case 'forEach':
        return this.#handing([part.items]);
      case 'intrinsic':
        return part.name === 'loadClass' ? [null] : part.name === 'length' ? [] : this.#handing(part.args);
      case 'classLiteral':
        return part.of.kind === 'class' && part.of.symbol !== within ? using(part.of.symbol) : [];
      case 'new':
        return [
          ...using(part.symbol),
          ...this.#making(part.body ?? part.symbol),
          part.method?.routine,
          ...(part.symbol.library ? this.#handing(part.args) : []),
        ];
      case 'call':
        if (part.method.owner.library) return this.#callingLibrary(part);
        // A lambda may stand for the one method of an interface.
        if (part.method.isAbstract && functionalMethod(part.method.owner.type)) return [null];
        return [
          ...(part.method.isStatic ? using(part.method.owner) : []),
          ...part.method.family!.methods.map(({ routine }) => routine),
        ];
      default:
        return [];
    }
  }

  /** What `new` runs, besides the constructor that it names. */
  #making(symbol: ClassSymbol): Steps {
    return ancestors(symbol).flatMap(({ source, header }) => [
      header.superclass?.kind === 'dynamic' ? null : undefined,
      ...(source
        ? [...source.initializers.filter(({ isStatic }) => !isStatic), source.delegation?.method?.routine]
        : []),
    ]);
  }

  #callingLibrary({ method, target, args, isSuper }: Call): Steps {
    const { qualifiedName } = method.owner;
    const reflects = qualifiedName === 'java.lang.Class' && /^(newInstance|forName)$/.test(method.name);
    if (method.form === 'function' || reflects || (RUNS_OTHERS.test(qualifiedName) && method.name !== 'sleep'))
      return [null];
    // A servlet's own `service` or `init` leads to its other methods.
    if (CALLED_BY_CONTAINER.test(qualifiedName) && !/^(get|log)/.test(method.name)) return [null];
    const listeners =
      qualifiedName.startsWith('jakarta.servlet.') && /Attribute$|^getSession$|^invalidate$/.test(method.name);
    return [
      ...this.#handing([...(target && !isSuper ? [target] : []), ...args]),
      ...(listeners
        ? (this.#listeners ??= this.classes.filter((symbol) => this.roles.atStart.get(symbol) === 'listener'))
        : []),
    ];
  }

  #listeners: ClassSymbol[] | undefined;

  /** The library may call the methods that it knows on what it is given, and on what that holds. */
  #handing(values: readonly Expression[]): Steps {
    // The body of a lambda is among the parts already.
    return values.map(written).flatMap((value) => (value.kind === 'lambda' ? [] : this.#callbacksOf(value.type)));
  }

  #callbacksOf(type: Type): Steps {
    if (type.kind === 'primitive' || type.kind === 'null') return [];
    if (type.kind === 'array') return this.#callbacksOf(type.element);
    if (type.kind === 'native') return type.args.flatMap((each) => this.#callbacksOf(each));
    if (type.kind !== 'class' || isFunctionType(type) || type.args.length < type.symbol.header.variables.length)
      return [null];
    // A container may keep a function, such as a comparator, and an Object may be a container.
    if ((isObject(type) || type.args.length > 0) && this.#hasErrors) return [null];
    return [type.symbol, ...type.args.flatMap((each) => this.#callbacksOf(each))];
  }

  /** Whether any code of the project throws what may be an `Error`. */
  get #hasErrors(): boolean {
    return (this.#makesErrors ??= this.classes
      .flatMap(routinesOf)
      .some((routine) => [...walk(routine)].some((part) => part.kind === 'throw' && !isException(part.value.type))));
  }
}
