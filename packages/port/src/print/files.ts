/** A file for each top-level class. */
import { topOf } from '../analyse/inventory.js';
import { classContext, hasValue, lowerClass, lowerJavaName } from '../lower/classes.js';
import type { Shared } from '../lower/context.js';
import type { ClassSymbol } from '../model/symbols.js';
import { ancestors } from '../model/types.js';
import { exportsOf, Module, pathOf } from './module.js';
import { comments, withTrivia } from './text.js';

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

function reexport(symbol: ClassSymbol, local: string, name: string, from = ''): string {
  return `export ${hasValue(symbol) ? '' : 'type '}{ ${local}${local === name ? '' : ` as ${name}`} }${from && ` from '${from}'`};\n`;
}

export interface Printed {
  /** Unformatted text, by `pathOf`. */
  readonly files: Map<string, string>;
  readonly dependencies: ReadonlySet<ClassSymbol>;
}

/** @param tops one class, or the classes of an import cycle that must share a module, which is the first one's */
export function printModule(tops: readonly ClassSymbol[], lowering: Lowering, headers: Headers): Printed {
  const [home] = tops;
  const module = new Module(tops, pathOf(home));
  const shared = { ...lowering, module };
  const files = new Map<string, string>();
  const names = new Map(tops.flatMap((top) => [...exportsOf(top)]));
  const classes = inDefinitionOrder([...names.keys()]).map((symbol) => {
    const local = module.nameOf(symbol);
    const isPlain = local === names.get(symbol) || topOf(symbol) !== home;
    const text = withTrivia(
      symbol.source!.node.trivia,
      lowerClass(classContext(symbol, shared), isPlain ? 'export ' : '').trimEnd(),
    );
    // The container names the class that a file is named for.
    return (
      text +
      (symbol === home && isPlain ? '' : lowerJavaName(symbol, shared)) +
      (isPlain ? '' : reexport(symbol, local, names.get(symbol)!))
    );
  });
  const why =
    tops.length > 1
      ? `// ${tops.map(({ name }) => name).join(', ')} share this module: they import and extend each other.\n\n`
      : '';
  const { before, after } = headers.get(home) ?? {};
  files.set(
    pathOf(home),
    `${comments(before)}${module.imports().join('\n')}\n\n${why}${classes.join('\n')}${comments(after)}`,
  );

  for (const top of tops.slice(1)) {
    const from = new Module([], pathOf(top)).specifier(pathOf(home));
    files.set(
      pathOf(top),
      [...exportsOf(top)].map(([symbol, name]) => reexport(symbol, module.nameOf(symbol), name, from)).join(''),
    );
  }
  return { files, dependencies: module.dependencies };
}
