import { CONTENDERS } from './contenders.js';
import type { Sample } from './load.js';
import { WORKLOADS } from './workloads.js';

export interface Footprint {
  /** Milliseconds to the first answer: at the very first start, and the median of later ones. */
  readonly firstStart: number;
  readonly start: number;
  /** Resident bytes after all the load. */
  memory: number;
}

export interface Results {
  /** By workload, then by contender. */
  readonly samples: Record<string, Record<string, Sample>>;
  readonly footprints: Record<string, Footprint>;
}

/** A Markdown table that is also readable as it stands. All but the first `left` columns are numbers. */
export function table(rows: string[][], left: number): string {
  const widths = rows[0].map((_, column) => Math.max(4, ...rows.map((row) => row[column].length)));
  const rule = widths.map((width, column) => (column < left ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
  const line = (row: string[]): string =>
    `| ${row.map((cell, column) => (column < left ? cell.padEnd(widths[column]) : cell.padStart(widths[column]))).join(' | ')} |`;
  return [rows[0], rule, ...rows.slice(1)].map(line).join('\n');
}

const whole = (value: number): string => Math.round(value).toLocaleString('en');
const times = (value: number, base: number): string => `${(value / base).toFixed(2)}×`;

/** Each ratio is to the first contender that ran. */
export function formatResults({ samples, footprints }: Results): string {
  const rates = WORKLOADS.flatMap(({ id, title }) =>
    Object.entries(samples[id] ?? {}).map(([name, { rate, p99, cpu }], index, all) => [
      index === 0 ? title : '',
      CONTENDERS[name].title,
      whole(rate),
      times(rate, all[0][1].rate),
      p99.toFixed(2),
      cpu.toFixed(1),
    ]),
  );
  const sizes = Object.entries(footprints).map(([name, { firstStart, start, memory }], _, [[, base]]) => [
    CONTENDERS[name].title,
    whole(firstStart),
    whole(start),
    times(start, base.start),
    whole(memory / 2 ** 20),
    times(memory, base.memory),
  ]);
  const tables = [table([['Workload', 'Server', 'Requests/s', 'Ratio', 'p99, ms', 'CPU, µs'], ...rates], 2)];
  if (sizes.length > 0)
    tables.push(
      table([['Server', 'First start, ms', 'Later starts, ms', 'Ratio', 'Memory, MiB', 'Ratio'], ...sizes], 1),
    );
  return tables.join('\n\n');
}
