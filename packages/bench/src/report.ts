import { CONTENDERS } from './contenders.js';
import type { Summary } from './race.js';
import { WORKLOADS } from './workloads.js';

// As ratios to Tomcat.
const START_TARGET = 0.2;
const MEMORY_TARGET = 0.4;

export interface Footprint {
  /** Milliseconds to the first answer: at the very first start, and the median of later ones. */
  readonly firstStart: number;
  readonly start: number;
  /** Resident bytes after all the load. */
  memory: number;
}

export interface Results {
  /** By workload, then by contender. */
  summaries: Record<string, Record<string, Summary>>;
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
const times = (ratio: number): string => `${ratio.toFixed(2)}×`;

function rateTable({ summaries }: Results): string {
  const rows = WORKLOADS.flatMap(({ id, title, cpuTarget }) =>
    Object.entries(summaries[id] ?? {}).map(([name, { rate, ratio, middleHalf, p99, cpu, busy }], index) => [
      index === 0 ? title + (cpuTarget ? ', ratio by CPU' : '') : '',
      CONTENDERS[name].title,
      whole(rate),
      times(ratio),
      index === 0 ? '' : middleHalf.map((end) => end.toFixed(2)).join('–'),
      p99.toFixed(2),
      cpu.toFixed(1),
      `${whole(Math.min(busy, 1) * 100)}%`,
    ]),
  );
  return table(
    [['Workload', 'Server', 'Requests/s', 'Ratio', 'Middle half', 'p99, ms', 'CPU, µs', 'Busy'], ...rows],
    2,
  );
}

function sizeTable({ footprints }: Results): string {
  const rows = Object.entries(footprints).map(([name, { firstStart, start, memory }], _, [[, base]]) => [
    CONTENDERS[name].title,
    whole(firstStart),
    whole(start),
    times(start / base.start),
    whole(memory / 2 ** 20),
    times(memory / base.memory),
  ]);
  const heading = ['Server', 'First start, ms', 'Later starts, ms', 'Ratio', 'Memory, MiB', 'Ratio'];
  return rows.length === 0 ? '' : table([heading, ...rows], 1);
}

/** Nothing, unless both Tomcat and Nodelet ran. */
function verdict({ summaries, footprints: { tomcat, nodelet } }: Results): string {
  if (!tomcat || !nodelet) return '';
  const misses = WORKLOADS.flatMap(({ id, title, cpuTarget }) =>
    Object.entries(summaries[id] ?? {})
      .filter(
        ([name, { ratio }], index) => ratio < (cpuTarget && index > 0 ? cpuTarget : (CONTENDERS[name].target ?? 0)),
      )
      .map(([name]) => `${title} (${CONTENDERS[name].title})`),
  );
  if (nodelet.start > tomcat.start * START_TARGET) misses.push('Time to first answer');
  if (nodelet.memory > tomcat.memory * MEMORY_TARGET) misses.push('Memory');
  return misses.length === 0 ? 'Every target that was measured is met.' : `**Targets missed:** ${misses.join('; ')}.`;
}

/** Each ratio is to the first contender that ran. */
export function formatResults(results: Results): string {
  return [rateTable(results), sizeTable(results), verdict(results)].filter(Boolean).join('\n\n');
}
