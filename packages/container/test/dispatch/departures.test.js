import { expect } from 'chai';
import { connect } from 'node:net';
import { request, until } from '../connector/raw-client.js';
import { classes, onEachConnector, servlet, useApp } from '../support.js';

const APP = classes(
  `const subscribe = (owner, req, onError = () => {}) => {
    const context = req.startAsync();
    context.setTimeout(0);
    context.addListener({
      onError: () => { owner.log('error'); onError(context); },
      onComplete: () => owner.log('complete'),
    });
    return context;
  };
  const departure = async (owner, res) => {
    owner.log('waiting');
    while (!res.getWriter().checkError()) await sleep(2);
  };` +
    servlet('/before', `async doGet(req, res) { await departure(this, res); subscribe(this, req); }`) +
    servlet(
      '/between',
      `async doGet(req, res) {
        if (req.dispatcherType.name() === 'ASYNC') return void subscribe(this, req);
        const context = req.startAsync();
        await departure(this, res);
        context.dispatch();
      }`,
    ) +
    servlet(
      '/again',
      `doGet(req) {
        if (req.dispatcherType.name() === 'REQUEST') this.log('waiting');
        subscribe(this, req, (context) => context.dispatch());
      }`,
    ) +
    servlet('/events', `doGet(req, res) { subscribe(this, req); res.flushBuffer(); }`),
);

onEachConnector('an asynchronous request with no timeout', (connector) => {
  const app = useApp(APP, { connector, shutdownTimeout: 1 });
  const heard = () => app.logs.map(({ message }) => message.replace(/^.*: /, ''));
  const leave = async (path) => {
    const socket = connect(app.port, '127.0.0.1');
    socket.resume().write(request(`GET ${path}`));
    await until(() => heard().includes('waiting'));
    socket.destroy();
    await until(() => heard().includes('complete'));
    return heard();
  };
  beforeEach(() => (app.logs.length = 0));

  it('ends if its client left before startAsync', async () => {
    expect(await leave('/before')).to.deep.equal(['waiting', 'error', 'complete']);
  });

  it('ends if its client left during an earlier round', async () => {
    expect(await leave('/between')).to.deep.equal(['waiting', 'error', 'complete']);
  });

  it('ends although its listener answers each error with a new round', async () => {
    expect(await leave('/again')).to.deep.equal(['waiting', 'error', 'error', 'complete']);
  });

  if (connector === 'node') {
    it('ends once an endless response to HEAD has been given up', async () => {
      const response = await app.fetch('/events', { method: 'HEAD' });
      await until(() => heard().includes('complete'));
      expect([response.status, ...heard()]).to.deep.equal([200, 'error', 'complete']);
    });
  }
});
