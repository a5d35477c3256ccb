/** The classes that Java has one of, and JavaScript none or many. */
import { type Class, setJavaName } from './class.js';

const arrayClasses = new Map<string, Class>();

/** @param name such as `[I` */
export function arrayClass(name: string): Class {
  if (!arrayClasses.has(name)) {
    arrayClasses.set(name, class {});
    setJavaName(arrayClasses.get(name)!, name);
  }
  return arrayClasses.get(name)!;
}

/** By name and source, as two applications may use one name. */
const firstMade = new Map<string, WeakRef<Class>>();
const originals = new WeakMap<object, Class>();

/** A local or anonymous class, which JavaScript makes anew each time that its code is reached. All count as the first. */
export function localClass(type: { readonly name: string }, name: string): void {
  setJavaName(type, name);
  const key = `${name} ${Function.prototype.toString.call(type)}`;
  const original = firstMade.get(key)?.deref() ?? (type as Class);
  firstMade.set(key, new WeakRef(original));
  originals.set(type, original);
  Object.defineProperty(type, Symbol.hasInstance, { value: isInstance });
}

function isInstance(this: Class, value: unknown): boolean {
  const wanted = originalOf(this);
  for (let at: unknown = value?.constructor; typeof at === 'function'; at = Object.getPrototypeOf(at))
    if (originalOf(at as Class) === wanted) return true;
  return false;
}

export function originalOf(type: Class): Class {
  return originals.get(type) ?? type;
}

/** Without the package, the enclosing classes and the number of a local class. */
export function simpleNameOf(name: string): string {
  return name.replace(/.*(\.|\$\d*)/, '');
}
