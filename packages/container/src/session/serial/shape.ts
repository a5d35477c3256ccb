import { getJavaName } from '@nodelet/java/internal/lang';
import type { Hooks } from './format.js';
import { JDK_KINDS } from './jdk-kinds.js';
import type { Constructor, Kind } from './kind.js';
import { SCRIPT_KINDS } from './script-kinds.js';
import { TOOL_KINDS } from './tool-kinds.js';

const KINDS = [...SCRIPT_KINDS, ...JDK_KINDS, ...TOOL_KINDS];
const KIND_BY_PROTOTYPE = new Map(KINDS.map((kind) => [kind.type.prototype, kind]));
export const KIND_BY_NAME = new Map(KINDS.map((kind) => [kind.name, kind]));

/** How the objects with one prototype are stored. */
export interface Shape {
  /** Null for a plain object and for a built-in type itself. */
  readonly type: Constructor | null;
  readonly kind: Kind | null;
  /** The prototypes of its classes below the built-in type, from the top down. */
  readonly levels: readonly Hooks[];
  readonly transient: ReadonlySet<unknown>;
  /** It is made by its constructor, and reads and writes all its state itself. */
  readonly isExternal: boolean;
  /** Why its state cannot be reached. */
  readonly obstacle: string | null;
  /** The obstacle is one that the author of the class can remove. */
  readonly isPrivate: boolean;
}

const shapes = new WeakMap<object, Shape>();

/**
 * A private member of an instance, which nothing outside the class can read or create. Only its source shows it; in a
 * class with decorators, as the compiler's stand-in.
 */
function privateMemberIn(source: string): string | null {
  const statics = new Set(source.match(/(?<=\bstatic\s+(?:(?:async|get|set)\s+|\*\s*)*)#[\p{ID_Continue}$]+/gu));
  const used = new Set(source.match(/(?<=\.)#[\p{ID_Continue}$]+/gu));
  const declared = source.match(/(?<=[\s;{}*])#[\p{ID_Continue}$]+(?=\s*[=;(}\n])/gu) ?? [];
  const lowered = /__privateAdd\(this, _?([\w$]+)/.exec(source);
  return declared.find((name) => used.has(name) && !statics.has(name)) ?? (lowered && `#${lowered[1]}`);
}

function foreignIn(level: object): string | null {
  if (!Object.hasOwn(level, 'constructor')) return 'an object whose prototype is not that of a class';
  const isNative = /\{ \[native code\] \}$/.test(Function.prototype.toString.call(level.constructor));
  return isNative ? `a ${level.constructor.name}, whose state is inside the engine` : null;
}

function privacyIn({ constructor }: object): string | null {
  const member = privateMemberIn(Function.prototype.toString.call(constructor));
  return (
    member &&
    `an instance of ${getJavaName(constructor)}, whose member ${member} is out of reach. Declare it without the #, or give the class writeExternal and readExternal`
  );
}

function analyse(prototype: object): Shape {
  const levels: object[] = [];
  let above: object | null = prototype;
  while (above !== null && above !== Object.prototype && !KIND_BY_PROTOTYPE.has(above)) {
    levels.unshift(above);
    above = Object.getPrototypeOf(above) as object | null;
  }
  const { writeExternal, readExternal } = prototype as Hooks;
  const isExternal = typeof writeExternal === 'function' && typeof readExternal === 'function';
  const kind = isExternal ? null : (KIND_BY_PROTOTYPE.get(above!) ?? null);
  const type = levels.length === 0 ? null : (prototype.constructor as Constructor);
  const sealed = type && kind?.create ? `an instance of ${getJavaName(type)}, which extends ${kind.name}` : null;
  const foreign = sealed ?? levels.map(foreignIn).findLast(Boolean);
  return {
    type,
    kind,
    levels,
    isExternal,
    transient: new Set(levels.flatMap((level) => (level.constructor as { transient?: unknown })?.transient ?? [])),
    obstacle: isExternal ? null : (foreign ?? levels.map(privacyIn).findLast(Boolean) ?? null),
    isPrivate: !foreign,
  };
}

export function shapeOf(prototype: object): Shape {
  let shape = shapes.get(prototype);
  if (!shape) shapes.set(prototype, (shape = analyse(prototype)));
  return shape;
}
