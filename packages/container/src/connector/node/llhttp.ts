/** Node's binding of llhttp, the parser behind node:http. It is undocumented, so all use of it is typed here. */
import { createRequire } from 'node:module';
import type { Socket } from 'node:net';

export interface ParseError extends NodeJS.ErrnoException {
  bytesParsed?: number;
}

/** What lies beneath a socket. */
export interface Handle {
  readStart(): void;
  readStop(): void;
  readonly writeQueueSize: number;
  readonly fd?: number;
}

export function handleOf(socket: Socket): Handle {
  return (socket as Socket & { _handle: Handle })._handle;
}

/** Its callbacks are its properties at the numbers that the class names. */
export interface Parser extends Record<number, unknown> {
  initialize(type: number, asyncResource: object, maxHeaderSize: number, lenience: number): void;
  /** How many bytes were taken. */
  execute(bytes: Buffer): number | ParseError;
  /** From now on the handle's bytes go to the parser, and not to its socket. */
  consume(handle: Handle): void;
  unconsume(): void;
  /** A copy of the latest read, during `kOnExecute`. */
  getCurrentBuffer(): Buffer;
  close(): void;
}

const CALLBACKS = [
  'kOnMessageBegin',
  'kOnHeaders',
  'kOnHeadersComplete',
  'kOnBody',
  'kOnMessageComplete',
  'kOnExecute',
] as const;

export interface Llhttp {
  readonly HTTPParser: Record<(typeof CALLBACKS)[number] | 'REQUEST', number> & (new () => Parser);
  readonly methods: readonly string[];
}

/** Null where this Node has no such binding, or one that does not work as expected. */
export function loadLlhttp(load: (name: string) => unknown = createRequire(import.meta.url)): Llhttp | null {
  try {
    const binding = load('_http_common') as Llhttp;
    return worksAsExpected(binding) ? binding : null;
  } catch {
    return null;
  }
}

function worksAsExpected({ HTTPParser, methods }: Llhttp): boolean {
  const parser = new HTTPParser();
  if (CALLBACKS.some((name) => typeof HTTPParser[name] !== 'number')) return false;
  if ((['consume', 'unconsume', 'getCurrentBuffer'] as const).some((name) => !(name in parser))) return false;
  const heard: unknown[] = [];
  parser[HTTPParser.kOnMessageBegin] = () => heard.push('begin');
  parser[HTTPParser.kOnHeadersComplete] = (...args: unknown[]) => {
    const [major, minor, fields, method, target, , , upgrades, keepsAlive] = args;
    heard.push(major, minor, fields, methods[method as number], target, upgrades, keepsAlive);
    return 0;
  };
  parser[HTTPParser.kOnBody] = (chunk: Buffer) => heard.push(chunk.toString());
  parser[HTTPParser.kOnMessageComplete] = () => heard.push('end');
  parser.initialize(HTTPParser.REQUEST, {}, 1024, 0);
  heard.push(parser.execute(Buffer.from('PUT /a HTTP/1.0\r\nContent-Length: 1\r\n\r\nb')));
  parser.close();
  return heard.join() === 'begin,1,0,Content-Length,1,PUT,/a,false,false,b,end,39';
}
