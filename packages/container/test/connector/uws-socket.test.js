import { expect } from 'chai';
import { Guard } from '../../dist/connector/guard.js';
import { UwsConnections } from '../../dist/connector/uws/connections.js';
import { RequestBody } from '../../dist/connector/request-body.js';
import { UwsSocket } from '../../dist/connector/uws/socket.js';

describe('the stall timeout on uWebSockets.js', () => {
  let socket, closed;
  beforeEach(() => {
    closed = false;
    socket = new UwsSocket(
      { pause() {}, resume() {}, writeStatus() {}, close: () => (closed = true) },
      new UwsConnections(new Guard({}), false),
      null,
    );
  });

  /** A sweep stands for a second. */
  function wait(seconds) {
    for (let time = 0; time < seconds; time++) socket.sweep();
    return closed;
  }

  it('spares a response that is merely quiet', () => {
    expect(wait(600)).to.equal(false);
  });

  it('closes on a client that takes nothing for a minute', () => {
    socket.blocked = true;
    expect([wait(57), wait(6)]).to.eql([false, true]);
  });

  it('closes on a client that sends nothing for a minute, but only while the body is wanted', () => {
    socket.body = new RequestBody(socket, false);
    expect(wait(600)).to.equal(false);
    socket.body.read({ data() {}, end() {} });
    expect(wait(57)).to.equal(false);
    socket.progress();
    expect([wait(57), wait(6)]).to.eql([false, true]);
  });
});
