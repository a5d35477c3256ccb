import { formatProblem } from '@nodelet/support/problems';
import { check } from '../check/check.js';
import type { CheckedDataSource } from '../check/data-sources.js';
import type { CheckedConstraint, CheckedRoute, CheckReport } from '../check/report.js';

function table(rows: string[][]): string {
  const widths = rows[0].map((_, column) => rows.reduce((width, row) => Math.max(width, row[column].length), 0));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

function access({ roles }: CheckedRoute | CheckedConstraint): string {
  return roles === null ? '' : roles.join(', ') || 'nobody';
}

function constraintRow(constraint: CheckedConstraint): string[] {
  const { pattern, methods, omittedMethods, confidential } = constraint;
  const covered = methods.join(', ') || (omittedMethods.length > 0 ? `all but ${omittedMethods.join(', ')}` : 'all');
  return [pattern || '""', covered, access(constraint) || 'anyone', confidential ? 'HTTPS' : ''];
}

export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${number} ${number === 1 ? noun : plural}`;
}

function dataSourceRow(source: CheckedDataSource): string[] {
  const { name, url, redirectedTo, user, pool, maxConnections, hasDriver, file, line } = source;
  const place = url === null ? '(none)' : `${url}${redirectedTo ? ` -> ${redirectedTo}` : ''}`;
  const size = pool === null ? '' : `${pool.split('.').at(-1)}, at most ${maxConnections}`;
  return [name ?? '-', hasDriver || url === null ? place : `${place} (no driver)`, user ?? '', size, `${file}:${line}`];
}

function describe({ routes, constraints, dataSources, listeners, problems }: CheckReport): string {
  const rows = routes.map((route) => [
    route.pattern || '""',
    route.servlet,
    route.target ?? '?',
    route.filters.join(' > '),
    access(route),
  ]);
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const sections = [
    table([['PATTERN', 'SERVLET', 'CLASS OR PAGE', 'FILTERS', 'ROLES'], ...rows]),
    constraints.length > 0
      ? table([['CONSTRAINT', 'METHODS', 'ROLES', 'TRANSPORT'], ...constraints.map(constraintRow)])
      : '',
    dataSources.length > 0
      ? table([['DATA SOURCE', 'URL', 'USER', 'POOL', 'WRITTEN AT'], ...dataSources.map(dataSourceRow)])
      : '',
    listeners.length > 0 ? `Listeners: ${listeners.join(', ')}` : '',
    problems.map(formatProblem).join('\n'),
    problems.length === 0
      ? 'No problems.'
      : `${count(errors, 'error')}, ${count(problems.length - errors, 'warning')}.`,
  ];
  return sections.filter(Boolean).join('\n\n');
}

/** Returns the exit code. */
export async function checkCommand(
  path: string,
  options: { json?: boolean; descriptor?: string; databaseUrl?: string },
): Promise<number> {
  if (options.databaseUrl !== undefined)
    (await import('@nodelet/jdbc/internal/redirects')).redirectDatabases(options.databaseUrl);
  // Whatever a decorated module prints as it loads must not get into the report.
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  const report = await check(path, options).catch((error: Error): CheckReport => {
    if (!options.json) throw error;
    const problems = [{ severity: 'error', message: error.message, file: path, line: 1, column: 1 } as const];
    return { servlets: [], filters: [], listeners: [], routes: [], constraints: [], dataSources: [], problems };
  });
  await new Promise((done) => write(`${options.json ? JSON.stringify(report, null, 2) : describe(report)}\n`, done));
  return report.problems.some(({ severity }) => severity === 'error') ? 1 : 0;
}
