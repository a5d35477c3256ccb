/**
 * `clone` of a collection that an application may have extended. As in Java, the subclass's constructor does not run,
 * and its fields are copied.
 */
export function copyThrough<T extends object>(base: new (source: T) => object, source: T): T {
  const copy = Reflect.construct(base, [source], source.constructor) as T;
  for (const key of Object.keys(source) as (keyof T)[]) if (!Object.hasOwn(copy, key)) copy[key] = source[key];
  return copy;
}
