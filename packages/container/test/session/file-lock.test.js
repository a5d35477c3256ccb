import { existsSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { writeFiles } from '../../../../test-support/app.js';
import { eventually } from '../../../../test-support/servers.js';
import { FolderLock } from '../../dist/session/file/lock.js';
import { container, STUCK, strand } from '../process/support.js';
import { ask, killCommands, running } from '../server/support.js';
import { Browser, startNode, stopNodes, writeShop } from './support.js';

describe('the lock on a folder of sessions', () => {
  let folder;
  const locks = [];
  const take = () => FolderLock.take(folder, () => {}).then((lock) => locks.push(lock) && 'taken', String);
  const serve = (launcher) => running(STUCK, ['--session-store', `file:${folder}`], {}, launcher);
  const named = (pattern) => readdirSync(folder).flatMap((name) => (pattern.test(name) ? join(folder, name) : []));
  const visit = async ({ url }, cookie = '') => {
    const { text, headers } = await ask(`${url}/count`, { headers: { cookie } });
    return { text, cookie: headers['set-cookie']?.[0].split(';')[0] };
  };
  const stop = async ({ child, exited }) => child.kill() && expect(await exited).to.equal(0);
  /** Makes its holder look as one on another machine does: only its pulse shows. */
  const moveAway = () => {
    const [claim] = named(/^nodelet\.\w+\.lock$/);
    writeFileSync(claim, JSON.stringify({ ...JSON.parse(readFileSync(claim)), place: 'elsewhere', host: 'other' }));
    for (const socket of named(/\.sock$/)) rmSync(socket);
    return claim;
  };

  beforeEach(() => (folder = writeFiles({})));
  afterEach(async () => {
    killCommands();
    for (const lock of locks.splice(0)) lock.release();
    await stopNodes();
  });

  it('holds between containers whose servers are both process 1, and ends with a crash', async function () {
    const contained = () => serve(container(this));
    const first = await contained();
    expect(await contained().catch(String)).to.include(`Process 1 keeps its sessions in ${folder}`);
    expect(await serve([...container(this), '--net']).catch(String)).to.include('Process 1 keeps');
    first.child.kill('SIGKILL');
    await first.exited;
    expect((await visit(await contained())).text).to.equal('1');
  });

  it('stays with a holder that is paused or loops, whose sessions last', async () => {
    const holder = await serve();
    const { cookie } = await visit(holder);
    const [claim] = named(/^nodelet\.\w+\.lock$/);
    const isRefused = async () => {
      utimesSync(claim, 0, 0);
      expect(await take()).to.include(`Process ${holder.child.pid} keeps its sessions`);
    };
    holder.child.kill('SIGSTOP');
    await isRefused();
    holder.child.kill('SIGCONT');
    const { reply } = await strand(holder, '/loop?ms=1500');
    await isRefused();
    await reply;
    await stop(holder);
    expect((await visit(await serve(), cookie)).text).to.equal('2');
  });

  for (const [what, below] of [
    ['short', ''],
    ['too long for a socket', 'x'.repeat(200)],
  ]) {
    it(`goes to one of many that come at once after a crash, in a folder whose path is ${what}`, async () => {
      folder = join(folder, below);
      const { child, exited } = await serve();
      child.kill('SIGKILL');
      await exited;
      // Were it judged by its pulse, this would keep it alive.
      const [claim] = named(/^nodelet\.\w+\.lock$/);
      const pulse = setInterval(() => existsSync(claim) && utimesSync(claim, new Date(), new Date()), 20);
      const outcomes = await Promise.all(Array.from({ length: 5 }, take)).finally(() => clearInterval(pulse));
      expect(outcomes.filter((outcome) => !outcome.includes('keeps its sessions'))).to.eql(['taken']);
      locks.pop().release();
      expect(readdirSync(folder)).to.eql([]);
    });
  }

  it('stays with a holder on another machine while it has a pulse', async () => {
    await take();
    moveAway();
    expect(await take()).to.include(`Process ${process.pid} on other keeps its sessions`);
  });

  it('is taken from a silent holder on another machine, and neither loses a session', async function () {
    this.timeout(60_000);
    const first = await serve();
    const visits = [await visit(first)];
    first.child.kill('SIGSTOP');
    moveAway();
    const second = await serve();
    visits.push(await visit(second));
    first.child.kill('SIGCONT');
    await eventually(() => first.err.includes('taken over while this process did not answer'));
    await stop(first);
    expect(await take()).to.include(`Process ${second.child.pid} keeps`);
    await stop(second);
    const third = await serve();
    for (const { cookie } of visits) expect((await visit(third, cookie)).text).to.equal('2');
    await stop(third);
    expect(readdirSync(folder)).to.eql(['ROOT.sessions']);
  });

  it('is taken at once from a claim that is old, whatever is in it', async () => {
    const claim = join(folder, 'nodelet.0123.lock');
    writeFileSync(claim, '\0\0');
    utimesSync(claim, 0, 0);
    expect([await take(), existsSync(claim)]).to.eql(['taken', false]);
  });

  it('respects a process of the first release, and is respected by one', async () => {
    const file = join(folder, 'nodelet.lock');
    const { child } = await running(STUCK);
    writeFileSync(file, `${child.pid} ${process.platform === 'linux' ? birthOf(child.pid) : ''}\n`);
    expect(await take()).to.include(`Process ${child.pid} keeps its sessions`);
    rmSync(file);
    await take();
    expect(readFileSync(file, 'utf8')).to.match(new RegExp(`^${process.pid} \\d* `));
  });

  it('keeps the sessions that a process which it could not see has stored meanwhile', async () => {
    const [app, other, browsers] = [writeShop(), writeFiles({}), [new Browser(), new Browser()]];
    const nodes = [await startNode(app, `file:${other}`), await startNode(app, `file:${folder}`)];
    for (const [n, node] of nodes.entries()) await browsers[n].set(node, 'n', n);
    await nodes[0].close();
    writeFileSync(join(folder, 'ROOT.sessions'), readFileSync(join(other, 'ROOT.sessions')));
    await nodes[1].close();
    const node = await startNode(app, `file:${folder}`);
    for (const [n, browser] of browsers.entries()) expect(await browser.attributes(node)).to.eql({ n });
    expect(named(/sessions/)).to.eql([]);
  });
});

function birthOf(pid) {
  return readFileSync(`/proc/${pid}/stat`, 'latin1').split(') ').at(-1).split(' ')[19];
}
