export { BigDecimal } from './big-decimal.js';
export { BigInteger } from './big-integer.js';
export { MathContext, RoundingMode } from './rounding.js';
