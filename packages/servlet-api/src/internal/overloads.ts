type Method = (this: object, ...args: unknown[]) => unknown;

const separated = new WeakSet<Method>();

/** The prototypes of `instance` below `base`, most derived first. */
export function* prototypesBelow(instance: object, base: object): Generator<object> {
  let at = Object.getPrototypeOf(instance) as object;
  for (; at !== base && at !== Object.prototype; at = Object.getPrototypeOf(at) as object) yield at;
}

/**
 * Java has `init()` and `init(config)`; JavaScript has one `init`. This makes each override answer only to the form
 * that it declares and pass the other up, so that both forms can be overridden anywhere in one hierarchy.
 */
export function separateInitOverloads(instance: object, base: object): void {
  for (const prototype of prototypesBelow(instance, base)) {
    const declared = Object.getOwnPropertyDescriptor(prototype, 'init')?.value as Method | undefined;
    if (!declared || separated.has(declared)) continue;
    const parent = Object.getPrototypeOf(prototype) as { init: Method };
    const init: Method = function (...args) {
      return ((args[0] !== undefined) === declared.length > 0 ? declared : parent.init).apply(this, args);
    };
    separated.add(init);
    Object.defineProperty(prototype, 'init', { value: init });
  }
}
