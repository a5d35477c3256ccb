/** Where Java 17 (CLDR 39) differs from the newer locale data in Node, for the common locales. */
type Corrections = Record<string, string | string[] | undefined>;

/** By language, then by whole tag. A list is written as one string, parted by `|`. */
const CORRECTIONS: Record<string, Corrections | undefined> = {};

export function correct<T extends Record<string, string | string[]>>(tag: string, data: T): T {
  const fixes = CORRECTIONS[tag] ?? {};
  return Object.fromEntries(Object.entries(data).map(([field, value]) => [field, fixes[field] ?? value])) as T;
}
