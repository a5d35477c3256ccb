/** A seeded client that is as awkward as a right one can be, and the handler that it talks to. */
import { createCipheriv, createHash } from 'node:crypto';
import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** Gives whole numbers below its argument. */
export function seeded(seed) {
  let state = seed * 2654435761 + 1;
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  below.pick = (items) => items[below(items.length)];
  return below;
}

const NOISE = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(33 * 1024 * 1024));
export const noise = (id, size) => NOISE.subarray(id % 4096, (id % 4096) + size);
export const digest = (bytes) => createHash('sha1').update(bytes).digest('hex');

/** About `size` bytes as UTF-8, in letters that a one-byte string can hold. */
const text = (id, size) => `${id}caf\xe9 `.repeat(size).slice(0, Math.ceil(size * 0.9));

function bodyOf({ how, id, size }) {
  if (how === 'text') return Buffer.from(text(id, size));
  return noise(id, ['head', 'empty', 'emptyStream'].includes(how) ? 0 : size);
}

function pump(exchange, body, piece) {
  for (let at = 0; at < body.length;) {
    if (!exchange.write(body.subarray(at, (at += piece))))
      return exchange.onDrain(() => pump(exchange, body.subarray(at), piece));
  }
  exchange.end();
}

function answer(exchange, order, upload) {
  const { how, id, size, piece } = order;
  const headers = ['X-Id', String(id), 'X-Upload', upload];
  if (how === 'head') return exchange.sendWithoutBody(200, headers, size);
  if (how === 'text') return exchange.send(200, headers, text(id, size));
  if (how === 'bytes' || how === 'empty') return exchange.send(200, headers, bodyOf(order));
  if (how === 'later') return setTimeout(() => exchange.send(200, headers, bodyOf(order)), 1);
  exchange.start(200, headers, how === 'sized' ? size : -1);
  pump(exchange, bodyOf(order), piece);
}

/** Answers as each request's query orders. `tally` counts requests, and keeps the exchanges that were told of an abort. */
export function servingOrders(tally = { served: 0, aborted: [] }) {
  return (exchange) => {
    const [how, id, size, piece] = exchange.query.split('-');
    const order = { how, id: Number(id), size: Number(size), piece: Number(piece) };
    const hash = createHash('sha1');
    tally.served++;
    exchange.detach(() => tally.aborted.push(exchange));
    if (exchange.bodyLength === 0) return answer(exchange, order, hash.digest('hex'));
    exchange.readBody({ data: (chunk) => hash.update(chunk), end: () => answer(exchange, order, hash.digest('hex')) });
  };
}

/** The bytes of the request for an order. `upload` is the size of its body, in chunks of `chunk` bytes if that is given. */
export function requestFor({ how, id, size, piece = 65536, upload = 0, chunk }) {
  const method = how === 'head' ? 'HEAD' : upload > 0 ? 'POST' : 'GET';
  const head = `${method} /order?${how}-${id}-${size}-${piece} HTTP/1.1\r\nHost: test\r\n`;
  const body = noise(id, upload);
  const parts = [
    head,
    upload === 0 ? '\r\n' : chunk ? 'Transfer-Encoding: chunked\r\n\r\n' : `Content-Length: ${upload}\r\n\r\n`,
  ];
  for (let at = 0; chunk && at < upload; at += chunk)
    parts.push(`${Math.min(chunk, upload - at).toString(16)}\r\n`, body.subarray(at, at + chunk), '\r\n');
  parts.push(chunk && upload > 0 ? '0\r\n\r\n' : body);
  return Buffer.concat(parts.map((part) => Buffer.from(part)));
}

const HEAD = /^HTTP\/1\.1 200 OK\r\n([A-Za-z-]+:[ -~]*\r\n)+\r\n$/;

/** Reads the responses to `orders`, and throws at the first byte that is wrong, also in one that is then cut off. */
class Checker {
  whole = 0;
  /** The server has said that it answers no more. */
  wasToldOfClose = false;
  #pending = Buffer.alloc(0);
  #steps;

  constructor(orders) {
    this.#steps = this.#read(orders);
  }

