import { readFileSync } from 'node:fs';
import { sourceFileOf } from '@nodelet/java/internal/lang';
import {
  type Awaitable,
  HttpSessionAttributeListener,
  HttpSessionIdListener,
  HttpSessionListener,
  ServletContextAttributeListener,
  ServletContextListener,
  ServletRequestAttributeListener,
  ServletRequestListener,
} from '@nodelet/servlet-api';
import { inTurn, orElse } from '@nodelet/servlet-api/internal/awaitable';

const ATTRIBUTE_KINDS = [
  ServletContextAttributeListener,
  ServletRequestAttributeListener,
  HttpSessionAttributeListener,
];

/**
 * The three kinds of attribute listener have the same methods, and `implements` leaves no trace at run time. So a class
 * is taken at its `static interfaces`, or else at the kinds that its source file names, or else as all three.
 */
function attributeKindsOf(type: object): readonly unknown[] {
  const { interfaces } = type as { interfaces?: readonly unknown[] };
  if (interfaces) return interfaces;
  const file = sourceFileOf(type);
  const source = file === null ? '' : readFileSync(file, 'latin1').replaceAll('\0', '');
  const named = ATTRIBUTE_KINDS.filter((kind) => source.includes(kind.name.slice(kind.name.lastIndexOf('.') + 1)));
  if (named.length > 0) return named;
  const parent = Object.getPrototypeOf(type) as object;
  return parent === Function.prototype ? ATTRIBUTE_KINDS : attributeKindsOf(parent);
}

/** An application's listeners by kind, each in the order of declaration. */
export class Listeners {
  readonly context: ServletContextListener[] = [];
  readonly contextAttribute: ServletContextAttributeListener[] = [];
  readonly request: ServletRequestListener[] = [];
  readonly requestAttribute: ServletRequestAttributeListener[] = [];
  readonly session: HttpSessionListener[] = [];
  readonly sessionAttribute: HttpSessionAttributeListener[] = [];
  readonly sessionId: HttpSessionIdListener[] = [];
  readonly #onError: (error: unknown) => void;

  constructor(onError: (error: unknown) => void) {
    this.#onError = onError;
  }

  /** False if it has no listener's method. */
  add(listener: object): boolean {
    const kinds = listener instanceof ServletContextAttributeListener ? attributeKindsOf(listener.constructor) : [];
    const lists: [object[], boolean][] = [
      [this.context, listener instanceof ServletContextListener],
      [this.request, listener instanceof ServletRequestListener],
      [this.session, listener instanceof HttpSessionListener],
      [this.sessionId, listener instanceof HttpSessionIdListener],
      [this.contextAttribute, kinds.includes(ServletContextAttributeListener)],
      [this.requestAttribute, kinds.includes(ServletRequestAttributeListener)],
      [this.sessionAttribute, kinds.includes(HttpSessionAttributeListener)],
    ];
    for (const [list, belongs] of lists) if (belongs) list.push(listener);
    return lists.some(([, belongs]) => belongs);
  }

  /** Tells each in turn. A failure is logged, and does not stop the rest. */
  notify<T>(listeners: readonly T[], tell: (listener: T) => unknown): Awaitable {
    if (listeners.length > 0) return inTurn(listeners, (listener) => orElse(() => tell(listener), this.#onError));
  }
}
