// Counts the processor instructions that the container spends on each kind of the benchmark's requests, with no socket.
// Unlike a time, the count hardly depends on the machine's load. It needs a build, Valgrind and a C compiler:
// node scripts/instructions/count.js [hello filters form session jsp async]
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const ids = process.argv.length > 2 ? process.argv.slice(2) : ['hello', 'filters', 'form', 'session', 'jsp', 'async'];
const work = mkdtempSync(join(tmpdir(), 'nodelet-count-'));

try {
  cpSync(here('../../packages/bench/app/webapp'), join(work, 'app'), { recursive: true });
  cpSync(here('../../packages/bench/app/typescript'), join(work, 'app/WEB-INF/classes'), { recursive: true });
  // JavaScript cannot signal to Valgrind, but a library that it loads can.
  for (const signal of ['START_INSTRUMENTATION', 'ZERO_STATS', 'DUMP_STATS']) {
    const source = `#include <valgrind/callgrind.h>\n__attribute__((constructor)) static void send(void) { CALLGRIND_${signal}; }`;
    writeFileSync(join(work, 'signal.c'), source);
    execFileSync('cc', ['-shared', '-fPIC', 'signal.c', '-o', `${signal}.so`], { cwd: work });
  }
  const valgrind = ['-q', '--tool=callgrind', '--instr-atstart=no', `--callgrind-out-file=${join(work, 'counts')}`];
  const steady = ['--single-threaded', '--hash-seed=1', '--random-seed=1', '--expose-gc', '--min-semi-space-size=16'];
  const command = [...valgrind, process.execPath, ...steady, here('drive.js'), work, ...ids];
  const output = execFileSync('valgrind', command, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
  const rounds = JSON.parse(output).map(({ id, requests }, index) => {
    const [, total] = /^(?:summary|totals): (\d+)/m.exec(readFileSync(join(work, `counts.${index + 1}`), 'utf8'));
    return { id, each: Math.round(total / requests) };
  });
  // The least, since a round in which V8 compiled something counts that too.
  for (const id of ids) console.log(id, Math.min(...rounds.filter((round) => round.id === id).map(({ each }) => each)));
} finally {
  rmSync(work, { recursive: true });
}
