import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { writeFiles } from './app.js';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Waits until `check` gives something true, and returns that. */
export async function eventually(check, milliseconds = 15_000) {
  for (const deadline = Date.now() + milliseconds; ; await sleep(20)) {
    const result = await check();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`This never came true: ${check}`);
  }
}

function isListening(port) {
  return new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(!!socket.destroy())).on('error', () => resolve(false));
  });
}

/** Runs a command until `stop`, and waits for it to listen on a loopback `port`. */
export async function startServer(command, args, port, env = {}) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], env: { ...process.env, ...env } });
  const exited = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  const stop = async (signal = 'SIGKILL') => {
    child.kill(signal);
    return (await exited)[0];
  };
  try {
    await eventually(() => {
      if (child.exitCode !== null) throw new Error(`${command} has ended:\n${output}`);
      return isListening(port);
    }, 30_000);
  } catch (error) {
    await stop();
    throw error;
  }
  return { port, stop, signal: (name) => child.kill(name), output: () => output };
}

/** A Redis of its own. `start` brings it back after `stop`, with the same port and folder. */
export async function startRedis(...settings) {
  const [port, dir] = [await freePort(), writeFiles({})];
  const args = ['--bind', '127.0.0.1', '--port', port, '--dir', dir, '--save', '', ...settings].map(String);
  const redis = {
    url: `redis://127.0.0.1:${port}`,
    start: async () => Object.assign(redis, await startServer('redis-server', args, port)),
  };
  return redis.start();
}
