import { type InitParameters, splitList } from '../init-parameters.js';

/** A content coding, and what is added to the name of a file that is stored in it. */
export interface Coding {
  readonly name: string;
  readonly suffix: string;
}

/** The codings that `precompressed`, or the older `gzip`, asks for, the best first. */
export function readCodings(parameters: InitParameters): Coding[] {
  const text = parameters.text('precompressed') || (parameters.flag('gzip', false) ? 'gzip=.gz' : 'false');
  if (/^false$/i.test(text)) return [];
  return splitList(/^true$/i.test(text) ? 'br=.br,gzip=.gz' : text).map((pair) => {
    const match = /^([\w-]+)\s*=\s*([\w.-]+)$/.exec(pair);
    if (match === null) parameters.refuse('precompressed', 'Use true, false, or a list such as br=.br,gzip=.gz.');
    return { name: match[1].toLowerCase(), suffix: match[2] };
  });
}

/** The offer that `Accept-Encoding` likes most, the earliest of equals; null if it likes the plain file better. */
export function negotiate<T extends Coding>(offers: readonly T[], acceptEncoding: string): T | null {
  const weights = new Map<string, number>();
  for (const item of splitList(acceptEncoding.toLowerCase())) {
    weights.set(item.split(';')[0].trim(), Number(/;\s*q=([\d.]+)/.exec(item)?.[1] ?? 1));
  }
  const weigh = (offer: T): number => weights.get(offer.name) ?? weights.get('*') ?? 0;
  const acceptable = offers.filter((offer) => weigh(offer) > 0 && weigh(offer) >= (weights.get('identity') ?? 0));
  return acceptable.sort((a, b) => weigh(b) - weigh(a))[0] ?? null;
}
