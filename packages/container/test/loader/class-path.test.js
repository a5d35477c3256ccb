import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { startApp } from '../../../../test-support/app.js';
import { classes, onEachConnector, servlet } from '../support.js';

const SOURCE = `
  import { Class, Thread } from '@nodelet/java/lang';
  import { ResourceBundle } from '@nodelet/java/util';
  import { Executors } from '@nodelet/java/util/concurrent';
  import { EventEmitter } from 'node:events';
  import common from './common.cjs';

  const name = () => ResourceBundle.getBundle('own').getString('name');
  const seen = { load: name() };
  const ticks = new EventEmitter();
  const nextTick = () => new Promise((resolve) => ticks.once('tick', resolve));

  @WebListener() export class Clock {
    contextInitialized() {
      seen.start = name();
      this.timer = setInterval(() => ticks.emit('tick', name()), 5);
    }
    contextDestroyed(event) {
      clearInterval(this.timer);
      event.getServletContext().log('stop ' + name());
    }
  }
  ${servlet(
    '/names',
    `async service(request, response) {
      const read = (stream) => String(Buffer.from(stream.readAllBytes())).slice(5);
      const found = { ...seen, request: name(), timer: await nextTick(), wait: name(), commonJs: common() };
      const pool = Executors.newSingleThreadExecutor();
      found.executor = await pool.submit(name).get();
      pool.shutdown();
      found.type = read(Class.getResourceAsStream(this.constructor, '/own.properties'));
      found.thread = read(Thread.currentThread().getContextClassLoader().getResourceAsStream('own.properties'));
      found.late = (await import('./late.js')).default;
      response.getWriter().print(JSON.stringify(found));
    }`,
  )}`;

const PLACES = ['load', 'start', 'request', 'timer', 'wait', 'commonJs', 'executor', 'type', 'thread', 'late'];
const everywhere = (name) => Object.fromEntries(PLACES.map((place) => [place, name]));

onEachConnector("An application's resources", (connector) => {
  const running = new Set();
  async function start(name) {
    const ask = "ResourceBundle.getBundle('own').getString('name')";
    const files = classes(SOURCE, {
      'WEB-INF/classes/own.properties': `name=${name}`,
      'WEB-INF/classes/late.js': `import { ResourceBundle } from '@nodelet/java/util';\nexport default ${ask};`,
      'WEB-INF/classes/common.cjs': `module.exports = () => require('@nodelet/java/util').${ask};`,
    });
    const app = await startApp(files, { connector });
    running.add(app);
    return app;
  }
  const stop = (app) => running.delete(app) && app.close();
  const namesIn = async (app, init) => JSON.parse(await app.text('/names', init));
  afterEach(() => Promise.all([...running].map(stop)));

  it('are its own wherever its code runs, as other applications come and go', async () => {
    const first = await start('first');
    expect(await namesIn(first)).to.eql(everywhere('first'));
    const second = await start('second');
    expect(await Promise.all([first, second].map((app) => namesIn(app)))).to.eql(['first', 'second'].map(everywhere));
    await stop(first);
    expect(await namesIn(second)).to.eql(everywhere('second'));
    const third = await start('third');
    expect(await Promise.all([second, third].map((app) => namesIn(app)))).to.eql(['second', 'third'].map(everywhere));
    await stop(third);
    expect([first.log(), third.log()].map((log) => /stop (\w+)/.exec(log)[1])).to.eql(['first', 'third']);
  });

  it('are its own in a request whose body comes late', async () => {
    await start('first');
    async function* body() {
      yield Buffer.from('a');
      await sleep(20);
      yield Buffer.from('b');
    }
    const init = { method: 'POST', body: body(), duplex: 'half' };
    expect(await namesIn(await start('second'), init)).to.eql(everywhere('second'));
  });
});
