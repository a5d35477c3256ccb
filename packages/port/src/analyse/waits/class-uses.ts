/** The places where Java may have to initialize a class: section 12.4.1 of the Java Language Specification. */
import type { ClassSymbol } from '../../model/symbols.js';
import { type Expression, type Part, partsOf, type Routine } from '../../model/tree.js';
import { ancestors } from '../../model/types.js';
import { isConstant } from '../initialization.js';
import { takesPromises } from './conduct.js';

export interface ClassUse {
  readonly part: Expression;
  readonly routine: Routine;
  readonly symbol: ClassSymbol;
}

/** The class that a part itself needs. An assignment needs it only once it has its value. */
function classUsedBy(part: Part): ClassSymbol | null {
  switch (part.kind) {
    case 'field':
      return part.field.isStatic && !isConstant(part.field) ? part.field.owner : null;
    case 'assign':
      return part.operator === '=' ? classUsedBy(part.target) : null;
    case 'call':
      return part.method.isStatic ? part.method.owner : null;
    case 'new':
      return part.symbol.kind === 'interface' ? null : part.symbol;
    // The library gets at an enum's constants through its class.
    case 'classLiteral':
      return part.of.kind === 'class' && part.of.symbol.kind === 'enum' ? part.of.symbol : null;
    case 'intrinsic': {
      const [named] = part.args;
      return part.name === 'forName' && named.kind === 'classLiteral' && named.of.kind === 'class'
        ? named.of.symbol
        : null;
    }
    default:
      return null;
  }
}

const lineOf = (symbol: ClassSymbol): ClassSymbol[] =>
  ancestors(symbol).filter((each) => each === symbol || each.kind !== 'interface');

/** The classes that must have been begun for any code of this one to run. */
function readyIn(symbol: ClassSymbol): ClassSymbol[] {
  const { outer, nesting } = symbol.source!;
  return [...lineOf(symbol), ...(outer && nesting !== 'static' ? readyIn(outer) : [])];
}

/** How many of the parts within one are sure to run, in their order, before what follows it. */
function certainParts(part: Part): number {
  // The translation may leave out a lock, a qualifier, and a class that is only asked for its name.
  if (('qualifier' in part && part.qualifier) || (part.kind === 'call' && part.target?.kind === 'classLiteral'))
    return 0;
  switch (part.kind) {
    case 'binary':
      return part.operator === '&&' || part.operator === '||' ? 1 : Infinity;
    case 'if':
    case 'while':
    case 'conditional':
      return 1;
    case 'do':
    case 'for':
    case 'forEach':
    case 'labeled':
    case 'switch':
    case 'synchronized':
    case 'try':
    case 'lambda':
      return 0;
    default:
      return Infinity;
  }
}

/** In the order in which they run, where that matters to `certainParts`. */
function innerParts(part: Part): Part[] {
  if (part.kind === 'if' || part.kind === 'conditional')
    return [part.test, part.then, ...(part.otherwise ? [part.otherwise] : [])];
  if (part.kind === 'while') return [part.test, part.body];
  if (part.kind === 'binary') return [part.left, part.right];
  if (part.kind === 'call')
    return [...(part.qualifier ? [part.qualifier] : []), ...(part.target ? [part.target] : []), ...part.args];
  if (part.kind === 'assign') return classUsedBy(part) ? [part.value] : [part.target, part.value];
  // The value that is switched on shows that the class of these constants is ready.
  if (part.kind === 'case') return [...(part.guard ? [part.guard] : []), ...part.body];
  if (part.kind === 'routine') return [...(part.delegation ? [part.delegation] : []), ...part.body];
  return partsOf(part);
}

/** Without those that an earlier use in the same routine, or the class of the routine, makes needless. */
export function classUsesIn(member: Routine): ClassUse[] {
  const uses: ClassUse[] = [];
  // Tags decide which of a page's scripts run.
  const learns = member.symbol.source!.nesting !== 'page';
  const visit = (part: Part, routine: Routine, ready: Set<ClassSymbol>): void => {
    const use = (): void => {
      const symbol = classUsedBy(part);
      if (!symbol?.source || symbol.source.nesting === 'page' || ready.has(symbol)) return;
      uses.push({ part: part as Expression, routine, symbol });
      if (learns) for (const each of lineOf(symbol)) ready.add(each);
    };
    const isFirst = part.kind === 'new' || part.kind === 'intrinsic';
    if (isFirst) use();
    // Another thread may run it before the initializer has ended.
    const isTask =
      part.kind === 'routine' &&
      member.role === 'initializer' &&
      member.isStatic &&
      !!part.method &&
      takesPromises(part.method);
    if (isTask) ready.clear();
    const certain = certainParts(part);
    for (const [index, inner] of innerParts(part).entries())
      visit(inner, part.kind === 'routine' ? part : routine, index < certain ? ready : new Set(ready));
    if (!isFirst) use();
  };
  visit(member, member, new Set(readyIn(member.symbol)));
  return uses;
}
