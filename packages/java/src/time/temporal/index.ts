export { type TemporalAccessor, UnsupportedTemporalTypeException } from '../fields.js';
export { Temporal, type TemporalAmount } from '../temporal-base.js';
export { ChronoField, ChronoUnit, ChronoUnit as TemporalUnit, TemporalField } from '../units.js';
export { IsoFields, WeekFields } from './week-fields.js';
export * from './adjusters.js';
