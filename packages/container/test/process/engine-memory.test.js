import { expect } from 'chai';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { mayGrow } from '../../dist/process/engine-memory.js';

const MIB = 1024 * 1024;

describe('the young generation', () => {
  it('may grow while it is small, or small beside the old one', () => {
    expect([mayGrow(4 * MIB, 10 * MIB), mayGrow(8 * MIB, 10 * MIB), mayGrow(8 * MIB, 40 * MIB)]).to.eql([
      true,
      false,
      true,
    ]);
  });

  /** What V8 is told after one look at a heap whose young generation is large. */
  async function flagsSet(...flags) {
    const script = `
      import v8 from 'node:v8';
      import { restrainYoungGeneration } from '${new URL('../../dist/process/engine-memory.js', import.meta.url)}';
      const { setFlagsFromString } = v8;
      v8.setFlagsFromString = (flag) => (console.log(flag), setFlagsFromString(flag));
      v8.getHeapSpaceStatistics = () => [{ space_name: 'new_space', space_size: ${16 * MIB} }];
      globalThis.setInterval = (look) => (look(), look(), { unref() {} });
      restrainYoungGeneration();`;
    return promisify(execFile)(process.execPath, [...flags, '--input-type=module', '-e', script]);
  }

  it('is stopped once, with a flag that V8 takes without complaint', async () => {
    const stdout = parseInt(process.versions.node) <= 24 ? '--semi-space-growth-factor=1\n' : '';
    expect(await flagsSet()).to.eql({ stdout, stderr: '' });
  });

  it('is shrunk after a start that has grown it, with no complaint from V8', async () => {
    const script = `
      import v8 from 'node:v8';
      import { trimAfterStart } from '${new URL('../../dist/process/engine-memory.js', import.meta.url)}';
      const young = () => v8.getHeapSpaceStatistics().find((space) => space.space_name === 'new_space').space_size;
      for (let kept = []; young() <= ${8 * MIB};) kept = kept.length < 1e5 ? (kept.push({}), kept) : [];
      const before = young();
      trimAfterStart();
      console.log(young() < before);`;
    const outcome = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script]);
    expect(outcome).to.eql({ stdout: `${[22, 23, 24].includes(parseInt(process.versions.node))}\n`, stderr: '' });
  });

  it('is left alone where the user has given a size', async () => {
    expect(await flagsSet('--max-semi-space-size=64')).to.eql({ stdout: '', stderr: '' });
  });
});