  take(bytes) {
    this.#pending = this.#pending.length === 0 ? bytes : Buffer.concat([this.#pending, bytes]);
    if (this.#steps.next().done && this.#pending.length > 0) throw new Error('More came than was asked for');
  }

  *#read(orders) {
    for (const order of orders) {
      const head = yield* this.#upTo('\r\n\r\n');
      const field = (name) => new RegExp(`\r\n${name}: (.*)\r\n`).exec(head)?.[1];
      const isRight =
        field('X-Id') === String(order.id) && field('X-Upload') === digest(noise(order.id, order.upload ?? 0));
      if (!HEAD.test(head) || !isRight || !field('Date'))
        throw new Error(`${JSON.stringify(order)} got the head ${head}`);
      const [body, hash] = [bodyOf(order), createHash('sha1')];
      let at = 0;
      const check = (bytes) => {
        if (!bytes.equals(body.subarray(at, (at += bytes.length))))
          throw new Error(`The body for ${JSON.stringify(order)} is wrong before byte ${at}`);
        hash.update(bytes);
      };
      if (field('Transfer-Encoding') === 'chunked') yield* this.#chunks(check);
      else if (order.how !== 'head') yield* this.#bytes(Number(field('Content-Length')), check);
      if (hash.digest('hex') !== digest(body)) throw new Error(`The body for ${JSON.stringify(order)} is short`);
      this.wasToldOfClose = field('Connection') === 'close';
      this.whole++;
    }
  }

  *#chunks(check) {
    for (let size = -1; size !== 0;) {
      const line = yield* this.#upTo('\r\n');
      if (!/^[\da-f]+\r\n$/.test(line)) throw new Error(`${JSON.stringify(line.slice(0, 40))} is no chunk's size`);
      yield* this.#bytes((size = parseInt(line, 16)), check);
      if ((yield* this.#upTo('\r\n')) !== '\r\n') throw new Error('A chunk is longer than it says');
    }
  }

  *#upTo(mark) {
    while (!this.#pending.includes(mark)) yield;
    return this.#shift(this.#pending.indexOf(mark) + mark.length).toString('latin1');
  }

  *#bytes(count, check) {
    while (count > 0) {
      if (this.#pending.length === 0) yield;
      const bytes = this.#shift(count);
      count -= bytes.length;
      check(bytes);
    }
  }

  #shift(count) {
    const bytes = this.#pending.subarray(0, count);
    this.#pending = this.#pending.subarray(count);
    return bytes;
  }
}

export async function openSocket(port) {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true }).on('error', () => {});
  await once(socket, 'connect');
  return socket;
}

/**
 * Sends the requests for `orders` on one connection, and gives the number of responses that arrived whole before it closed.
 *
 * - `cuts`: the places at which the bytes are divided, with a pause at each.
 * - `stall`: gives the milliseconds for which to stop reading, at first and after each read.
 * - `resetAfter`: the number of bytes to read before the connection is reset.
 */
export async function play(port, orders, { cuts = [], stall = () => 0, resetAfter = Infinity } = {}) {
  const socket = await openSocket(port);
  const checker = new Checker(orders);
  const rest = (time) => time > 0 && sleep(time, socket.pause()).then(() => socket.resume());
  const outcome = new Promise((resolve, reject) => {
    socket.on('close', resolve).on('data', (bytes) => {
      try {
        checker.take(bytes);
      } catch (error) {
        return reject(error);
      }
      if (checker.whole === orders.length || checker.wasToldOfClose) resolve();
      else if (socket.bytesRead > resetAfter) socket.resetAndDestroy();
      else rest(stall(socket.bytesRead));
    });
  });
  outcome.catch(() => {});
  rest(stall(0));
  const bytes = Buffer.concat(orders.map(requestFor));
  for (const [index, end] of [...cuts, bytes.length].entries()) {
    socket.write(bytes.subarray(cuts[index - 1] ?? 0, end));
    if (index < cuts.length) await sleep(2);
  }
  await outcome.finally(() => socket.destroy());
  return checker.whole;
}
