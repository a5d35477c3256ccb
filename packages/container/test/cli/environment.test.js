import { expect } from 'chai';
import { defineProgram } from '../../dist/cli/main.js';

/** The flags that `nodelet run app …args` ends up with. */
function flagsOf(env, ...args) {
  Object.assign(process.env, env);
  try {
    const program = defineProgram();
    const run = program.commands.find((command) => command.name() === 'run');
    run
      .action(() => {})
      .exitOverride()
      .configureOutput({ writeErr() {} });
    program.parse(['run', 'app', ...args], { from: 'user' });
    return run.opts();
  } finally {
    for (const name of Object.keys(env)) delete process.env[name];
  }
}

describe('flags from the environment', () => {
  it('are read as the flags are, which come first', () => {
    const env = { NODELET_PORT: '81', NODELET_MAX_BODY_SIZE: '2k', NODELET_HTTP2: 'TRUE', NODELET_NO_TRACE: '1' };
    expect(flagsOf(env)).to.include({ port: 81, maxBodySize: 2048, http2: true, trace: false });
    expect(flagsOf(env, '--port', '82').port).to.equal(82);
  });

  it('are off when false, and unset when empty', () => {
    const flags = flagsOf({ NODELET_DEV: 'false', NODELET_NO_TRACE: '0', NODELET_PORT: '', NODELET_COMPRESSION: ' ' });
    expect(flags).to.include({ port: 8080, trace: true }).and.not.have.any.keys('dev', 'compression');
    expect(flagsOf({ NODELET_PORT: '0' }).port).to.equal(0);
  });

  it('are named when they are wrong', () => {
    expect(() => flagsOf({ NODELET_PORT: 'tcp://a' })).to.throw(/NODELET_PORT.*Give a whole number/);
    expect(() => flagsOf({ NODELET_DEV: 'maybe' })).to.throw('NODELET_DEV is "maybe". Set it to true or false.');
  });
});
