/** Adds to the resolved tree what JavaScript needs in order to mean what the Java did, or notes where it cannot. */
import type { ClassSymbol, Field, Method } from '../model/symbols.js';
import type { Part } from '../model/tree.js';
import { alignVarargs, findWholeVarargs, noteArrayTypes } from './arrays.js';
import { tellBoxesApart } from './boxes.js';
import { checkCatches } from './catches.js';
import { type Note, partsIn } from './flows.js';
import { checkClones, findInspected, nameLocalClasses } from './identity.js';
import { breakSpins } from './spinning.js';

export interface Checks {
  /** The classes of whose instances code may ask for the class. It matters to an anonymous one. */
  readonly inspected: ReadonlySet<ClassSymbol>;
  /** The classes that are `Cloneable` though the superclass that does the cloning is not. */
  readonly cloneable: ReadonlySet<ClassSymbol>;
  /** The methods to which an array that is given for `...` must arrive as it is, and not as a copy. */
  readonly takingWhole: ReadonlySet<Method>;
  /** The fields with which all that is done is `++` and `--`. */
  readonly counters: ReadonlySet<Field>;
  /** The types for which code catches the failure of a cast. */
  readonly castExactly: ReadonlySet<ClassSymbol>;
}

/** Such a field, as that which hands out identifiers, can be cut to 32 bits where it is read. */
function findCounters(parts: readonly Part[]): Set<Field> {
  const counted = new Set<Part>(
    parts.flatMap((part) => (part.kind === 'assign' && /^(\+\+|--)$/.test(part.operator) ? [part.target] : [])),
  );
  const uses = parts.filter((part) => part.kind === 'field').filter(({ field }) => field.access === 'private');
  const counters = new Set(uses.map(({ field }) => field));
  for (const use of uses) if (!counted.has(use)) counters.delete(use.field);
  return counters;
}

/** It needs the families of methods. */
export function keepMeaning(classes: readonly ClassSymbol[], note: Note): Checks {
  nameLocalClasses(classes);
  const cloneable = checkClones(classes);
  alignVarargs(classes.flatMap(({ methods }) => methods));
  const parts = partsIn(classes);
  const inspected = findInspected(classes, parts);
  const takingWhole = findWholeVarargs(parts);
  const counters = findCounters(parts);
  breakSpins(parts);
  // These three put parts within new ones, so each lists them afresh.
  tellBoxesApart(parts, note);
  noteArrayTypes(partsIn(classes));
  const castExactly = checkCatches(partsIn(classes), note);
  return { inspected, cloneable, takingWhole, counters, castExactly };
}
