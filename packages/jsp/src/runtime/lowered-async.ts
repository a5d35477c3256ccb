import type { Steps } from './output.js';

/*
 * A page whose scripts say `await` is written as an async function, which esbuild turns into a generator and a call of
 * a helper. `callAsync` stands in for that helper, so that the page's own generator can be run like any other page's,
 * synchronously until it meets a promise.
 */

let wantsSteps = false;

/** The generator behind a lowered async function. */
export function stepsOf(lowered: () => unknown): Steps {
  wantsSteps = true;
  return lowered() as Steps;
}

export function callAsync(self: unknown, args: unknown[] | null, body: (...args: unknown[]) => Steps): unknown {
  if (!wantsSteps) return asPromise(() => body.apply(self, args ?? []));
  wantsSteps = false;
  return body.apply(self, args ?? []);
}

/** The async functions that scripts define keep their usual meaning. */
async function asPromise(start: () => Steps): Promise<unknown> {
  const steps = start();
  let step = steps.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}
