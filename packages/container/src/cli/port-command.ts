import { join } from 'node:path';
import { port } from '@nodelet/port';
import { formatReport, REPORT_FILE } from '@nodelet/port/internal/report';
import { count } from './check-command.js';

/** For each cause. */
const PLACES_SHOWN = 10;

/** A terminal gets one line that is rewritten; a log gets a line every two seconds. */
function progressReporter(): (done: number, total: number) => void {
  const { stderr } = process;
  let last = Date.now();
  return (done, total) => {
    if (stderr.isTTY && done === total) stderr.write('\r\x1b[K');
    if (done === total || Date.now() - last < (stderr.isTTY ? 100 : 2000)) return;
    last = Date.now();
    stderr.write(stderr.isTTY ? `\rPorting: ${done} of ${total}` : `Porting: ${done} of ${total}\n`);
  };
}

/** Returns the exit code. */
export async function portCommand(project: string, { out, force }: { out: string; force?: boolean }): Promise<number> {
  const report = await port({ project, out, force, onProgress: progressReporter() });
  const { problems, notes, causes, classes, pages } = report;
  const places = causes.reduce((sum, cause) => sum + cause.problems.length, 0);
  const shown = formatReport(report, PLACES_SHOWN);
  const lines = [
    ...(problems.length + notes.length > 0 ? [shown] : []),
    `Ported ${count(classes, 'class', 'classes')}${pages > 0 ? ` and ${count(pages, 'page')} with Java` : ''} to ${out}.`,
    problems.length === 0
      ? `Start it with: nodelet run ${out}`
      : `${count(places, 'thing')} could not be translated. Those members throw when called, and the rest runs.`,
    ...(shown === formatReport(report) ? [] : [`The whole report is in ${join(out, REPORT_FILE)}.`]),
  ];
  await new Promise((done) => process.stdout.write(`${lines.join('\n')}\n`, done));
  return problems.length === 0 ? 0 : 1;
}
