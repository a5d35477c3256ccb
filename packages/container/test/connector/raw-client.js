import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

export async function until(condition) {
  for (const deadline = Date.now() + 20000; !condition(); await sleep(2)) {
    if (Date.now() > deadline) throw new Error(`Never came true: ${condition}`);
  }
}

export function request(line, ...headers) {
  return [`${line} HTTP/1.1`, 'Host: test', ...headers, '', ''].join('\r\n');
}

/** A client that sends bytes as they are given and is strict about what comes back. Text is Latin-1. */
export class RawClient {
  received = '';
  closed = false;

  static async open(port) {
    const client = new RawClient();
    client.socket = connect({ port, host: '127.0.0.1', noDelay: true }).setEncoding('latin1');
    client.socket.on('data', (text) => (client.received += text));
    client.socket.on('error', () => {}).on('close', () => (client.closed = true));
    await once(client.socket, 'connect');
    return client;
  }

  send(data) {
    this.socket.write(data, 'latin1');
    return this;
  }

  async response({ bodiless = false } = {}) {
    const [statusLine, ...lines] = (await this.#upTo('\r\n\r\n')).split('\r\n');
    const fields = lines.map((line) => /^([^:]+): (.*)$/.exec(line).slice(1));
    const all = (name) => fields.filter(([key]) => key.toLowerCase() === name).map(([, value]) => value);
    const status = Number(/^HTTP\/1\.1 (\d{3}) /.exec(statusLine)[1]);
    const response = { status, all, body: '', trailers: [] };
    if (bodiless) return response;
    if (all('transfer-encoding').length === 0) {
      response.body = await this.#take(Number(all('content-length')[0] ?? 0));
      return response;
    }
    for (let size; (size = Number(`0x${await this.#upTo('\r\n')}`)) !== 0;) {
      response.body += await this.#take(size);
      if ((await this.#take(2)) !== '\r\n') throw new Error('A chunk is longer than it says');
    }
    for (let line; (line = await this.#upTo('\r\n')) !== '';) response.trailers.push(line);
    return response;
  }

  async #await(condition) {
    if (!condition()) await until(() => condition() || this.closed);
    if (!condition()) throw new Error('The connection closed early');
  }

  async #take(count) {
    await this.#await(() => this.received.length >= count);
    const text = this.received.slice(0, count);
    this.received = this.received.slice(count);
    return text;
  }

  async #upTo(mark) {
    await this.#await(() => this.received.includes(mark));
    return (await this.#take(this.received.indexOf(mark) + mark.length)).slice(0, -mark.length);
  }
}
