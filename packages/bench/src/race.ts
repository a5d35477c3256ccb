import type { Sample } from './load.js';

/** Rounds that do not count. In them each server's compiler meets the workloads mixed, as they are afterwards. */
const REHEARSALS = 2;

/** The medians of one server's rounds of one workload. */
export interface Summary extends Sample {
  /** Of its rate, or its capacity, to the first server's in the same round. */
  readonly ratio: number;
  /** Half of the rounds had a ratio between these. */
  readonly middleHalf: readonly [low: number, high: number];
  /** The share of the time that the server was at work. Well below 1, it was waiting for wrk. */
  readonly busy: number;
}

function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  return (sorted[Math.floor(at)] + sorted[Math.ceil(at)]) / 2;
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** What it could serve a second, if its own core were the only limit. */
export const capacity = ({ cpu }: Sample): number => 1e6 / cpu;

/** Both lists are by round. */
export function summarize(samples: readonly Sample[], base: readonly Sample[], isByCpu = false): Summary {
  const speed = isByCpu ? capacity : ({ rate }: Sample): number => rate;
  const ratios = samples.map((sample, round) => speed(sample) / speed(base[round]));
  return {
    rate: median(samples.map(({ rate }) => rate)),
    p99: median(samples.map(({ p99 }) => p99)),
    cpu: median(samples.map(({ cpu }) => cpu)),
    busy: median(samples.map(({ rate, cpu }) => (rate * cpu) / 1e6)),
    ratio: median(ratios),
    middleHalf: [quantile(ratios, 0.25), quantile(ratios, 0.75)],
  };
}

/**
 * Runs loads, given by workload and then by server. A machine's speed drifts, so each round takes in every workload,
 * and the servers of a workload go back to back, in an order that is reversed from round to round.
 */
export async function race<Load>(
  heats: ReadonlyMap<string, ReadonlyMap<string, Load>>,
  rounds: number,
  run: (load: Load, server: string) => Promise<Sample>,
  byCpu: readonly string[] = [],
): Promise<Record<string, Record<string, Summary>>> {
  const records = [...heats].map(([id, loads]) => ({
    id,
    lanes: [...loads].map(([server, load]) => ({ server, load, samples: [] as Sample[] })),
  }));
  for (let round = -REHEARSALS; round < rounds; round++) {
    for (const { lanes } of records) {
      for (const { server, load, samples } of round % 2 === 0 ? lanes : lanes.toReversed()) {
        const sample = await run(load, server);
        if (round >= 0) samples.push(sample);
      }
    }
  }
  return Object.fromEntries(
    records.map(({ id, lanes }) => [
      id,
      Object.fromEntries(
        lanes.map(({ server, samples }) => [server, summarize(samples, lanes[0].samples, byCpu.includes(id))]),
      ),
    ]),
  );
}
