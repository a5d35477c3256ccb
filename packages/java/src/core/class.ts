/** A class whose instances are `T`, whatever its constructor takes. */
export type Class<T = object> = abstract new (...args: never[]) => T;

/** Finds an application's classes and modules. Each application has its own, with its own module instances. */
export interface ClassLoader {
  /**
   * The class of a Java name (`com.acme.Foo`) or of a package export (`package#Export`).
   * @throws ClassNotFoundException naming the paths tried
   */
  loadClass(name: string): Promise<Class>;
  /** Imports a module as the file `importer` (an absolute path in the application) would. */
  importModule(specifier: string, importer: string): Promise<Record<string, unknown>>;
}

const javaNames = new WeakMap<object, string>();

/** Gives a class its qualified Java name. The first name given stays. */
export function setJavaName(type: object, name: string): void {
  if (!javaNames.has(type)) javaNames.set(type, name);
}

/** The qualified Java name of a class, or its JavaScript name if it has none. */
export function getJavaName(type: { readonly name: string }): string {
  return javaNames.get(type) ?? type.name;
}

/** Names each of `classes` as a member of a Java package. */
export function setJavaPackage(packageName: string, classes: Record<string, object>): void {
  for (const [name, type] of Object.entries(classes)) setJavaName(type, `${packageName}.${name}`);
}

/** The run-time side of a Java interface: the right operand of `instanceof`. */
export interface JavaInterface<T> {
  readonly name: string;
  [Symbol.hasInstance](value: unknown): value is T;
}

/** An interface that any object with at least one of `methods` implements. */
export function javaInterface<T>(name: string, ...methods: (keyof T & string)[]): JavaInterface<T> {
  return {
    name,
    [Symbol.hasInstance]: (value: unknown): value is T =>
      typeof value === 'object' &&
      value !== null &&
      methods.some((method) => typeof (value as T)[method] === 'function'),
  };
}

const sourceFiles = new WeakMap<object, string>();

/** Records where a class was loaded from. The first file given stays. */
export function setSourceFile(type: object, file: string): void {
  if (!sourceFiles.has(type)) sourceFiles.set(type, file);
}

/** The path of the file that exports an application's class; null for a class that the container did not load. */
export function sourceFileOf(type: object): string | null {
  return sourceFiles.get(type) ?? null;
}
