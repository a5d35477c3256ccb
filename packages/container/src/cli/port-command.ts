import { formatProblem } from '@nodelet/support/problems';
import { port } from '@nodelet/port';
import { count } from './check-command.js';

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
  const { problems, notes, classes, pages } = await port({ project, out, force, onProgress: progressReporter() });
  const lines = [
    ...[...problems, ...notes].map(formatProblem),
    `Ported ${count(classes, 'class', 'classes')}${pages > 0 ? ` and ${count(pages, 'page')} with Java` : ''} to ${out}.`,
    problems.length === 0
      ? `Start it with: nodelet run ${out}`
      : `${count(problems.length, 'thing')} could not be translated. Those members throw when called, and the rest runs.`,
  ];
  await new Promise((done) => process.stdout.write(`${lines.join('\n')}\n`, done));
  return problems.length === 0 ? 0 : 1;
}
