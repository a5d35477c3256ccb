import { hashCode } from '../core/values.js';
import { setJavaPackage } from '../core/class.js';
import type { int } from '../core/primitives.js';
import { HashSet } from '../util/collections/hash-set.js';
import type { Locale } from '../util/locales/locale.js';
import type { JSet } from '../util/collections/set.js';
import { rulesOf, TimeZone } from '../util/dates/time-zone.js';
import { fixedRules, namedRules, offsetText, pad, type ZoneRules } from '../util/dates/zone-rules.js';
import { DateTimeException, ZoneRulesException } from './fields.js';
import type { TextStyle } from './units.js';

export class ZoneId {
  readonly #id: string;

  /** `rules` is not Java's: it gives offsets in milliseconds. */
  protected constructor(
    id: string,
    readonly rules: ZoneRules,
  ) {
    this.#id = id;
  }

  static of(id: string): ZoneId {
    if (/^([+-]|.?$)/.test(id)) return ZoneOffset.of(id);
    const [, prefix, signed] = /^(UTC?|GMT)([+-].*)$/.exec(id) ?? [];
    if (prefix) {
      const offset = ZoneOffset.of(signed);
      return new ZoneId(prefix + offset.getId().replace('Z', ''), offset.rules);
    }
    if (!/^[a-z][\w~/.+-]+$/i.test(id))
      throw new DateTimeException(`Invalid ID for region-based ZoneId, invalid format: ${id}`);
    // The three-letter names of `TimeZone` are no zones here, apart from those that IANA has.
    const rules = /^(?!UTC|GMT|UCT|[CEMW]ET|PRC|ROK)[A-Z]{3}$/.test(id) ? null : namedRules(id);
    if (!rules) throw new ZoneRulesException(`Unknown time-zone ID: ${id}`);
    return new ZoneId(id, rules);
  }

  static systemDefault(): ZoneId {
    return new ZoneId(TimeZone.getDefault().getID(), rulesOf(TimeZone.getDefault()));
  }

  static getAvailableZoneIds(): JSet<string> {
    return new HashSet(TimeZone.getAvailableIDs());
  }

  getId(): string {
    return this.#id;
  }

  getDisplayName(style: TextStyle, locale: Locale): string {
    return this.rules.name === null
      ? this.#id
      : TimeZone.getTimeZone(this).getDisplayName(false, style.ordinal() < 2 ? TimeZone.LONG : TimeZone.SHORT, locale);
  }

  equals(other: unknown): boolean {
    return other instanceof ZoneId && other.#id === this.#id;
  }

  hashCode(): int {
    return hashCode(this.#id);
  }

  toString(): string {
    return this.#id;
  }

  toJSON(): string {
    return this.#id;
  }
}

export class ZoneOffset extends ZoneId {
  static readonly UTC = new ZoneOffset(0);

  private constructor(seconds: int) {
    const rest = Math.abs(seconds % 60);
    super(
      seconds === 0 ? 'Z' : offsetText(seconds * 1000, ':') + (rest ? `:${pad(rest, 2)}` : ''),
      fixedRules(seconds * 1000),
    );
  }

  static override of(id: string): ZoneOffset {
    if (id === 'Z') return ZoneOffset.UTC;
    const [, sign, hours, minutes = 0, seconds = 0] =
      /^([+-])(\d\d|\d$)(?::?([0-5]\d)(?::?([0-5]\d))?)?$/.exec(id) ?? [];
    if (!sign) throw new DateTimeException(`Invalid ID for ZoneOffset, invalid format: ${id}`);
    return ZoneOffset.ofTotalSeconds(Number(`${sign}1`) * (+hours * 3600 + +minutes * 60 + +seconds));
  }

  static ofHours(hours: int): ZoneOffset {
    return ZoneOffset.ofHoursMinutes(hours, 0);
  }

  static ofHoursMinutes(hours: int, minutes: int): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(hours * 3600 + minutes * 60);
  }

  static ofTotalSeconds(seconds: int): ZoneOffset {
    if (Math.abs(seconds) > 18 * 3600) throw new DateTimeException('Zone offset not in valid range: -18:00 to +18:00');
    return seconds === 0 ? ZoneOffset.UTC : new ZoneOffset(seconds);
  }

  getTotalSeconds(): int {
    return this.rules.offsetAt(0) / 1000;
  }
}
setJavaPackage('java.time', { ZoneId, ZoneOffset });
