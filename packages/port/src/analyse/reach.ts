import { type Routine, routinesOf, walk } from '../model/tree.js';

/** Whether running a routine may run one that could not be translated. */
export function reachesStub(start: Routine): boolean {
  const seen = new Set<Routine | undefined>([start]);
  for (const routine of seen) {
    if (routine?.failure) return true;
    for (const part of routine ? walk(routine) : []) {
      if (part.kind === 'call') for (const method of part.method.family?.methods ?? []) seen.add(method.routine);
      else if (part.kind === 'field') seen.add(part.field.initializer);
      else if (part.kind === 'new') {
        if (part.symbol.source?.failure) return true;
        const anonymous = part.body ? routinesOf(part.body) : [];
        for (const each of [part.method?.routine, ...(part.symbol.source?.initializers ?? []), ...anonymous])
          seen.add(each);
      }
    }
  }
  return false;
}
