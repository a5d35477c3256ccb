import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import yazl from 'yazl';
import { writeFiles } from '../../../../test-support/app.js';
import { onPath, requires } from '../../../../test-support/requires.js';
import { RawClient, request, until } from '../connector/raw-client.js';
import { ask, certificate, command, CONNECTORS, killCommands, probeApp, running } from './support.js';

const APP = {
  ...probeApp(`
    doGet(req, res) {
      if (req.getParameter('keep')) req.getSession().setAttribute('kept', 'x'.repeat(5000));
      res.getOutputStream().write(new Uint8Array(Number(req.getParameter('size'))));
    }
    doPost(req, res) { res.getWriter().print(req.getInputStream().readAllBytes().length); }`),
  'WEB-INF/classes/Upload.ts': `
    import { HttpServlet, MultipartConfig, WebServlet } from '@nodelet/servlet-api';
    @MultipartConfig @WebServlet('/upload')
    export class Upload extends HttpServlet { doPost(req) { req.getPart('a').write('saved'); } }`,
};

const upload = (size) => ({
  method: 'POST',
  headers: { 'content-type': 'multipart/form-data; boundary=b' },
  body: `--b\r\nContent-Disposition: form-data; name="a"; filename="a"\r\n\r\n${'x'.repeat(size)}\r\n--b--\r\n`,
});

// A limit on the size of a process's files fails a write as a full disk does: part of it is taken, and the rest refused.
const roomOf = (bytes) => ['prlimit', `--fsize=${bytes}:unlimited`];
const setRoom = ({ child }, bytes) => execFileSync('prlimit', [`--pid=${child.pid}`, `--fsize=${bytes}:unlimited`]);
/** A process that exits with no room would leave a cut-off coverage report. */
const UNCOVERED = { NODE_V8_COVERAGE: '' };
const filesIn = (folder) => readdirSync(folder, { recursive: true, withFileTypes: true }).filter((it) => it.isFile());

function holdsSpool({ child }) {
  const folder = `/proc/${child.pid}/fd`;
  return readdirSync(folder).some((handle) => {
    try {
      return /nodelet-.*deleted/.test(readlinkSync(join(folder, handle)));
    } catch {
      return false;
    }
  });
}

describe('a full disk', function () {
  this.timeout(60_000);
  let folder;
  before(function () {
    requires(this, onPath('prlimit'), 'prlimit');
  });
  beforeEach(() => (folder = writeFiles({})));
  afterEach(killCommands);

  for (const connector of CONNECTORS) {
    it(`fails only the requests that need it, until there is room again, on ${connector}`, async () => {
      const server = await running(APP, ['--connector', connector], { TMPDIR: folder });
      const large = { method: 'POST', body: Buffer.alloc(2_000_000) };
      setRoom(server, 100_000);
      expect((await ask(server.url, large)).status).to.equal(500);
      for (const size of [2_000_000, 200_000])
        expect((await ask(`${server.url}/upload`, upload(size))).status).to.equal(500);
      expect(filesIn(folder).map(({ name }) => name)).not.to.include('saved');

      const slow = await RawClient.open(server.port);
      slow.send(request('GET /?size=30000000')).socket.pause();
      await until(() => /GET \/ failed.*EFBIG/.test(server.err));
      slow.socket.resume();
      expect(await slow.response().catch(String)).to.equal('Error: The connection closed early');

      expect((await ask(server.url, { method: 'POST', body: 'abc' })).text).to.equal('3');
      await until(() => !holdsSpool(server));
      setRoom(server, 'unlimited');
      expect((await ask(server.url, large)).text).to.equal('2000000');
    });
  }

  it('makes a stop that cannot store its sessions say so, exit with 1 and leave no draft', async () => {
    const server = await running(APP, ['--session-store', `file:${folder}`], UNCOVERED);
    await ask(`${server.url}/?keep=1`);
    setRoom(server, 1000);
    server.child.kill();
    expect(await server.exited).to.equal(1);
    expect(server.err).to.match(/ROOT\.sessions cannot be written: EFBIG.* Sessions lost: 1\./);
    expect(readdirSync(folder)).to.eql([]);
  });

  it('costs the access log only the lines that did not fit, and counts them', async () => {
    const file = join(folder, 'access.log');
    const server = await running(APP, ['--access-log', file]);
    const lines = () => readFileSync(file, 'utf8').split('\n');
    setRoom(server, 100);
    await Promise.all(['one', 'two'].map((path) => ask(`${server.url}/${path}`)));
    await until(() => server.err.includes('The access log cannot be written'));
    setRoom(server, 'unlimited');
    await ask(`${server.url}/three`);
    await until(() => server.err.includes('Lines lost: 1.'));
    expect(lines().map((line) => /^127[^"]*"GET \/\w+ HTTP\/1.1" 200 -$/.test(line))).to.eql([
      true,
      false,
      true,
      false,
    ]);
    expect(lines()[2]).to.match(/^127\.0\.0\.1 - - \[[^[]*\/three/);
  });

  it('stops the start of a .war that does not fit, and leaves none of it', async () => {
    const archive = new yazl.ZipFile();
    archive.addBuffer(Buffer.alloc(200_000), 'large.bin');
    archive.end();
    const war = join(writeFiles({ 'shop.war': await buffer(archive.outputStream) }), 'shop.war');
    const start = command(['run', war, '--port', '0'], { TMPDIR: folder, ...UNCOVERED }, roomOf(100_000));
    expect(await start.exited).to.equal(1);
    expect(start.err).to.match(/^nodelet: Cannot unpack .*shop\.war: EFBIG.*free space.*\n$/);
    expect(readdirSync(folder)).to.eql([]);
  });

  it('is named when a Java application cannot be ported for the run', async () => {
    const project = writeFiles({ 'WEB-INF/classes/A.java': 'public class A {}' });
    const start = command(['run', project, '--port', '0'], { TMPDIR: folder, ...UNCOVERED }, roomOf(0));
    expect(await start.exited).to.equal(1);
    expect(start.err).to.include(`${project} cannot be prepared in ${folder}: EFBIG`);
    expect(readdirSync(folder)).to.eql([]);
  });

  it('leaves the compile cache with no cut-off entry for a later start', async () => {
    // The verdict on uWebSockets.js would be short enough to fit.
    await running(APP, ['--connector', 'node'], { XDG_CACHE_HOME: folder }, roomOf(200));
    await until(() => filesIn(folder).length === 0);
    const server = await running(APP, [], { XDG_CACHE_HOME: folder });
    expect((await ask(`${server.url}/upload`, upload(10))).status).to.equal(200);
    expect(filesIn(folder)).not.to.be.empty;
  });

  it('is named when uWebSockets.js cannot have its copy of a certificate', async function () {
    requires(this, onPath('openssl'), 'openssl');
    if (!CONNECTORS.includes('uws')) this.skip();
    const { tlsCert, tlsKey } = certificate();
    const flags = ['--port', '0', '--connector', 'uws', '--tls-cert', tlsCert, '--tls-key', tlsKey];
    const start = command(
      ['run', writeFiles({ 'index.html': '' }), ...flags],
      { TMPDIR: folder, ...UNCOVERED },
      roomOf(100),
    );
    expect(await start.exited).to.equal(1);
    expect(start.err).to.include(`in ${folder}, which cannot be written (EFBIG). Set TMPDIR`);
    expect(readdirSync(folder)).to.eql([]);
  });
});
