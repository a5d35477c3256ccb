/** A turn of the event loop is crowded with this many requests. */
const CROWD = 4;
/** The crowded turns that make a server saturated. */
const PATIENCE = 32;
/** How many of them a turn of another kind undoes. */
const SETBACK = 4;
/** One turn in so many is a trial: it is taken in the other way, and compared with the turn before. */
const TRIAL = 32;
/** By how many trials a way can lead. They are counted and not averaged, so that one stalled turn decides nothing. */
const MOST_LEAD = 4;

// In milliseconds.
/** The cost of a request past which a batch saves too little to be worth any wait. */
const DEAR = 0.15;
/** With this long between two turns, the server has had time to spare. */
const IDLE = 10;
const PAUSE_FOR_PIPELINING = 600_000;

/**
 * Tells when batches pay: while turn after turn of the event loop is crowded with cheap requests, and batches
 * have been the faster way to serve them, which depends on the processor and on the application.
 *
 * The library closes a connection on which a request follows an unanswered one, and cannot say beforehand that one
 * does. So any sign of a client that pipelines rules batches out for a long time.
 */
export class Saturation {
  #pressure = 0;
  #began = 0;
  #ended = 0;
  #pausedUntil = 0;
  /** Saturated turns in a row. */
  #turns = 0;
  /** The trials that batches have won, less those that they have lost. */
  #lead = 0;
  /** Of a request in the latest turn. */
  #cost = 0;

  /** Whether so many connections are enough to watch the turns at all. */
  isPossibleWith(connections: number): boolean {
    return connections >= CROWD;
  }

  /** True if this turn's requests are to make a batch. */
  turnBegins(now: number): boolean {
    if (now - this.#ended > IDLE || now < this.#pausedUntil) this.#pressure = 0;
    this.#began = now;
    if (this.#pressure < PATIENCE) this.#turns = 0;
    else this.#turns++;
    return this.#turns > 0 && this.#batchesLead() !== this.#isTrial();
  }

  turnEnds(now: number, requests: number, pipelined: boolean): void {
    const cost = (now - this.#began) / requests;
    const crowded = requests >= CROWD && cost < DEAR;
    if (crowded && this.#isTrial()) this.#judge(cost < this.#cost);
    this.#cost = cost;
    this.#pressure = crowded ? Math.min(this.#pressure + 1, 2 * PATIENCE) : Math.max(this.#pressure - SETBACK, 0);
    this.#ended = now;
    if (pipelined) this.#pausedUntil = now + PAUSE_FOR_PIPELINING;
  }

  #batchesLead(): boolean {
    return this.#lead >= 0;
  }

  #isTrial(): boolean {
    return this.#turns > 0 && this.#turns % TRIAL === 0;
  }

  #judge(trialWon: boolean): void {
    const batchWon = trialWon !== this.#batchesLead();
    this.#lead = batchWon ? Math.min(this.#lead + 1, MOST_LEAD) : Math.max(this.#lead - 1, -MOST_LEAD);
  }
}
