/** How long a response may be cached. */
export interface Lifetime {
  /** It counts from the last modification, and not from the request. */
  readonly fromModification: boolean;
  readonly months: number;
  readonly seconds: number;
}

const MONTHS: Record<string, number> = { year: 12, month: 1 };
const SECONDS: Record<string, number> = { week: 604_800, day: 86_400, hour: 3600, minute: 60, second: 1 };

/** Reads `access plus 1 month 2 days`, `modification 5 hours`, `A3600` or `M60`; null if it is none of these forms. */
export function parseLifetime(text: string): Lifetime | null {
  const phrase = text
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(
      /^([am])(\d+)$/,
      (_, base: string, count: string) => `${base === 'a' ? 'access' : 'modification'} ${count} seconds`,
    );
  const form =
    /^(access|now|modification)(?: plus)?((?: [+-]?\d{1,10} (?:year|month|week|day|hour|minute|second)s?)+)$/.exec(
      phrase,
    );
  if (form === null) return null;
  const terms = [...form[2].matchAll(/ (\S+) (\w+?)s?\b/g)];
  const total = (units: Record<string, number>): number =>
    terms.reduce((sum, [, count, unit]) => sum + Number(count) * (units[unit] ?? 0), 0);
  const lifetime = { fromModification: form[1] === 'modification', months: total(MONTHS), seconds: total(SECONDS) };
  return new Date(endOf(lifetime, Date.now())).getUTCFullYear() <= 9999 ? lifetime : null;
}

/** When a lifetime that begins at `start` ends. A month from 31 January is the last day of February. */
export function endOf({ months, seconds }: Lifetime, start: number): number {
  const date = new Date(start);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months);
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  return date.getTime() + seconds * 1000;
}
