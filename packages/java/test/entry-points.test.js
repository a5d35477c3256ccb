import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { expect } from 'chai';

const entries = readdirSync(new URL('../src', import.meta.url), { recursive: true })
  .filter((file) => file.endsWith(`${sep}index.ts`))
  .map((file) => `@nodelet/java/${dirname(file).replaceAll(sep, '/')}`);

function runAlone(script) {
  const options = { cwd: new URL('..', import.meta.url), encoding: 'utf8' };
  return execFileSync(process.execPath, ['--input-type=module', '-e', script], options);
}

describe('entry points', () => {
  it('load in any order, though their modules refer to each other', () => {
    expect(entries).to.include('@nodelet/java/util/concurrent/atomic');
    for (const first of [
      'lang',
      'util',
      'text',
      'time',
      'time/temporal',
      'math',
      'net',
      'runtime',
      'util/concurrent',
    ]) {
      const script = `for (const name of ${JSON.stringify([`@nodelet/java/${first}`, ...entries])}) await import(name); console.log('ok')`;
      expect(runAlone(script), first).to.equal('ok\n');
    }
  });

  it('let the root print and format with parts that it loads on first use', () => {
    const output = runAlone(`
      import { BufferedReader, Locale, PrintWriter, StringReader, StringWriter } from '@nodelet/java';
      process.env.TZ = 'UTC';
      const text = new StringWriter();
      const out = new PrintWriter(text);
      out.printf(Locale.GERMANY, '%.2f %tY|', 1.5, new Date(0)).println(new Date(0));
      console.log(text + new BufferedReader(new StringReader('a\\nb')).lines().toList());`);
    expect(output).to.equal('1,50 1970|Thu Jan 01 00:00:00 UTC 1970\n[a, b]\n');
  });

  it('give System the streams, options and environment of the process', () => {
    const output = runAlone(`
      import { Runtime, System } from '@nodelet/java/lang';
      Object.assign(process.env, { JAVA_TOOL_OPTIONS: '-Xmx1g -Dshop.name="A B" -Dflag', COLOUR: 'red' });
      System.setProperty('own', 'x');
      System.out.println([System.getProperty('shop.name'), System.getProperty('flag'), System.clearProperty('own'), System.getProperty('own', 'gone')]);
      System.out.println([System.getenv('COLOUR'), System.getenv().get('COLOUR'), System.getenv('constructor')]);
      const runtime = Runtime.getRuntime();
      System.out.print(runtime.freeMemory() < runtime.totalMemory() && runtime.totalMemory() < runtime.maxMemory());`);
    expect(output).to.equal('[A B, , x, gone]\n[red, red, null]\ntrue');
  });
});
