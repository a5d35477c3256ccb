/** Overloads that only fill in arguments for a longer one, which TypeScript says with default values. */
import type { Family, Method } from '../model/symbols.js';
import type { Expression } from '../model/tree.js';
import { erasure } from '../model/types.js';

/** A number, a string, a boolean or null, which means the same in any place. */
function isConstant(value: Expression): boolean {
  if (value.kind === 'convert') return value.type.kind === 'primitive' && isConstant(value.operand);
  return value.kind === 'literal' || (value.kind === 'unary' && isConstant(value.operand));
}

/** All the arguments that a method gives `longest`, after its own. Null if it does anything else. */
function filledIn(method: Method, longest: Method): Expression[] | null {
  if (method === longest) return [];
  const { body, parameters } = method.routine!;
  const [only] = body;
  const call = body.length === 1 && (only.kind === 'return' || only.kind === 'evaluate') && only.value;
  if (!call || call.kind !== 'call' || call.qualifier || call.args.length <= parameters.length) return null;
  const { method: callee, target, args } = call;
  const isOwn = callee.owner === method.owner && callee.name === method.name && (!target || target.kind === 'this');
  const passesOn = parameters.every((variable, index) => {
    const given = args[index];
    return (
      given.kind === 'local' &&
      given.variable === variable &&
      erasure(variable.type) === erasure(callee.parameters[index])
    );
  });
  const added = args.slice(parameters.length);
  const rest = isOwn && passesOn && added.every(isConstant) && filledIn(callee, longest);
  return rest ? [...added, ...rest] : null;
}

export interface Telescope {
  readonly longest: Method;
  /** For its last parameters. */
  readonly defaults: readonly Expression[];
}

/** @param families all of one name in a class, none of which a subclass overrides or adds to */
export function telescopeOf(families: readonly Family[]): Telescope | null {
  const methods = families.flatMap((family) => family.methods).sort((a, b) => b.required - a.required);
  const [longest] = methods;
  const isAlike = ({ owner, access, varargs, variables, isAbstract, result }: Method): boolean =>
    owner === longest.owner &&
    access === longest.access &&
    erasure(result) === erasure(longest.result) &&
    !(varargs || isAbstract || variables.length > 0);
  const { kind, source } = longest.owner;
  // A setter converts what the container gives it, by the type of its one parameter.
  if (kind === 'interface' || source!.nesting === 'page' || longest.name.startsWith('set')) return null;
  if (methods.length < 2 || methods.length > families.length || !methods.every(isAlike)) return null;
  const lists = methods.map((method) => filledIn(method, longest));
  const defaults = lists.at(-1);
  const agrees = (list: Expression[] | null): boolean =>
    !!list && list.every(({ node }, index) => node.text === defaults!.at(index - list.length)!.node.text);
  return defaults && lists.every(agrees) ? { longest, defaults } : null;
}
