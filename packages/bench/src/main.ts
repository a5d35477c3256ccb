import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { Argument, Command } from 'commander';
import { drawChart } from './chart.js';
import { CONTENDERS } from './contenders.js';
import { startDatabase, stopDatabase } from './database.js';
import { measureLimits } from './limits.js';
import { Load, type Sample } from './load.js';
import { median, race } from './race.js';
import { type Footprint, formatResults, type Results } from './report.js';
import { Server } from './server.js';
import { type Workload, WORKLOADS } from './workloads.js';

const DOCS = new URL('../../../docs/', import.meta.url);
/** Those that serve the whole application, and so can be compared in start-up and memory. */
const SIZED = ['tomcat', 'nodelet', 'ported', 'node', 'other-node', 'jetty'];
const LATER_STARTS = 7;

interface Options {
  only?: string[];
  seconds: number;
  rounds: number;
}

const say = (line: string): void => void process.stderr.write(`${line}\n`);

async function timeStarts(server: Server): Promise<Footprint> {
  const times: number[] = [];
  for (let round = 0; round <= LATER_STARTS; round++) {
    await server.stop();
    times.push(await server.start());
  }
  return { firstStart: times[0], start: median(times.slice(1)), memory: 0 };
}

/** The workload aimed at each of its servers, once they have been seen to answer alike. */
async function loadsOf(workload: Workload, servers: Map<string, Server>): Promise<Map<string, Load>> {
  const names = workload.contenders.filter((name) => servers.has(name));
  const loads = names.map((name) => new Load(servers.get(name)!, workload));
  const replies = await Promise.all(loads.map((load) => load.reply()));
  const odd = replies.findIndex((reply) => reply !== replies[0]);
  if (odd !== -1)
    throw new Error(
      `${names[odd]} and ${names[0]} answer ${workload.path} differently:\n${replies[odd]}\n${replies[0]}`,
    );
  return new Map(names.map((name, index) => [name, loads[index]]));
}

/** Puts figures between their marks in docs/performance.md. */
function publish(mark: string, tables: string): void {
  const page = new URL('performance.md', DOCS);
  const between = new RegExp(`(<!-- ${mark} -->)[^]*?(<!-- end -->)`);
  writeFileSync(page, readFileSync(page, 'utf8').replace(between, `$1\n\n${tables}\n\n$2`));
  say('Wrote the figures to docs/performance.md. Check the text around them, and run "npm run format".');
}

function machine(): string {
  const java = /"(.*)"/.exec(spawnSync('java', ['-version'], { encoding: 'utf8' }).stderr)?.[1];
  return `Measured on ${cpus()[0].model}, ${cpus().length} cores, with Node ${process.versions.node} and OpenJDK ${java}.`;
}

async function limits(): Promise<void> {
  const tables = await measureLimits();
  console.log(tables);
  publish('limits', tables);
}

async function bench(ids: string[], options: Options): Promise<void> {
  if (
    spawnSync('taskset', ['-c', '1', 'wrk', '--version']).stdout?.includes('wrk') !== true ||
    availableParallelism() < 2
  ) {
    throw new Error('The benchmark needs Linux with two cores, taskset and wrk (apt-get install wrk).');
  }
  // Out of the servers' way, since it polls them as they start.
  spawnSync('taskset', ['-a', '-p', '-c', '1', String(process.pid)]);
  const workloads = WORKLOADS.filter(({ id }) => ids.length === 0 || ids.includes(id));
  const wanted = new Set(
    workloads
      .flatMap(({ contenders }) => contenders)
      .filter((name) => name in CONTENDERS && (options.only?.includes(name) ?? true)),
  );
  const servers = new Map<string, Server>();
  const results: Results = { summaries: {}, footprints: {} };
  for (const name of wanted) {
    const contender = CONTENDERS[name];
    say(
      contender.lacks
        ? `Leaving out ${contender.title}, which needs ${contender.lacks}.`
        : `Starting ${contender.title}`,
    );
    if (contender.lacks) continue;
    if (contender.usesDatabase) await startDatabase();
    const server = await Server.prepare(contender);
    servers.set(name, server);
    if (SIZED.includes(name)) results.footprints[name] = await timeStarts(server);
    else await server.start();
  }
  const heats = new Map<string, Map<string, Load>>();
  for (const workload of workloads) {
    const loads = await loadsOf(workload, servers);
    heats.set(workload.id, loads);
    say(`Warming up: ${workload.title}`);
    for (const load of loads.values()) await load.warmUp();
  }
  say(`Racing: ${options.rounds} rounds`);
  const measure = async (load: Load, name: string): Promise<Sample> => {
    const sample = await load.run(options.seconds);
    // The highest reading, since an idle Node gives memory back while the others are measured.
    const footprint = results.footprints[name];
    if (footprint) footprint.memory = Math.max(footprint.memory, load.server.memory);
    return sample;
  };
  const byCpu = workloads.filter(({ cpuTarget }) => cpuTarget).map(({ id }) => id);
  results.summaries = await race(heats, options.rounds, measure, byCpu);
  for (const server of servers.values()) await server.stop();
  await stopDatabase();
  const tables = formatResults(results);
  console.log(tables);
  if (workloads.length < WORKLOADS.length || servers.size < Object.keys(CONTENDERS).length) return;
  publish('results', `${machine()}\n\n${tables}`);
  writeFileSync(new URL('images/benchmark.svg', DOCS), drawChart(results));
}

export async function main(argv: string[]): Promise<void> {
  // Each server cleans up at the exit.
  process.setMaxListeners(0);
  const exit = (code: number): void => void stopDatabase().finally(() => process.exit(code));
  process.on('SIGINT', () => exit(130)).on('SIGTERM', () => exit(143));
  const program = new Command('npm run bench --')
    .description(
      'Measures Nodelet beside other servers. A run of everything rewrites the figures and the chart in docs/.',
    )
    .addArgument(new Argument('[workload...]').choices(WORKLOADS.map(({ id }) => id)))
    .option('--only <servers>', `some of ${Object.keys(CONTENDERS).join(',')}`, (list) => list.split(','))
    .option('--seconds <n>', 'of each run', Number, 1)
    .option('--rounds <n>', 'runs of each, of which the median counts', Number, 15)
    .action(bench);
  program.command('limits').description('measures memory and time with large requests and responses').action(limits);
  await program.parseAsync(argv).catch((error: Error) => {
    say(error.message);
    exit(1);
  });
}
