import { Command, Option } from 'commander';
import { api, ask, build, recordAll, run, verify } from './actions.js';
import { loadCases } from './cases.js';
import { formatDifferences } from './report.js';

const FILES = ['[files...]', 'names of case files, such as request or "jsp-*"; all by default'] as const;
const LOG = ['--log', "show the container's log"] as const;

function program(): Command {
  const command = new Command('npm run conformance --');
  command
    .command('run', { isDefault: true })
    .description('play the cases and print a table by chapter')
    .argument(...FILES)
    .option('--url <url>', 'a running container with the fixtures deployed, in place of Nodelet')
    .addOption(new Option('--expect <profile>', 'whose answers --url should give').choices(['tomcat', 'node', 'uws']))
    .addOption(new Option('--connector <name>', 'only this connector').choices(['node', 'uws']))
    .option('--apps <folder>', 'serve the applications in this folder in place of the TypeScript fixtures')
    .option('--grep <text>', 'only the cases with this in their title')
    .option(...LOG)
    .action(run);
  command
    .command('record')
    .description("record Tomcat's answers")
    .argument(...FILES)
    .option(...LOG)
    .action(recordAll);
  command
    .command('verify')
    .description('check the recording against Tomcat')
    .argument(...FILES)
    .action(verify);
  command
    .command('differences')
    .description('list where Nodelet is meant to differ from Tomcat')
    .action(async () => console.log(formatDifferences((await loadCases()).flatMap((file) => file.cases))));
  command
    .command('build')
    .description('write the fixtures as deployable applications')
    .argument('[apps...]', 'names of fixtures; all by default')
    .requiredOption('--out <folder>', 'where to write them')
    .addOption(new Option('--language <name>').choices(['java', 'java-source', 'typescript']).default('java'))
    .option('--war', 'pack each as a .war file')
    .action(build);
  command
    .command('ask')
    .description("print Tomcat's answers for any application; Java sources under WEB-INF are compiled")
    .argument('<folder>', 'the application')
    .argument('<requests...>', '/path, or "POST /path"')
    .option(...LOG)
    .action(ask);
  command
    .command('api')
    .description("compare @nodelet/servlet-api with the listing of Tomcat's servlet-api.jar")
    .option('--record', 'first list the jar again, with javap')
    .action(api);
  return command;
}

export async function main(argv: string[]): Promise<void> {
  // Through exit, so that a Tomcat that is running is stopped.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(130));
  try {
    await program().parseAsync(argv);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 2;
  }
}
