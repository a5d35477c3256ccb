import type { int, long } from '../core/primitives.js';
import { type Fields, type TemporalAccessor, UnsupportedTemporalTypeException } from './fields.js';
import { epochDayIn, type TemporalField } from './units.js';

/** A field that is worked out from a date, such as the number of its week. */
export class DateField implements TemporalField {
  /** @param steps for a field that can be set: the days that one more of it is, and its greatest value */
  constructor(
    private readonly name: string,
    private readonly read: (epochDay: number, date: Required<Fields>) => number,
    readonly steps?: [days: int, most: int],
  ) {}

  isSupportedBy(source: TemporalAccessor): boolean {
    return epochDayIn(source.toFields()) !== undefined;
  }

  getFrom(source: TemporalAccessor): long {
    if (!this.isSupportedBy(source)) throw new UnsupportedTemporalTypeException(`Unsupported field: ${this.name}`);
    const fields = source.toFields();
    return this.read(epochDayIn(fields)!, fields as Required<Fields>);
  }

  toString(): string {
    return this.name;
  }
}
