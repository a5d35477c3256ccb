import type { DispatcherName, FilterMappingModel } from '../model/web-app.js';
import { kindOf, PatternTable } from './pattern-table.js';

const DISPATCHERS: readonly DispatcherName[] = ['REQUEST', 'FORWARD', 'INCLUDE', 'ERROR', 'ASYNC'];

/** Filters have no default mapping: `/` matches the root alone. */
function matches(pattern: string, path: string): boolean {
  switch (kindOf(pattern)) {
    case 'prefix':
      return `${path}/`.startsWith(pattern.slice(0, -1));
    case 'extension':
      return path.slice(path.lastIndexOf('.')) === pattern.slice(1) && !pattern.includes('/');
    default:
      return path === (pattern || '/');
  }
}

/**
 * Finds the filters for a dispatch (Servlet 6.1, 6.2.4). Paths that agree in their best exact or prefix pattern and in
 * their extension pattern have the same filters, so each chain is worked out once and then looked up.
 */
export class FilterMapper<Filter> {
  readonly #mappings: readonly FilterMappingModel[];
  readonly #filters: ReadonlyMap<string, Filter>;
  /** Numbers the patterns from 1; 0 is no match. */
  readonly #patterns = new PatternTable<number>();
  readonly #patternCount: number;
  readonly #chains = new Map<string, Map<number, readonly Filter[]>>();
  readonly #none: readonly Filter[] = [];

  constructor(mappings: readonly FilterMappingModel[], filters: ReadonlyMap<string, Filter>) {
    this.#mappings = mappings;
    this.#filters = filters;
    const patterns = mappings.flatMap((mapping) => mapping.urlPatterns);
    patterns.forEach(({ value }, index) => this.#patterns.set(value === '/' ? '' : value, index + 1));
    this.#patternCount = patterns.length + 1;
  }

  /** `path` is null for a dispatch by name. */
  chain(path: string | null, servletName: string, dispatcher: DispatcherName): readonly Filter[] {
    if (this.#mappings.length === 0) return this.#none;
    let chains = this.#chains.get(servletName);
    if (!chains) this.#chains.set(servletName, (chains = new Map<number, readonly Filter[]>()));
    const key = this.#classOf(path) * DISPATCHERS.length + DISPATCHERS.indexOf(dispatcher);
    let chain = chains.get(key);
    if (!chain) chains.set(key, (chain = this.#workOut(path, servletName, dispatcher)));
    return chain;
  }

  #classOf(path: string | null): number {
    if (path === null) return 0;
    const byPath = this.#patterns.exact(path) ?? this.#patterns.prefix(path) ?? 0;
    return byPath * this.#patternCount + (this.#patterns.extension(path) ?? 0);
  }

  #workOut(path: string | null, servletName: string, dispatcher: DispatcherName): Filter[] {
    const active = this.#mappings.filter((mapping) => mapping.dispatchers.includes(dispatcher));
    const byUrl = active.filter(
      ({ urlPatterns }) => path !== null && urlPatterns.some(({ value }) => matches(value, path)),
    );
    const byName = active.filter(({ servletNames }) =>
      servletNames.some(({ value }) => value === '*' || value === servletName),
    );
    const names = new Set([...byUrl, ...byName].map((mapping) => mapping.filterName.value));
    return [...names].map((name) => this.#filters.get(name)!);
  }
}
