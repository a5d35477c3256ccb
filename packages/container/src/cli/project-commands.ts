/** The commands behind `npm test` and `npm run typecheck` in an application. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { filesBelow } from '../loader/class-files.js';

const REGISTER = new URL('../loader/register.js', import.meta.url).href;
const TEST = /\.test\.(m?[jt]s|cjs)$/;

function checkIsApplication(directory: string): void {
  if (!existsSync(join(directory, 'WEB-INF')))
    throw new Error(
      `${resolve(directory)} has no WEB-INF. Give the folder of an application, such as "nodelet port" writes.`,
    );
}

/** Returns the exit code. */
export async function testCommand(
  directory: string,
  given: string[],
  { printLoader }: { printLoader?: boolean },
): Promise<number> {
  if (printLoader) {
    await new Promise((done) => process.stdout.write(`${REGISTER}\n`, done));
    return 0;
  }
  checkIsApplication(directory);
  const folder = join(directory, 'WEB-INF', 'test');
  const files = given.length > 0 ? given : [...filesBelow(folder)].filter((file) => TEST.test(file));
  if (files.length === 0) throw new Error(`${folder} has no tests. Add a file such as shop.test.ts.`);
  // Within another run of Node's tests, this variable would make Node skip these and pass.
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined, NODELET_APPLICATION: resolve(directory) };
  const child = spawn(process.execPath, ['--import', REGISTER, '--test', ...files], { stdio: 'inherit', env });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  const [code] = (await once(child, 'exit')) as [number | null];
  return code ?? 1;
}

/** Returns the exit code. */
export async function typecheckCommand(directory: string): Promise<number> {
  checkIsApplication(directory);
  const errors = (await import('@nodelet/port/internal/type-check')).typeCheck(directory, process.stdout.isTTY);
  await new Promise((done) => process.stdout.write(errors || 'No type errors.\n', done));
  return errors ? 1 : 0;
}
