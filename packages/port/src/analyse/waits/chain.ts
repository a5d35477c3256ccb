/** Why something waits: the calls from it down to what blocks. */
import type { Method } from '../../model/symbols.js';
import type { Routine } from '../../model/tree.js';
import type { Node } from '../../syntax/node.js';

export enum Level {
  /** It dispatches a request. Whoever cannot wait may drop the promise, as the container still waits for it. */
  Dispatches = 1,
  Blocks,
}

export interface Cause {
  readonly level: Level;
  readonly name: string;
  /** Where in it the wait is, and for what. The library's method at the end has neither. */
  readonly at?: Node;
  readonly next?: Cause;
}

export const nameOfMethod = ({ owner, name }: Method): string => `${owner.name}.${name}`;

export function nameOf({ role, symbol, method, field, isStatic }: Routine): string {
  let owner = symbol;
  while (owner.source!.nesting === 'anonymous') owner = owner.source!.outer!;
  const name = owner.source!.nesting === 'page' ? 'the page' : owner.name;
  if (role === 'lambda') return `a lambda in ${name}`;
  if (role === 'constructor') return `new ${name}`;
  if (role === 'initializer')
    return field
      ? `the initializer of ${field.name} in ${name}`
      : `${isStatic ? 'a static' : 'an'} initializer of ${name}`;
  return owner === symbol && name === owner.name ? `${name}.${method!.name}` : `${method!.name} in ${name}`;
}

/** Such as `Dao.find (Dao.java:12) -> Thread.sleep`. */
export function chainOf(first: Cause): string {
  const steps = [];
  for (let cause: Cause | undefined = first; cause; cause = cause.next) {
    const place = cause.at?.location;
    steps.push(
      place ? `${cause.name} (${place.file.slice(place.file.lastIndexOf('/') + 1)}:${place.line})` : cause.name,
    );
  }
  return steps.join(' -> ');
}
