/** The report as text. */
import { formatProblem, type Problem } from '@nodelet/support/problems';
import type { Assessment, Cause } from './assess.js';

export const REPORT_FILE = 'WEB-INF/port-report.txt';

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

function upTo(limit: number, items: readonly string[]): string[] {
  return items.length > limit + 1 ? [...items.slice(0, limit), `and ${items.length - limit} more`] : [...items];
}

/** Joins items with commas, in lines that a terminal can hold. */
function listed(label: string, items: readonly string[]): string[] {
  const lines = [label];
  for (const [index, item] of items.entries()) {
    if (index > 0 && lines.at(-1)!.length + item.length > 110) lines.push(' ');
    lines[lines.length - 1] += ` ${item}${index < items.length - 1 ? ',' : ''}`;
  }
  return lines;
}

/** @param limit how many places to show, and twice as many URLs */
export function formatCause({ title, advice, urls, atStart, isFramework, problems }: Cause, limit = Infinity): string {
  const reasons = problems.map((problem) =>
    formatProblem({ ...problem, message: problem.message.replace(` ${advice}`, advice ? '' : ' ') }),
  );
  const firsts = problems.filter(({ file }, index) => problems[index - 1]?.file !== file);
  const broken = [...(atStart ? ["the application's listeners or its start"] : []), ...urls.map((url) => url || '""')];
  const lines = [
    ...(advice ? [advice] : []),
    ...(broken.length > 0 ? listed('Breaks:', upTo(2 * limit, broken)) : ['No URL was traced to it.']),
    ...(isFramework
      ? listed(
          'Used in:',
          upTo(
            limit,
            firsts.map(({ file, line }) => `${file}:${line}`),
          ),
        )
      : upTo(limit, reasons)),
  ];
  const heading = `${title}: ${urls.length > 0 ? `${count(urls.length, 'URL')}, ` : ''}${count(problems.length, 'place')}`;
  return [
    heading,
    ...lines
      .join('\n')
      .split('\n')
      .map((line) => `   ${line}`),
  ].join('\n');
}

/** Notes that begin alike, such as those on jars, stand together. */
export function formatNotes(notes: readonly Problem[], limit: number): string[] {
  const groups = new Map<string, string[]>();
  for (const note of notes) {
    const key = note.message.slice(0, 24);
    groups.set(key, [...(groups.get(key) ?? []), formatProblem(note)]);
  }
  return [...groups.values()].flatMap((lines) =>
    upTo(limit, lines).map((line) => line.replace(/^and \d+ more$/, '$& like it')),
  );
}

export function formatReport({ causes, notes }: Assessment, limit = Infinity): string {
  const sections = [
    ...(causes.length > 0
      ? [`Not translated: ${count(causes.length, 'cause')}${causes.length > 1 ? ', the most costly first' : ''}.`]
      : []),
    ...causes.map((cause, index) => `${index + 1}. ${formatCause(cause, limit)}`),
    ...(notes.length > 0 ? ['Worth a look:', formatNotes(notes, limit).join('\n')] : []),
  ];
  return `${sections.join('\n\n') || 'Everything was translated.'}\n`;
}
