/** What each running application has below `java:comp/env`, by the number that its modules' URLs carry. */
export const environments = new Map<string, ReadonlyMap<string, unknown>>();

/** A name as it is kept there. */
export const withinEnvironment = (name: string): string => name.replace(/^java:\/*comp\/+env\/+/, '');
