import { decapitalize } from '@nodelet/support/beans';

type PropertyName<K> = K extends `${'get' | 'is'}${infer Name}` ? Uncapitalize<Name> : never;

/** The getters of `T` that need no argument, as properties: `req.method` for `req.getMethod()`. */
export type GetterProperties<T> = {
  [K in keyof T as T[K] extends () => unknown ? PropertyName<K> : never]: T[K] extends () => infer R ? R : never;
};

type Methods = Record<string, ((value?: unknown) => unknown) | undefined>;

const assigning = new WeakSet<object>();

/**
 * Gives a class the properties of `GetterProperties`. Assigning to one calls the setter. Where there is none, or the
 * setter itself assigns, the subclass means a field of its own, and gets one.
 */
export function exposeGetters(type: { prototype: object }, except?: string): void {
  for (const [getter, { value }] of Object.entries(Object.getOwnPropertyDescriptors(type.prototype))) {
    const suffix = /^(?:get|is)([A-Z].*)$/.exec(getter)?.[1];
    if (!suffix || getter === except || typeof value !== 'function' || (value as () => unknown).length > 0) continue;
    const name = decapitalize(suffix);
    Object.defineProperty(type.prototype, name, {
      configurable: true,
      get(this: Methods) {
        return this[getter]!();
      },
      set(this: Methods, assigned: unknown) {
        const setter = this[`set${suffix}`];
        if (!setter || assigning.has(this)) {
          Object.defineProperty(this, name, { value: assigned, writable: true, enumerable: true, configurable: true });
          return;
        }
        assigning.add(this);
        try {
          setter.call(this, assigned);
        } finally {
          assigning.delete(this);
        }
      },
    });
  }
}
