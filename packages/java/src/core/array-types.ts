/** A JavaScript array has no element type. Ported code notes it here, where an array becomes an `Object` and it may show. */

const elementTypes = new WeakMap<object, string>();
const CODES: Record<string, string | undefined> = {
  boolean: 'Z',
  byte: 'B',
  char: 'C',
  double: 'D',
  float: 'F',
  int: 'I',
  long: 'J',
  short: 'S',
};

/** @param element as in `double`, `int[]` or `java.lang.String`. The first that is given stays, as it is the narrowest. */
export function holding<T extends object | null>(element: string, array: T): T {
  if (array === null || elementTypes.has(array)) return array;
  elementTypes.set(array, element);
  // A row of objects may be of a narrower type than its table says.
  const isExact = element.endsWith('[]') && element !== 'java.lang.Object[]';
  if (isExact) for (const row of array as (object | null)[]) holding(element.slice(0, -2), row);
  return array;
}

export function heldBy(array: object): string | undefined {
  return elementTypes.get(array);
}

function codeOf(type: string): string {
  return type.endsWith('[]') ? `[${codeOf(type.slice(0, -2))}` : (CODES[type] ?? `L${type};`);
}

/** As `Class.getName` gives it. */
export function arrayClassName(array: unknown[] | Uint8Array): string {
  if (array instanceof Uint8Array) return '[B';
  const isText = array.length > 0 && array.every((element) => typeof element === 'string');
  return `[${codeOf(heldBy(array) ?? (isText ? 'java.lang.String' : 'java.lang.Object'))}`;
}

/** `int[]` for `[I`. The name of any other class stays as it is. */
export function typeNameOf(className: string): string {
  if (!className.startsWith('[')) return className;
  const code = className.slice(1);
  const element = code.startsWith('L') ? code.slice(1, -1) : Object.keys(CODES).find((name) => CODES[name] === code);
  return `${element ?? typeNameOf(code)}[]`;
}
