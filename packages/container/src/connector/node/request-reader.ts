import type { Socket } from 'node:net';
import { lowerNames } from '../framing.js';
import { type Handle, handleOf, type Llhttp, type ParseError, type Parser } from './llhttp.js';
import { faultOf, statusFor } from './refusals.js';

export interface RequestHead {
  readonly method: string;
  readonly target: string;
  readonly protocol: string;
  readonly headers: string[];
  readonly keepsAlive: boolean;
}

/** All but `readEnds` are called from inside the parser, and so only take note. */
export interface RequestListener {
  headArrives(head: RequestHead): void;
  bodyArrives(chunk: Buffer): void;
  requestEnds(trailers: string[] | null): void;
  /** The request that was arriving is to be answered with `status`. Nothing is heard of any that follow. */
  refuse(status: number): void;
  readEnds(): void;
}

/** Takes over the reading of a socket, and tells of the requests in it. */
export class RequestReader {
  /** Some of a head has arrived, and not all. */
  isInHead = false;
  readonly #binding: Llhttp;
  readonly #parser: Parser;
  readonly #handle: Handle;
  readonly #maxHeaderSize: number;
  readonly #listener: RequestListener;
  // The parser hands over trailers, and a head of many fields, in parts.
  #fields: string[] | null = null;
  #target = '';
  /** Of a request that offers another protocol. The parser stops at its end, and reports no errors until it is reset. */
  #offer: 'none' | 'arriving' | 'ended' = 'none';
  #stopped = false;
  #held = false;

  constructor(binding: Llhttp, socket: Socket, maxHeaderSize: number, listener: RequestListener) {
    const { HTTPParser } = binding;
    this.#binding = binding;
    this.#handle = handleOf(socket);
    this.#maxHeaderSize = maxHeaderSize;
    this.#listener = listener;
    const parser = (this.#parser = new HTTPParser());
    parser[HTTPParser.kOnMessageBegin] = () => (this.isInHead = true);
    parser[HTTPParser.kOnHeaders] = this.#part.bind(this);
    parser[HTTPParser.kOnHeadersComplete] = this.#head.bind(this);
    parser[HTTPParser.kOnBody] = (chunk: Buffer) => this.#stopped || listener.bodyArrives(chunk);
    parser[HTTPParser.kOnMessageComplete] = this.#end.bind(this);
    parser[HTTPParser.kOnExecute] = this.#parsed.bind(this);
    this.#reset();
    parser.consume(this.#handle);
  }

  /** Changes while the client takes part of one large write. */
  get unsent(): number {
    return this.#handle.writeQueueSize;
  }

  get isHeld(): boolean {
    return this.#held;
  }

  /** Bytes that the socket had read before it was taken over. */
  feed(bytes: Buffer): void {
    this.#parsed(this.#parser.execute(bytes), bytes);
  }

  /** Stops or starts reading. */
  hold(held: boolean): void {
    if (held === this.#held) return;
    this.#held = held;
    if (held) this.#handle.readStop();
    else this.#handle.readStart();
  }

  /** Whatever follows is read and thrown away. */
  discard(): void {
    this.#stopped = true;
    this.hold(false);
  }

  /** Once the socket has closed. */
  close(): void {
    this.#parser.unconsume();
    this.#parser.close();
  }

  #reset(): void {
    this.#parser.initialize(this.#binding.HTTPParser.REQUEST, {}, this.#maxHeaderSize, 0);
    this.#offer = 'none';
  }

  #part(fields: string[], target: string): void {
    if (this.#stopped) return;
    (this.#fields ??= []).push(...fields);
    this.#target += target;
  }

  #takeParts(): string[] | null {
    const fields = this.#fields;
    this.#fields = null;
    this.#target = '';
    return fields;
  }

  #head(
    major: number,
    minor: number,
    wholeFields: string[] | undefined,
    methodNumber: number,
    wholeTarget: string | undefined,
    _status: unknown,
    _reason: unknown,
    upgrades: boolean,
    keepsAlive: boolean,
  ): 0 {
    this.isInHead = false;
    if (this.#stopped) return 0;
    const target = wholeTarget ?? this.#target;
    const headers = lowerNames(wholeFields ?? this.#takeParts() ?? []);
    const method = this.#binding.methods[methodNumber];
    const protocol = major === 1 && minor === 1 ? 'HTTP/1.1' : `HTTP/${major}.${minor}`;
    const fault = faultOf(method, target, protocol, headers, this.#maxHeaderSize);
    if (upgrades) this.#offer = 'arriving';
    if (fault === 0) this.#listener.headArrives({ method, target, protocol, headers, keepsAlive });
    else this.#refuse(fault);
    return 0;
  }

  #end(): void {
    if (this.#stopped) return;
    if (this.#offer === 'arriving') this.#offer = 'ended';
    const trailers = this.#takeParts();
    this.#listener.requestEnds(trailers && lowerNames(trailers));
  }

  #parsed(outcome: number | ParseError, bytes?: Buffer): void {
    if (!this.#stopped && (typeof outcome !== 'number' || this.#offer !== 'none'))
      this.#afterStop(outcome, bytes ?? this.#parser.getCurrentBuffer());
    this.#listener.readEnds();
  }

  /** No other protocol is taken up, so what follows a request that offers one is more HTTP. */
  #afterStop(outcome: number | ParseError, bytes: Buffer): void {
    while (typeof outcome === 'number' && this.#offer === 'ended' && !this.#stopped) {
      this.#reset();
      bytes = bytes.subarray(outcome);
      if (bytes.length === 0) return;
      outcome = this.#parser.execute(bytes);
    }
    if (this.#stopped) return;
    if (typeof outcome !== 'number') this.#refuse(statusFor(outcome, bytes));
    else if (outcome !== bytes.length) this.#refuse(400);
  }

  #refuse(status: number): void {
    this.#stopped = true;
    this.#listener.refuse(status);
  }
}
