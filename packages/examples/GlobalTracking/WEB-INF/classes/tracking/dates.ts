import { checkText, Refusal } from '@nodelet/examples/common';
import { SC_BAD_REQUEST } from '@nodelet/servlet-api';

const YEAR_FIRST = /^(\d{4})-(\d\d)-(\d\d)$/;
const YEAR_LAST = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})$/;

function exists(year: number, month: number, day: number): boolean {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

/** A date is kept as it was written, so there is no need to guess whether 01-02-2008 is in January. */
export function checkDate(value: string): string {
  const text = checkText('date', value, 40);
  const [, year, month, day] = (YEAR_FIRST.exec(text) ?? []).map(Number);
  const [, first, second, lastYear] = (YEAR_LAST.exec(text) ?? []).map(Number);
  if (exists(year, month, day) || exists(lastYear, first, second) || exists(lastYear, second, first)) return text;
  throw new Refusal(SC_BAD_REQUEST, `date "${text}" is not a date. Write it as 2007-12-24 or 12-24-2007.`);
}

export function today(): string {
  return new Date().toISOString().slice(0, 10);
}
