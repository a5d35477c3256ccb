import { CONTENDERS } from './contenders.js';
import type { Results } from './report.js';
import { WORKLOADS } from './workloads.js';

const COLOURS = { nodelet: '#1a7f64', node: '#6cc0a5', tomcat: '#d9a441', jetty: '#9aa4b2' };
const [WIDTH, LEFT, RIGHT, TOP, BAR, GROUP] = [760, 210, 110, 62, 13, 67];

/** Requests a second of the containers, as an SVG of bars. */
export function drawChart({ summaries }: Results): string {
  const names = Object.keys(COLOURS) as (keyof typeof COLOURS)[];
  const rows = WORKLOADS.filter(({ id }) => names.every((name) => summaries[id]?.[name]));
  const scale =
    (WIDTH - LEFT - RIGHT) / Math.max(...rows.flatMap(({ id }) => names.map((name) => summaries[id][name].rate)));
  const text = (x: number, y: number, content: string, more = ''): string =>
    `<text x="${x}" y="${y}"${more}>${content}</text>`;
  const bar = (x: number, y: number, width: number, name: keyof typeof COLOURS): string =>
    `<rect x="${x}" y="${y}" width="${width}" height="${BAR - 1}" fill="${COLOURS[name]}"/>`;
  const legend = names.flatMap((name, index) => [
    bar(LEFT + (index >> 1) * 220, 10 + (index % 2) * 18, BAR, name),
    text(LEFT + (index >> 1) * 220 + 19, 20 + (index % 2) * 18, CONTENDERS[name].title),
  ]);
  const groups = rows.flatMap(({ id, title }, row) => [
    text(LEFT - 10, TOP + row * GROUP + 30, title, ' text-anchor="end"'),
    ...names.flatMap((name, index) => {
      const { rate, ratio } = summaries[id][name];
      const [y, width] = [TOP + row * GROUP + index * BAR, Math.round(rate * scale)];
      const lead = CONTENDERS[name].target ? `, ${ratio.toFixed(1)}× Tomcat` : '';
      return [
        bar(LEFT, y, width, name),
        text(LEFT + width + 5, y + 10, `${Math.round(rate / 1000)}k${lead}`, ' font-size="11"'),
      ];
    }),
  ]);
  const height = TOP + rows.length * GROUP;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#222">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    text(LEFT - 10, 28, 'Requests a second, one core', ' text-anchor="end" font-weight="bold"'),
    ...legend,
    ...groups,
    '</svg>\n',
  ].join('\n');
}
