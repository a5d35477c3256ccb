// Records what each program in test/programs prints on a JVM. It needs a JDK, version 21 or later, on the path.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const programs = fileURLToPath(new URL('../test/programs/', import.meta.url));
const sources = readdirSync(join(programs, 'src'), { recursive: true }).filter((file) => file.endsWith('.java'));
const classes = mkdtempSync(join(tmpdir(), 'nodelet-programs-'));
const options = { cwd: join(programs, 'src'), stdio: ['ignore', 'pipe', 'inherit'] };

try {
  execFileSync('javac', ['--release', '21', '-nowarn', '-encoding', 'UTF-8', '-d', classes, ...sources], options);
  mkdirSync(join(programs, 'recorded'), { recursive: true });
  for (const file of sources.filter((each) => readFileSync(join(options.cwd, each), 'utf8').includes('void main('))) {
    const name = file.slice(0, -'.java'.length).replace(/[/\\]/g, '.');
    const settings = ['-Dfile.encoding=UTF-8', '-Duser.language=en', '-Duser.country=US', '-Duser.timezone=UTC'];
    writeFileSync(
      join(programs, 'recorded', `${name}.txt`),
      execFileSync('java', [...settings, '-cp', classes, name], options),
    );
  }
} finally {
  rmSync(classes, { recursive: true });
}
