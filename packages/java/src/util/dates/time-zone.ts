import { lazy } from '../../core/lazy.js';
import { setJavaPackage } from '../../core/class.js';
import type { int, long } from '../../core/primitives.js';
import { tagOf } from '../../locales/locale-data.js';
import type { ZoneId } from '../../time/zone.js';
import { Locale } from '../locales/locale.js';
import {
  daylightSavingAt,
  fixedRules,
  HOUR,
  namedRules,
  offsetText,
  seasons,
  zoneName,
  type ZoneRules,
} from './zone-rules.js';

/** Zones that Java keeps at a fixed offset, in hours, where `Intl` maps them to cities. */
const FIXED = new Map([
  ['EST', -5],
  ['MST', -7],
  ['HST', -10],
]);

const zones = lazy<typeof import('../../time/zone.js')>('time/zone.js');

const rulesByZone = new WeakMap<TimeZone, ZoneRules>();

export function rulesOf(zone: TimeZone): ZoneRules {
  return rulesByZone.get(zone)!;
}

export class TimeZone {
  static readonly SHORT: int = 0;
  static readonly LONG: int = 1;

  static #default: TimeZone | null = null;
  static #system: { readonly variable: string | undefined; readonly zone: TimeZone } | undefined;

  readonly #id: string;

  private constructor(id: string, rules: ZoneRules) {
    this.#id = id;
    rulesByZone.set(this, rules);
  }

  /** As in Java, an unknown ID gives GMT. */
  static getTimeZone(zone: string | ZoneId): TimeZone {
    const id =
      typeof zone === 'string'
        ? zone
        : zone
            .getId()
            .replace(/^(UTC?)?(?=[+-])/, 'GMT')
            .replace(/^Z$/, 'UTC');
    const [, sign, hours, minutes = 0] = /^GMT([+-])(\d\d?)(?::?(\d\d))?$/.exec(id) ?? [];
    if (sign && +hours < 24 && +minutes < 60) {
      const offset = Number(`${sign}1`) * (+hours * 60 + +minutes) * 60_000 + 0;
      return new TimeZone(`GMT${sign}${offsetText(offset, ':').slice(1)}`, fixedRules(offset));
    }
    const rules = FIXED.has(id) ? fixedRules(FIXED.get(id)! * HOUR) : namedRules(id);
    return rules ? new TimeZone(id, rules) : TimeZone.getTimeZone('GMT');
  }

  static getDefault(): TimeZone {
    if (TimeZone.#default) return TimeZone.#default;
    const variable = process.env.TZ;
    if (!TimeZone.#system || TimeZone.#system.variable !== variable) {
      const id = variable && namedRules(variable) ? variable : new Intl.DateTimeFormat().resolvedOptions().timeZone;
      TimeZone.#system = { variable, zone: TimeZone.getTimeZone(id ?? 'GMT') };
    }
    return TimeZone.#system.zone;
  }

  /** For the whole process, as in Java. JavaScript's own `Date` methods do not follow it. */
  static setDefault(zone: TimeZone | null): void {
    TimeZone.#default = zone;
  }

  static getAvailableIDs(): string[] {
    return [...new Set([...Intl.supportedValuesOf('timeZone'), 'GMT', 'UTC'])].sort();
  }

  getID(): string {
    return this.#id;
  }

  toZoneId(): ZoneId {
    const { name } = rulesOf(this);
    const isAbbreviation = name !== null && /^(?!UTC|GMT)[A-Z]{3}$/.test(name);
    const id = isAbbreviation ? new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone : this.#id;
    return zones().ZoneId.of(FIXED.has(id) ? offsetText(this.getRawOffset(), ':') : id);
  }

  getOffset(millis: long): int {
    return rulesOf(this).offsetAt(millis);
  }

  getRawOffset(): int {
    return this.getOffset(seasons(rulesOf(this), Date.now())[0]);
  }

  getDSTSavings(): int {
    return this.getOffset(seasons(rulesOf(this), Date.now())[1]) - this.getRawOffset();
  }

  useDaylightTime(): boolean {
    return this.getDSTSavings() !== 0;
  }

  inDaylightTime(date: Date): boolean {
    return daylightSavingAt(rulesOf(this), date.getTime()) !== 0;
  }

  getDisplayName(locale?: Locale): string;
  getDisplayName(isDaylight: boolean, style: int, locale?: Locale): string;
  getDisplayName(
    first?: Locale | boolean,
    style = TimeZone.LONG,
    locale = first instanceof Locale ? first : Locale.getDefault(),
  ): string {
    const { name } = rulesOf(this);
    return name === null ? this.#id : zoneName(name, tagOf(locale), style === TimeZone.LONG, first === true);
  }

  equals(other: unknown): boolean {
    return other instanceof TimeZone && other.#id === this.#id;
  }

  hashCode(): int {
    return this.getRawOffset();
  }

  toString(): string {
    return this.#id;
  }
}
setJavaPackage('java.util', { TimeZone });
