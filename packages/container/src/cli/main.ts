import { Command } from 'commander';
import { version } from '../settings/version.js';
import { readEnvironment } from './environment.js';
import { defineRun } from './run-command.js';

/** Each command's code is loaded only if it is the one that runs. */
export function defineProgram(): Command {
  const program = new Command('nodelet')
    .description('A Servlet container for Node.')
    .version(version())
    .showHelpAfterError('Add --help for the usage.');
  defineRun(program.command('run').description('serve applications').argument('<app...>', 'a folder or a .war file'));
  program
    .command('check')
    .description('list the problems and the routes of an application; starts nothing')
    .argument('<app>', 'a folder, a .war file or a lone web.xml')
    .option('--json', 'print the report as JSON')
    .option('--descriptor <file>', 'use this in place of WEB-INF/web.xml')
    .option(
      '--database-url <url>',
      'list the data sources as this redirects them',
      (rule: string, earlier?: string) => `${earlier ?? ''} ${rule}`,
    )
    .action(async (path: string, options: object) =>
      process.exit(await (await import('./check-command.js')).checkCommand(path, options)),
    );
  program
    .command('port')
    .description('translate a Java servlet project to TypeScript')
    .argument('<project>', 'the folder of the Java project')
    .requiredOption('--out <dir>', 'where to write the application')
    .option('--force', 'write over files that are there')
    .action(async (project: string, options: { out: string }) =>
      process.exit(await (await import('./port-command.js')).portCommand(project, options)),
    );
  program
    .command('init')
    .description('make a minimal application')
    .argument('<dir>', 'a new or empty folder')
    .action(async (directory: string) => (await import('./init-command.js')).initCommand(directory));
  program
    .command('test')
    .description("run an application's tests, which can import its classes")
    .argument('[app]', "the application's folder", '.')
    .argument('[files...]', 'the tests to run; by default each *.test.ts and *.test.js under WEB-INF/test')
    .option('--print-loader', 'print the module to give to "node --import", for another test runner')
    .action(async (directory: string, files: string[], options: object) =>
      process.exit(await (await import('./project-commands.js')).testCommand(directory, files, options)),
    );
  program
    .command('typecheck')
    .description("check the types of an application's classes")
    .argument('[app]', "the application's folder", '.')
    .action(async (directory: string) =>
      process.exit(await (await import('./project-commands.js')).typecheckCommand(directory)),
    );
  program.commands.forEach(readEnvironment);
  return program;
}

export async function main(argv: string[]): Promise<void> {
  try {
    await defineProgram().parseAsync(argv);
  } catch (error) {
    await (await import('../process/run.js')).exitWith(error);
  }
}
