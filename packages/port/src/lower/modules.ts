/** The modules of all the classes. */
import { components, tangledClasses } from '../analyse/cycles.js';
import { exportsOf } from '../analyse/exports.js';
import type { ClassSymbol } from '../model/symbols.js';
import * as ts from '../output/build.js';
import type { JavaFile } from '../resolve/sources.js';
import { attempt } from '../resolve/classes.js';
import type { Untranslatable } from '../syntax/node.js';
import { type Lowering, type Lowered, lowerModule } from './files.js';
import { throwing } from './methods.js';
import { Module, pathOf } from './module.js';

/** For a class that fails as a whole: what its importers need in order to load. */
function standIn(top: ClassSymbol, failure: Untranslatable): ts.Statement[] {
  const module = new Module([], pathOf(top));
  const members = [ts.method([], 'constructor', { parameters: [] }, [throwing(failure, { module })])];
  const classes = [...exportsOf(top).values()].flatMap((name): ts.Statement[] => [
    { kind: 'class', name, isExported: true, members },
    ts.BLANK,
  ]);
  return [...module.imports(), ts.BLANK, ts.remark(`TODO: ${failure.advice}`), ...classes];
}

/** By `pathOf`. */
export function lowerModules(
  tops: readonly ClassSymbol[],
  files: readonly JavaFile[],
  lowering: Lowering,
  onClass: () => void,
): Map<string, ts.Statement[]> {
  const headers = new Map(files.flatMap((file) => file.classes.slice(0, 1).map((symbol) => [symbol, file] as const)));
  const lowered = new Map<ClassSymbol, Lowered>();
  const lower = (group: ClassSymbol[], mayLoadLater: Lowering['mayLoadLater']): void => {
    const [home, ...others] = group;
    const failure = attempt(home.source!.node, () =>
      lowered.set(home, lowerModule(group, { ...lowering, mayLoadLater }, headers)),
    );
    if (!failure) return others.forEach((other) => lowered.delete(other));
    home.source!.failure = failure;
    lowered.set(home, { files: new Map([[pathOf(home), standIn(home, failure)]]), dependencies: new Set() });
  };
  // Only lowering tells what each module imports. Those that turn out to be troubled by a cycle are lowered again.
  const usedInLoading = new Map<ClassSymbol, ClassSymbol[]>(tops.map((top) => [top, []]));
  for (const [top, used] of usedInLoading) {
    lower([top], (other) => {
      used.push(other);
      return false;
    });
    onClass();
  }
  const component = components(new Map([...lowered].map(([top, { dependencies }]) => [top, dependencies])));
  const inCycleWith = (top: ClassSymbol) => (other: ClassSymbol) => component.get(other) === component.get(top);
  for (const top of tops) if (usedInLoading.get(top)!.some(inCycleWith(top))) lower([top], inCycleWith(top));
  for (const group of tangledClasses(component)) lower(group, inCycleWith(group[0]));
  return new Map([...lowered.values()].flatMap((each) => [...each.files]));
}
