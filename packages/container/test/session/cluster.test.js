import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { webXml, writeFiles } from '../../../../test-support/app.js';
import { onPath, requires } from '../../../../test-support/requires.js';
import { eventually, freePort, startRedis, startServer } from '../../../../test-support/servers.js';
import { Browser, COMMAND } from './support.js';

const APPLICATION = {
  'WEB-INF/web.xml': webXml(`
    <servlet><servlet-name>notes</servlet-name><servlet-class>Notes</servlet-class></servlet>
    <servlet-mapping><servlet-name>notes</servlet-name><url-pattern>/notes</url-pattern></servlet-mapping>`),
  'WEB-INF/classes/Notes.js': `
    import { HttpServlet } from '@nodelet/servlet-api';
    export class Notes extends HttpServlet {
      doPost(request, response) {
        const [session, writer, note] = [request.getSession(), request.getParameter('writer'), request.getParameter('note')];
        if (session.getAttribute(writer) === null) session.setAttribute(writer, []);
        session.getAttribute(writer).push(Number(note));
        response.getWriter().print(process.pid);
        response.getWriter().close();
      }
      doGet(request, response) {
        const session = request.getSession();
        const names = [...session.getAttributeNames()];
        response.getWriter().print(JSON.stringify(Object.fromEntries(names.map((name) => [name, session.getAttribute(name)]))));
      }
    }`,
};

/** The configuration of the manual, with other ports, inside what every nginx.conf has around it. */
function nginxConfiguration(port, nodePorts) {
  const manual = readFileSync(new URL('../../../../docs/operations.md', import.meta.url), 'utf8');
  const ports = [...nodePorts];
  const site = /```nginx\r?\n([^]*?)```/
    .exec(manual)[1]
    .replace(/server 127\.0\.0\.1:\d+/g, () => `server 127.0.0.1:${ports.shift()}`)
    .replace(/listen \d+/, `listen 127.0.0.1:${port}`);
  expect(ports).to.eql([]);
  const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((use) => `${use}_temp_path ${use};`);
  return `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${folders.join(' ')}\n${site}}`;
}

describe('two nodes behind nginx, with Redis', function () {
  this.timeout(90_000);
  let servers, redis, nodes, front;
  const started = async (starting) => servers[servers.push(await starting) - 1];

  beforeEach(async function () {
    servers = [];
    requires(this, onPath('redis-server') && onPath('nginx'), 'redis-server and nginx');
    redis = await started(startRedis('--appendonly', 'yes', '--appendfsync', 'always'));
    const app = writeFiles(APPLICATION);
    const startNode = async (connector) => {
      const port = await freePort();
      const flags = ['--port', port, '--connector', connector, '--session-store', `${redis.url}?timeout=10`];
      return started(startServer(process.execPath, [COMMAND, 'run', app, ...flags.map(String)], port));
    };
    nodes = await Promise.all(['auto', 'node'].map(startNode));
    const port = await freePort();
    const dir = writeFiles({
      'nginx.conf': nginxConfiguration(
        port,
        nodes.map((node) => node.port),
      ),
    });
    await started(startServer('nginx', ['-p', dir, '-e', 'stderr', '-c', join(dir, 'nginx.conf')], port));
    front = { url: `http://127.0.0.1:${port}` };
  });
  afterEach(() => Promise.all(servers.map((server) => server.stop())));

  /** Four writers in each of four sessions add notes, from before `fault` until after it. */
  async function underLoad(fault) {
    const browsers = Array.from({ length: 4 }, () => new Browser());
    for (const browser of browsers) await (await browser.fetch(front, '/notes')).text();
    const ids = browsers.map(({ id }) => id);
    const writers = browsers.flatMap((browser) => [...'abcd'].map((name) => ({ browser, name, acknowledged: [] })));
    const seen = { acknowledged: 0, statuses: new Set(), nodes: new Set() };
    let isOver = false;
    const writing = writers.map(async ({ browser, name, acknowledged }) => {
      for (let note = 0; !isOver; note++) {
        const response = await browser.fetch(front, `/notes?writer=${name}&note=${note}`, { method: 'POST' });
        const text = await response.text();
        seen.statuses.add(response.status);
        if (response.status !== 200) continue;
        acknowledged.push(note);
        seen.acknowledged++;
        seen.nodes.add(text);
      }
    });
    const more = (goal) => eventually(() => seen.acknowledged >= goal, 30_000);
    try {
      await more(300);
      await fault(seen);
      await more(seen.acknowledged + 300);
    } finally {
      isOver = true;
      await Promise.all(writing);
    }
    expect(seen.nodes.size).to.equal(2);
    expect(browsers.map(({ id }) => id)).to.eql(ids);
    for (const { browser, name, acknowledged } of writers)
      expect((await (await browser.fetch(front, '/notes')).json())[name]).to.include.members(acknowledged);
    return [...seen.statuses];
  }

  it('lose no acknowledged write when a node is killed', async () => {
    expect([200, 502]).to.include.members(await underLoad(() => nodes[0].stop('SIGKILL')));
  });

  it('lose no acknowledged write when Redis is killed and started again', async () => {
    const statuses = await underLoad(async ({ statuses }) => {
      await redis.stop('SIGKILL');
      await eventually(() => statuses.has(503));
      await redis.start();
      await eventually(() => nodes.every((node) => node.output().includes('is back')));
    });
    expect(statuses).to.have.members([200, 503]);
    for (const node of nodes) expect(node.output().match(/session store/g).length).to.be.below(5);
  });
});
