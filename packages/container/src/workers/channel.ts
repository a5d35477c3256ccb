/** Either end of the pipe between the primary and a worker. */
export interface Pipe {
  send?(message: object, sent: (error: Error | null) => void): boolean;
  on(event: 'message' | 'disconnect', listener: (message: unknown) => void): unknown;
}

type Calls<T> = { [Name in keyof T]: (...args: never[]) => unknown };

/** Marked, since an application may use the pipe too. */
type Message = { nodelet: number } & ({ call: string; args: unknown[] } | { result?: unknown; error?: string });

/** Calls methods in the process at the other end of a pipe, and answers its calls. */
export class Channel<Theirs extends Calls<Theirs>> {
  readonly #pipe: Pipe;
  readonly #waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  #lastId = 0;

  constructor(pipe: Pipe, ours: object) {
    this.#pipe = pipe;
    pipe.on('message', (data) => {
      const message = data as Message | null;
      if (typeof message?.nodelet !== 'number') return;
      if ('call' in message) void this.#answer(message.nodelet, ours, message.call, message.args);
      else this.#settle(message.nodelet, message.result, message.error);
    });
    pipe.on('disconnect', () => {
      for (const id of this.#waiting.keys()) this.#settle(id, undefined, 'The other process has ended.');
    });
  }

  /** Arguments and result travel as JSON. */
  call<Name extends keyof Theirs & string>(
    name: Name,
    ...args: Parameters<Theirs[Name]>
  ): Promise<Awaited<ReturnType<Theirs[Name]>>> {
    const id = ++this.#lastId;
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, { resolve, reject });
      this.#pipe.send!(
        { nodelet: id, call: name, args },
        (error) => error && this.#settle(id, undefined, error.message),
      );
    });
  }

  #settle(id: number, result: unknown, error: string | undefined): void {
    const caller = this.#waiting.get(id);
    this.#waiting.delete(id);
    if (error === undefined) caller?.resolve(result);
    else caller?.reject(new Error(error));
  }

  async #answer(id: number, ours: object, name: string, args: unknown[]): Promise<void> {
    let answer: Message;
    try {
      answer = { nodelet: id, result: await (ours as Record<string, (...args: unknown[]) => unknown>)[name](...args) };
    } catch (error) {
      answer = { nodelet: id, error: (error as Error).message };
    }
    // A caller that has gone needs no answer.
    this.#pipe.send!(answer, () => {});
  }
}
