import type { BodyListener, Exchange } from '../connector/exchange.js';
import { Roster } from '../connector/roster.js';
import type { Limits } from '../settings/limits.js';
import type { Settings } from '../settings/settings.js';
import { Spool } from '../spool/spool.js';
import { bodyStalled, bodyTooLarge, StoredBody } from './body-source.js';
import type { MultipartReader } from './multipart-reader.js';

/** Intakes that wait for bytes. One timer watches them all, since most are over before a timer of their own would be set. */
const waiting = new Roster<BodyIntake>();
let watch: NodeJS.Timeout | null = null;

function tick(): void {
  for (const intake of waiting) intake.secondPassed();
  if (waiting.size > 0) return;
  clearInterval(watch!);
  watch = null;
}

export interface IntakeListener {
  bodyStored(body: StoredBody): void;
  bodyRefused(reason: unknown): void;
}

/** Takes in a whole request body before the application is called, so that it can be read without waiting. */
export class BodyIntake implements BodyListener {
  slot = -1;
  readonly #settings: Settings;
  readonly #limit: keyof Limits;
  readonly #spool: Spool;
  readonly #multipart: MultipartReader | null;
  readonly #listener: IntakeListener;
  #idleSeconds = 0;
  #isOver = false;

  constructor(settings: Settings, limit: keyof Limits, multipart: MultipartReader | null, listener: IntakeListener) {
    this.#settings = settings;
    this.#limit = limit;
    this.#spool = new Spool(settings.spoolBudget);
    this.#multipart = multipart;
    this.#listener = listener;
  }

  start(exchange: Exchange): void {
    if (exchange.bodyLength > this.#settings.limits[this.#limit])
      this.fail(bodyTooLarge(this.#settings.limits, this.#limit));
    else if (this.#multipart?.isPastLimit) this.#giveUpOnParts(this.#multipart.failure!);
    else exchange.readBody(this);
    if (this.#isOver) return;
    waiting.add(this);
    watch ??= setInterval(tick, 1000).unref();
  }

  data(chunk: Buffer): void {
    if (this.#isOver) return;
    this.#idleSeconds = 0;
    try {
      if (this.#spool.size + chunk.length > this.#settings.limits[this.#limit])
        throw bodyTooLarge(this.#settings.limits, this.#limit);
      this.#spool.append(chunk);
      this.#multipart?.write(chunk);
    } catch (error) {
      return this.fail(error);
    }
    if (this.#multipart?.isPastLimit) this.#giveUpOnParts(this.#multipart.failure!);
  }

  end(): void {
    if (!this.#leave()) return;
    const stored = new StoredBody(this.#spool);
    if (this.#multipart) this.#multipart.end(this.#listener.bodyStored.bind(this.#listener, stored));
    else this.#listener.bodyStored(stored);
  }

  fail(reason: unknown): void {
    if (!this.#leave()) return;
    this.#spool.dispose();
    this.#listener.bodyRefused(reason);
  }

  secondPassed(): void {
    if (++this.#idleSeconds > this.#settings.limits.bodyTimeout) this.fail(bodyStalled(this.#settings.limits));
  }

  /** False if the intake was over already. */
  #leave(): boolean {
    if (this.#isOver) return false;
    waiting.delete(this);
    return (this.#isOver = true);
  }

  /** The servlet is still called, since it may catch what `getParts` throws and answer in its own words. */
  #giveUpOnParts(failure: Error): void {
    this.#leave();
    this.#spool.dispose();
    this.#listener.bodyStored(new StoredBody(new Spool(this.#settings.spoolBudget), failure));
  }
}
