/** A file for each top-level class. */
import { exportsOf } from '../analyse/exports.js';
import { topOf } from '../analyse/inventory.js';
import type { ClassSymbol } from '../model/symbols.js';
import { ancestors } from '../model/types.js';
import * as ts from '../output/build.js';
import { classContext, hasValue, lowerClass, lowerJavaName } from './classes.js';
import type { Findings, Shared } from './context.js';
import { Module, pathOf } from './module.js';

export type Lowering = Omit<Shared, 'module'>;

/** The comments of a Java file that belong to no class, such as its licence. */
export type Headers = ReadonlyMap<ClassSymbol, { readonly before: string[]; readonly after: string[] }>;

/** A class after those that it extends. */
export function inDefinitionOrder(symbols: readonly ClassSymbol[]): ClassSymbol[] {
  return [
    ...new Set(
      symbols.flatMap((symbol) =>
        ancestors(symbol)
          .filter((each) => each.kind !== 'interface' || each === symbol)
          .reverse(),
      ),
    ),
  ].filter((each) => symbols.includes(each));
}

function reexport(
  symbol: ClassSymbol,
  local: string,
  alias: string,
  findings: Findings,
  from: string | null = null,
): ts.Statement {
  return { kind: 'export', specifiers: [{ name: local, alias, isType: !hasValue(symbol, findings) }], from };
}

/** @param name what its own file exports it as */
function exported(symbol: ClassSymbol, name: string, home: ClassSymbol, shared: Shared): ts.Statement[] {
  const local = shared.module.nameOf(symbol);
  const isPlain = local === name || topOf(symbol) !== home;
  return [
    ...ts.withTrivia(symbol.source!.node.trivia, lowerClass(classContext(symbol, shared), isPlain)),
    // The container names the class that a file is named for.
    ...(symbol === home && isPlain ? [] : lowerJavaName(symbol, shared)),
    ...(isPlain ? [] : [reexport(symbol, local, name, shared)]),
  ];
}

export interface Lowered {
  /** By `pathOf`. */
  readonly files: Map<string, ts.Statement[]>;
  readonly dependencies: ReadonlySet<ClassSymbol>;
}

/** @param tops one class, or the classes of an import cycle that must share a module, which is the first one's */
export function lowerModule(tops: readonly ClassSymbol[], lowering: Lowering, headers: Headers): Lowered {
  const [home, ...others] = tops;
  const module = new Module(tops, pathOf(home));
  const names = new Map(tops.flatMap((top) => [...exportsOf(top)]));
  const classes = inDefinitionOrder([...names.keys()]).flatMap((symbol) => [
    ts.BLANK,
    ...exported(symbol, names.get(symbol)!, home, { ...lowering, module }),
  ]);
  const why = `${tops.map(({ name }) => name).join(', ')} share this module: they import and extend each other.`;
  const { before, after } = headers.get(home) ?? {};
  const own = [
    ...ts.comments(before),
    ...module.imports(),
    ...(others.length > 0 ? [ts.BLANK, ts.remark(why)] : []),
    ...classes,
    ...ts.comments(after),
  ];
  const files = new Map<string, ts.Statement[]>([[pathOf(home), own]]);
  for (const top of others) {
    const from = new Module([], pathOf(top)).specifier(pathOf(home));
    files.set(
      pathOf(top),
      [...exportsOf(top)].map(([symbol, name]) => reexport(symbol, module.nameOf(symbol), name, lowering, from)),
    );
  }
  return { files, dependencies: module.dependencies };
}
