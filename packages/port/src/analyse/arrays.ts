/** Arrays: their element types, where those can show, and their identity when they are given for `...`. */
import type { Method, Type } from '../model/symbols.js';
import {
  type Call,
  type Construction,
  type Expression,
  type Part,
  partsOf,
  type Routine,
  routinesOf,
  walk,
} from '../model/tree.js';
import { erasure, isObject, isSubtype, primitiveName } from '../model/types.js';
import { flowsOf, wrap } from './flows.js';
import { isUsedIn } from './inventory.js';

const PRINTING = /^(print|println|printf|append|insert|valueOf|format|formatted|toString)$/;

/** As the run time is told of it. */
export function elementName(type: Type): string {
  if (type.kind === 'array') return `${elementName(type.element)}[]`;
  return (type.kind === 'class' && type.symbol.source?.binaryName) || erasure(type);
}

function isFractions(type: Type): boolean {
  return type.kind === 'array' ? isFractions(type.element) : /^(double|float)$/.test(primitiveName(type) ?? '');
}

/** The Servlet API has arrays where Java has collections. */
function isTrueArray(value: Expression): value is Expression & { type: Type & { kind: 'array' } } {
  const library = value.kind === 'call' && value.method.owner.library;
  const isDoubtful =
    library &&
    /^(@nodelet\/(servlet-api|jsp|bean-xml)|$)/.test(library.module ?? '') &&
    !/^get(ParameterValues|Cookies)$/.test(value.method.name);
  return (
    value.type.kind === 'array' &&
    value.type.element.kind !== 'variable' &&
    value.type.element.kind !== 'open' &&
    !isDoubtful
  );
}

