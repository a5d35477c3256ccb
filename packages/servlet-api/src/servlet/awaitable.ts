/** What a callback returns: the value itself, or a promise if it has to wait. */
export type Awaitable<T = void> = T | Promise<T>;
