/** How the one constructor that JavaScript allows tells which of Java's it was called as. */
import { typeSuffix } from '../analyse/member-names.js';
import type { ClassSymbol, Method, Type } from '../model/symbols.js';
import { ancestors, isNumeric, primitiveName, unboxedName } from '../model/types.js';
import * as ts from '../output/build.js';
import { capitalized } from '../print/text.js';
import { onlyPassOn } from './constructors.js';

/** What `typeof` gives for every value of a primitive type that it gives for no value of the other. */
function tellsApart(a: Type, b: Type): string | null {
  const kindOf = (type: Type): string =>
    unboxedName(type) === 'boolean'
      ? 'boolean'
      : unboxedName(type) === 'char' || !isNumeric(type)
        ? 'string'
        : 'number';
  const mayHoldAnything =
    b.kind !== 'primitive' &&
    b.kind !== 'array' &&
    !(
      b.kind === 'class' && !/^java\.(lang\.(Object|Number|Comparable)|io\.Serializable)$/.test(b.symbol.qualifiedName)
    );
  return primitiveName(a) && !mayHoldAnything && kindOf(a) !== kindOf(b) ? kindOf(a) : null;
}

/**
 * The tests on a list of arguments that hold for a call of `a` and not for one of `b`: none if their number does that,
 * and null if nothing does.
 */
export function distinction(a: Method, b: Method, list: ts.Expression): ts.Expression[] | null {
  const most = (method: Method): number => (method.varargs ? Infinity : method.required);
  if (most(a) < b.required || most(b) < a.required) return [];
  for (let index = 0; index < Math.min(a.required, b.required); index++) {
    const own = tellsApart(a.parameters[index], b.parameters[index]);
    const kind = own ?? tellsApart(b.parameters[index], a.parameters[index]);
    if (!kind) continue;
    const argument = ts.index(list, ts.number(index));
    if (primitiveName((own ? a : b).parameters[index]) !== 'long')
      return [ts.isOfKind(argument, kind, own ? '===' : '!==')];
    const isLong = ts.or([ts.isOfKind(argument, 'number'), ts.isOfKind(argument, 'bigint')]);
    return [own ? isLong : ts.not(isLong)];
  }
  return null;
}

const formName = ({ parameters }: Method): string =>
  `of${parameters.map((type) => capitalized(typeSuffix(type))).join('') || 'Nothing'}`;

/** A constructor that its arguments cannot tell from an earlier one is chosen by a symbol before them. */
export function tagOf(method: Method): string | null {
  const all = method.owner.members.constructors;
  if (!method.owner.source || onlyPassOn(all)) return null;
  const isAmbiguous = all
    .slice(0, all.indexOf(method))
    .some((earlier) => distinction(method, earlier, ts.name('args')) === null);
  return isAmbiguous ? formName(method) : null;
}

export function lowerTags(symbol: ClassSymbol): ts.Member[] {
  const tagsOf = ({ members }: ClassSymbol): string[] => members.constructors.flatMap((method) => tagOf(method) ?? []);
  // A symbol's type is its own, so TypeScript lets no subclass declare it again.
  const inherited = ancestors(symbol).slice(1).flatMap(tagsOf);
  return tagsOf(symbol)
    .filter((tag) => !inherited.includes(tag))
    .map((tag) => ts.field(['static', 'readonly'], tag, undefined, ts.builtIn('Symbol')));
}
