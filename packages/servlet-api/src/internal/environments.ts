/** The `env-entry` values of each running application, by the number that its modules' URLs carry. */
export const environments = new Map<string, ReadonlyMap<string, unknown>>();
