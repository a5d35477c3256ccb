/** Requests share one `Thread`. A strand is what each has in place of its own: the values of its `ThreadLocal`s. */
import { AsyncLocalStorage } from 'node:async_hooks';
import { chainValues, setChainValue, startTracking } from './chain-local.js';

export type Strand = Map<object, unknown>;

const strands = new AsyncLocalStorage<Strand>();

/** Whether the container has to give requests a strand. That slows every promise a little, so it is off until needed. */
export let areStrandsNeeded = false;

/**
 * The first `ThreadLocal` that is made does this, but too late for the requests that are under way by then. So a class
 * that makes its own on first use calls it as it loads.
 */
export function usesThreadLocals(): void {
  areStrandsNeeded = true;
}

/** Runs `task`, and all that it goes on to await, on a strand. */
export function onStrand<T>(strand: Strand, task: () => T): T {
  return strands.run(strand, task);
}

/** The strand that the running code has begun for itself, or else a new one. */
export function strandSoFar(): Strand {
  return (chainValues().get(strands) as Strand | undefined) ?? new Map<object, unknown>();
}

/** Code that was given none begins one here, for itself and for all that it goes on to await. */
export function currentStrand(): Strand {
  const known = strands.getStore() ?? (chainValues().get(strands) as Strand | undefined);
  if (known) return known;
  const strand: Strand = new Map();
  startTracking();
  setChainValue(strands, strand);
  return strand;
}
