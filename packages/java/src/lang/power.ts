/** A number with twice the precision of a double: the nearest double, and what is left over. */
type Wide = readonly [high: number, low: number];

/** Two halves of 26 bits, whose products are exact (Dekker's method). */
function halves(value: number): Wide {
  const scaled = (2 ** 27 + 1) * value;
  const high = scaled - (scaled - value);
  return [high, value - high];
}

function times([a, aLow]: Wide, [b, bLow]: Wide): Wide {
  const [[a1, a2], [b1, b2], product] = [halves(a), halves(b), a * b];
  const rest = a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2 + (a * bLow + aLow * b);
  return [product + rest, rest - (product + rest - product)];
}

/**
 * A power with a whole exponent, correctly rounded; null for any other, and near the ends of the range. The engine's
 * own result is often one unit off, which shows when interest is compounded.
 */
export function wholePower(base: number, exponent: number): number | null {
  const size = Math.abs(base ** exponent);
  if (!Number.isSafeInteger(exponent) || !(size > 1e-280 && size < 1e280)) return null;
  let power: Wide = [1, 0];
  for (const bit of Math.abs(exponent).toString(2))
    power = bit === '1' ? times(times(power, power), [base, 0]) : times(power, power);
  if (exponent >= 0) return power[0];
  const [one, excess] = times(power, [1 / power[0], 0]);
  return 1 / power[0] + (1 - one - excess) / power[0];
}
