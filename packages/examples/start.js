import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { run } from '@nodelet/container';
import { InvalidArgumentError, Option, program } from 'commander';

/** Each is a folder here, and is served under its name. ROOT is the index page. */
const EXAMPLES = [
  'ROOT',
  'GlobalTracking',
  'catalogapp',
  'blog',
  'wsxseditor',
  'approval',
  'get-post',
  'guestbook',
  'bank',
];

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function parsePort(text) {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

const options = program
  .name('npm start --')
  .description('Serves the example applications.')
  .option('--port <number>', 'the port to listen on; 0 takes a free one', parsePort, 8080)
  .option('--host <address>', 'the address to listen on', '127.0.0.1')
  .addOption(new Option('--connector <name>', 'the HTTP server').choices(['auto', 'uws', 'node']).default('auto'))
  .parse()
  .opts();

// The bank runs from a temporary folder, so it cannot find this one by itself.
mkdirSync((process.env.NODELET_EXAMPLES_DATA ??= here('data')), { recursive: true });

await run({ ...options, apps: EXAMPLES.map(here) });