/** Has the type of an array noted where it is printed, and where it becomes an `Object` in a project that asks for it. */
export function noteArrayTypes(parts: readonly Part[]): void {
  const patterns = parts.filter((part) => part.kind === 'typePattern' && part.type.kind === 'array');
  const isAsked = patterns.length > 0 || parts.some((part) => part.kind === 'call' && part.method.name === 'isArray');
  const noted = new Set<Expression>();
  for (const part of parts) {
    if (part.kind === 'concat') for (const value of part.parts) noted.add(value);
    if (part.kind === 'slot' && part.value && isFractions(part.value.type)) noted.add(part.value);
    // A bean's `propertyTypes` reach only as far as the rows.
    const isTable =
      part.kind === 'routine' &&
      part.method?.access === 'public' &&
      part.method.name.startsWith('get') &&
      /^(double|float)\[\]\[/.test(erasure(part.result));
    if (isTable) for (const { value } of flowsOf(part)) noted.add(value);
    if (part.kind === 'call' && part.target && /^(toString|getClass)$/.test(part.method.name)) noted.add(part.target);
    if (part.kind === 'call' && part.method.owner.library && part.method.name.startsWith('deep'))
      for (const value of part.args) if (/^(double|float|long)\[/.test(erasure(value.type))) noted.add(value);
    for (const { value, to, call } of flowsOf(part)) {
      if (
        value.type.kind !== 'array' ||
        (to.kind === 'array' &&
          erasure(to) === erasure(value.type) &&
          !isFractions(to) &&
          !(isAsked && call?.method?.owner.library))
      )
        continue;
      const method = call?.method;
      const takesAny = method?.owner.library && to.kind !== 'array' && isObject(to);
      const isChars = primitiveName(value.type.element) === 'char' && !method?.varargs;
      if (takesAny && PRINTING.test(method.name)) {
        if (!isChars && !method.owner.qualifiedName.startsWith('org.')) noted.add(value);
      } else if (method?.owner.library && !/^(set|put|add|of$)/.test(method.name)) continue;
      else if (isFractions(value.type) ? to.kind !== 'array' || !isFractions(to) || !!method?.owner.library : isAsked)
        noted.add(value);
    }
  }
  const types = new Map<string, Type>();
  for (const value of noted) {
    if (!isTrueArray(value)) continue;
    for (let type: Type = value.type; type.kind === 'array'; type = type.element)
      types.set(elementName(type.element), type);
    wrap(value, 'holding');
  }
  for (const pattern of patterns) {
    if (pattern.kind === 'typePattern')
      pattern.elements = [...types].flatMap(([name, type]) => (isSubtype(type, pattern.type) ? [name] : []));
  }
}

/** Whether a routine does more with its last parameter than read the elements. */
function keepsArray(routine: Routine): boolean {
  const variable = routine.parameters.at(-1)!;
  const is = (part: Part): boolean => part.kind === 'local' && part.variable === variable;
  const reads = (part: Part): boolean =>
    ['element', 'forEach', 'binary'].includes(part.kind) ||
    (part.kind === 'intrinsic' && part.name === 'length') ||
    (part.kind === 'call' &&
      !!part.method.owner.library &&
      /^(format|formatted|printf|join|toString|stream|of|addAll|hash)$/.test(part.method.name));
  return [...walk(routine)].some((part) => {
    const inner = part.kind === 'class' ? part.symbol : part.kind === 'new' && part.body;
    if (inner && routinesOf(inner).some((each) => isUsedIn(each, variable))) return true;
    if (part.kind === 'assign' && part.target.kind === 'element' && is(part.target.array)) return true;
    return !reads(part) && partsOf(part).some(is);
  });
}

const relativesOf = (method: Method): Method[] => method.family?.methods ?? [method];

/** JavaScript's spread copies an array and refuses null. This finds the methods that could tell. */
export function findWholeVarargs(parts: readonly Part[]): Set<Method> {
  const whole = new Set<Method>();
  const calls = parts.filter(
    (part): part is Expression & (Call | Construction) =>
      (part.kind === 'call' || part.kind === 'new') && !!part.method?.varargs,
  );
  const routines = parts.filter((part): part is Routine => part.kind === 'routine' && !!part.method?.varargs);
  const ownRest = new Map(routines.map(({ parameters, method }) => [parameters.at(-1)!, method!]));
  const lambdas = new Set(parts.filter((part) => part.kind === 'lambda').flatMap(({ method }) => relativesOf(method)));
  for (const call of calls) {
    // A lone null is the array, not an element of it.
    const { kind } = call.args.at(-1)?.type ?? {};
    const wanted = call.method!.parameters.at(-1)!;
    const isArray =
      kind === 'null' || (kind === 'array' && call.method!.owner.source && isSubtype(call.args.at(-1)!.type, wanted));
    if (call.args.length === call.method!.parameters.length && isArray) Object.assign(call, { spreads: true });
  }
  const mayBeNull = (value: Expression): boolean => {
    if (value.kind !== 'local')
      return (
        value.kind !== 'array' &&
        value.kind !== 'newArray' &&
        !(value.kind === 'call' && /^(toArray|split)$/.test(value.method.name))
      );
    const { variable } = value;
    if (variable.isReassigned) return true;
    return ownRest.has(variable) ? whole.has(ownRest.get(variable)!) : !variable.initial || mayBeNull(variable.initial);
  };
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    for (const { method, spreads, args } of calls) {
      if (!spreads || !method!.owner.source || whole.has(method!)) continue;
      const all = relativesOf(method!);
      const last = args.at(-1)!;
      const isFresh = last.kind === 'array' || last.kind === 'newArray';
      if (!mayBeNull(last) && (isFresh || !(lambdas.has(method!) || all.some(({ routine }) => keepsArray(routine!)))))
        continue;
      for (const each of all) whole.add(each);
      isChanged = true;
    }
  }
  return whole;
}

/** An override may write `T[]` for the `T...` of what it overrides, or the reverse. All of a family must take one form. */
export function alignVarargs(methods: readonly Method[]): void {
  for (const method of methods) {
    if (!method.varargs && relativesOf(method).some(({ varargs }) => varargs))
      Object.assign(method, { varargs: true, required: method.required - 1 });
  }
}
