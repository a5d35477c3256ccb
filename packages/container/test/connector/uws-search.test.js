import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../../../../test-support/app.js';
import { requires } from '../../../../test-support/requires.js';
import { findUws } from '../../dist/connector/uws/search.js';
import { hasUws, UWS } from './connectors.js';

const ENTRY = 'node_modules/uWebSockets.js/index.js';
const project = (source) => join(writeFiles({ [ENTRY]: source }), 'index.js');
const failing = (reason) => project(`throw new Error(${JSON.stringify(`Only some versions.\n\nError: ${reason}`)})`);

/** The checkout's copy, with `guard` run before each request. */
const spoiled = (guard) =>
  project(`const real = require(${JSON.stringify(UWS.entry)});
    module.exports = { ...real, App() {
      const app = real.App();
      return { listen: app.listen.bind(app), any: (path, serve) => app.any(path, (res, req) => { ${guard}; serve(res, req); }) };
    } };`);

describe('the search for uWebSockets.js', () => {
  const { XDG_CACHE_HOME } = process.env;
  before(() => (process.env.XDG_CACHE_HOME = writeFiles({})));
  after(() => (XDG_CACHE_HOME ? Object.assign(process.env, { XDG_CACHE_HOME }) : delete process.env.XDG_CACHE_HOME));

  it('says in one line why there is none', async () => {
    const problem = async (origin) => (await findUws([origin])).problem;
    expect(await problem(join(writeFiles({}), 'index.js'))).to.equal('uWebSockets.js is not installed');
    expect(await problem(failing("libc.so.6: version `GLIBC_2.38' not found"))).to.match(
      /^.*\(it needs glibc 2\.38\)$/,
    );
    expect(await problem(failing("Cannot find module './uws.node'\nRequire stack:"))).to.match(/^.*no binary for.*$/);
    expect(await problem(failing('bad ELF header\nmore'))).to.match(/^.*\(bad ELF header\)$/);
  });

  it('outlives a copy that ends the process', async () => {
    expect((await findUws([project('process.kill(process.pid, "SIGKILL")')])).faults).to.eql(['untried']);
  });

  it('notices when a copy has begun to load', async () => {
    const origin = project('require("./system.js")');
    expect(await findUws([origin])).to.have.property('problem');
    writeFiles({ [ENTRY.replace('index', 'system')]: '' }, join(origin, '..'));
    expect(await findUws([origin])).to.have.property('entry');
  });

  describe('where it loads', () => {
    before(function () {
      if (!hasUws) this.skip();
    });

    it("knows the faults of the checkout's builds", function () {
      const known = { 20: ['splitHead', 'headerName', 'lostWrite'], 22: [], 24: [] }[parseInt(process.versions.node)];
      requires(this, known, 'Node 20, 22 or 24');
      expect(UWS.faults).to.eql(known);
    });

    it('judges a copy by what it answers, and passes over one that does not load', async () => {
      const origin = spoiled(`if (req.getCaseSensitiveMethod() === 'PROPFIND') return res.writeStatus('405 No').end()`);
      expect((await findUws([failing('no'), origin])).faults).to.have.members([...UWS.faults, 'method']);
    });

    it('tries a copy once, and again when it has changed', () => {
      const log = join(writeFiles({ loads: '' }), 'loads');
      const origin = spoiled('');
      const entry = join(origin, '..', ENTRY);
      appendFileSync(entry, `require('fs').appendFileSync(${JSON.stringify(log)}, '+');`);
      const search = new URL('../../dist/connector/uws/search.js', import.meta.url);
      const start = () => {
        const program = `import('${search}').then(({ findUws }) => findUws([${JSON.stringify(origin)}]))`;
        execFileSync(process.execPath, ['-e', program]);
        return readFileSync(log, 'utf8');
      };
      expect([start(), start()]).to.eql(['+', '+']);
      appendFileSync(entry, '\n');
      expect(start()).to.equal('++');
    });
  });
});
