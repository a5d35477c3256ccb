/** The modules of all the classes. */
import { components, tangledClasses } from '../analyse/cycles.js';
import { throwing } from '../lower/methods.js';
import type { ClassSymbol } from '../model/symbols.js';
import type { Progress } from '../project/progress.js';
import type { JavaFile } from '../resolve/sources.js';
import { attempt } from '../resolve/classes.js';
import type { Untranslatable } from '../syntax/node.js';
import { type Lowering, type Printed, printModule } from './files.js';
import { exportsOf, Module, pathOf } from './module.js';

/** For a class that fails as a whole: what its importers need in order to load. */
function printStandIn(top: ClassSymbol, failure: Untranslatable): string {
  const module = new Module([], pathOf(top));
  const classes = [...exportsOf(top).values()].map(
    (name) => `export class ${name} {\nconstructor() {\n${throwing(failure, { module })}}\n}\n`,
  );
  return `${module.imports().join('\n')}\n\n// TODO: ${failure.advice}\n${classes.join('\n')}`;
}

/** Unformatted text, by `pathOf`. */
export function printModules(
  tops: readonly ClassSymbol[],
  files: readonly JavaFile[],
  lowering: Lowering,
  progress: Progress,
): Map<string, string> {
  const headers = new Map(files.flatMap((file) => file.classes.slice(0, 1).map((symbol) => [symbol, file] as const)));
  const printed = new Map<ClassSymbol, Printed>();
  const print = (group: ClassSymbol[], mayLoadLater: Lowering['mayLoadLater']): void => {
    const [home, ...others] = group;
    const failure = attempt(home.source!.node, () =>
      printed.set(home, printModule(group, { ...lowering, mayLoadLater }, headers)),
    );
    if (!failure) return others.forEach((other) => printed.delete(other));
    home.source!.failure = failure;
    printed.set(home, { files: new Map([[pathOf(home), printStandIn(home, failure)]]), dependencies: new Set() });
  };
  // Only printing tells what each module imports. Those that turn out to be troubled by a cycle are printed again.
  const usedInLoading = new Map<ClassSymbol, ClassSymbol[]>(tops.map((top) => [top, []]));
  for (const [top, used] of usedInLoading) {
    print([top], (other) => {
      used.push(other);
      return false;
    });
    progress.step('lower', tops.length);
  }
  const component = components(new Map([...printed].map(([top, { dependencies }]) => [top, dependencies])));
  const inCycleWith = (top: ClassSymbol) => (other: ClassSymbol) => component.get(other) === component.get(top);
  for (const top of tops) if (usedInLoading.get(top)!.some(inCycleWith(top))) print([top], inCycleWith(top));
  for (const group of tangledClasses(component)) print(group, inCycleWith(group[0]));
  return new Map([...printed.values()].flatMap((each) => [...each.files]));
}
