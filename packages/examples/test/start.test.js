import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { onPath, requires } from '../../../test-support/requires.js';
import { exampleDir, temporaryFolder } from './support.js';

const ENTITIES = { '&lt;': '<', '&gt;': '>', '&amp;': '&' };

describe('npm start', () => {
  const children = [];
  let folder, server, origin;

  function launch(script, ...args) {
    const env = { ...process.env, NODELET_EXAMPLES_DATA: folder.path };
    const child = spawn(process.execPath, [exampleDir(script), ...args], { env });
    children.push(child);
    const run = { child, printed: '', exited: once(child, 'close').then(([code]) => code) };
    /** The origin that it serves, or null if it exits first. */
    run.ready = new Promise((resolve) => {
      const note = (text) => {
        run.printed += text;
        const url = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(run.printed)?.[0];
        if (url && /uWebSockets\.js|node:http/.test(run.printed)) resolve(url);
      };
      child.stdout.on('data', note);
      child.stderr.on('data', note);
      run.exited.then(() => resolve(null));
    });
    return run;
  }

  before(async () => {
    folder = temporaryFolder();
    server = launch('start.js', '--port', '0', '--connector', 'node');
    origin = await server.ready;
    expect(origin, server.printed).to.be.a('string');
  });

  after(() => {
    for (const child of children) child.kill('SIGKILL');
    folder.remove();
  });

  it('serves each example that the index links to, and prints its URL', async () => {
    const links = [...(await (await fetch(origin)).text()).matchAll(/<h2><a href="(.*?)\/"/g)].map((match) => match[1]);
    expect(links).to.have.length.of.at.least(6);
    for (const link of links) {
      const response = await fetch(`${origin}${link}/`);
      expect([link, response.status]).to.eql([link, 200]);
      expect(await response.text()).to.include('<html');
      expect(server.printed).to.include(origin + link);
    }
    expect(server.printed).to.include('node:http');
  });

  it('answers the curl lines of the index', async function () {
    requires(this, onPath('curl') && onPath('sh'), 'curl');
    const blocks = [...(await (await fetch(origin)).text()).matchAll(/<pre>(.*?)<\/pre>/gs)].map((match) => match[1]);
    const lines = blocks.join('\n').replace(/&\w+;/g, (entity) => ENTITIES[entity]);
    const script = `set -e; curl() { command curl --silent --show-error --fail --noproxy '*' "$@"; }\n${lines}`;
    const { stdout } = await promisify(execFile)('sh', ['-c', script], { cwd: folder.path });
    for (const effect of [
      '<status>delivered</status>',
      '<Name>Cap</Name>',
      'My first entry',
      '<title>Welcome</title>',
      '<comments>Which size?</comments>',
      '<div>red</div><div>green</div>',
      '<td>Grace</td><td>100.25</td>',
    ]) {
      expect(stdout).to.include(effect);
    }
  });

  it('says in one line that the port is busy, or is no port', async () => {
    const { port } = new URL(origin);
    for (const [argument, message] of [
      [port, new RegExp(`${port}.*in use`)],
      ['http', /0 to 65535/],
    ]) {
      const second = launch('start.js', '--port', argument, '--connector', 'node');
      expect(await second.exited).to.equal(1);
      // Besides the log's lines on the examples that were ported.
      expect(second.printed.replace(/^.*Ported .*\n/gm, '').trim())
        .to.match(message)
        .and.not.include('\n');
    }
  });

  it('stops cleanly on SIGTERM', async () => {
    server.child.kill('SIGTERM');
    expect(await server.exited).to.equal(0);
  });

  it('is not needed: nodelet run serves an example alone at /, login included, and stops on SIGINT', async () => {
    const alone = launch('../container/bin/nodelet.js', 'run', exampleDir('approval'), '--port', '0');
    const url = await alone.ready;
    const challenge = await fetch(`${url}/rfa/1`);
    const signedIn = await fetch(`${url}/j_security_check`, {
      method: 'POST',
      headers: { Cookie: challenge.headers.get('Set-Cookie').split(';')[0] },
      body: new URLSearchParams({ j_username: 'clerk', j_password: 'example' }),
      redirect: 'manual',
    });
    expect(signedIn.headers.get('Location'), alone.printed).to.match(/\/rfa\/1$/);
    alone.child.kill('SIGINT');
    expect(await alone.exited).to.equal(0);
  });
});
