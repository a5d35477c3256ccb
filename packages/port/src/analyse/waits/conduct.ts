/** What the library's declarations say of a method or a type. No name of a method decides anything here. */
import type { Conduct, Method, Type } from '../../model/symbols.js';
import type { Call, Construction, Expression } from '../../model/tree.js';
import { ancestors, functionalMethod, isFunctionType, isObject } from '../../model/types.js';

/** A method has the tags of the one that it overrides. */
export function conductOf(method: Method): Conduct {
  if (method.conduct || !method.owner.library) return method.conduct ?? {};
  const same = ancestors(method.owner).flatMap(({ members }) => members.methods.get(method.name) ?? []);
  return same.find(({ conduct, required }) => conduct && required === method.required)?.conduct ?? {};
}

/** How a call of the library is written when a function that it will call waits. */
export interface Form {
  readonly helper: string;
  /** Whether the helper is given only the object or class, and the method is called on what it returns. */
  readonly isOfObject: boolean;
}

export function formOf(method: Method): Form | null {
  const own = conductOf(method).inTurn;
  if (own) return { helper: own, isOfObject: false };
  const helper = ancestors(method.owner).find(({ library }) => library?.conduct?.inTurn)?.library!.conduct!.inTurn;
  return helper ? { helper, isOfObject: true } : null;
}

/** Whether its objects keep functions to call later, as a stream does. */
export function isDeferring(type: Type): boolean {
  return type.kind === 'class' && ancestors(type.symbol).some(({ library }) => library?.conduct?.defers);
}

/** Whether a call only makes a function or a stream of what it is given, and so does not itself wait. */
export function passesOn(call: Call & Expression): boolean {
  const { result } = call.method;
  const made = result.kind === 'variable' && result.name === 'this' ? call.type : result;
  return isFunctionType(made) || isDeferring(made);
}

/** Whether the library, if it calls this method of the application's, waits for a promise from it. */
export function takesPromises(method: Method): boolean {
  const isUnnamed = method.name === method.owner.name;
  return method.waits !== 'never' || !!conductOf(method).mayWait || (isUnnamed && isObject(method.result));
}

/** Whether it goes on to run the application's code, and gives a promise if that does. */
export function dispatches(method: Method): boolean {
  return method.waits === 'maybe' && method.form !== 'function' && (method.isAbstract || !!method.conduct?.dispatches);
}

export interface Argument {
  readonly value: Expression;
  readonly declared: Type;
}

/** With the object first, where the library takes that as an argument. */
export function argumentsOf(call: Call | Construction): Argument[] {
  const { method, args, spreads } = call;
  if (!method) return [];
  const given = args.map((value, index) => {
    const declared = method.parameters[Math.min(index, method.parameters.length - 1)];
    const isElement = method.varargs && !spreads && index >= method.parameters.length - 1;
    return { value, declared: isElement && declared.kind === 'array' ? declared.element : declared };
  });
  return call.kind === 'call' && method.self && call.target
    ? [{ value: call.target, declared: method.self }, ...given]
    : given;
}

/** The method through which the library calls an argument. Null if it only keeps it, as a list does. */
export function calledAs(declared: Type): Method | null {
  const type = declared.kind === 'union' ? declared.options.find(isFunctionType) : declared;
  return type && isFunctionType(type) ? functionalMethod(type) : null;
}
