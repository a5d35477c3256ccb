/** What `check` shows of a data source. Nothing connects. */
import { getJavaName } from '@nodelet/java/internal/lang';
import { redirected } from '../driver/redirects.js';
import { parametersOf, parseUrl, withoutPassword } from '../driver/url.js';
import { hasDriver } from '../link/drivers.js';
import { PooledDataSource } from './data-source.js';

export { withoutPassword };

export interface Description {
  url: string | null;
  redirectedTo: string | null;
  user: string | null;
  pool: string | null;
  maxConnections: number | null;
  hasDriver: boolean;
}

export function describeUrl(url: string | null, properties: ReadonlyMap<string, string> = new Map()): Description {
  const target = url === null ? null : redirected({ url, properties });
  const parts = target && parseUrl(target.url);
  const inQuery = parametersOf(parts?.query ?? '').find(([name]) => name === 'user')?.[1];
  return {
    url: url && withoutPassword(url),
    redirectedTo: target && target.url !== url ? withoutPassword(target.url) : null,
    user: target?.properties.get('user') ?? inQuery ?? parts?.user ?? null,
    pool: null,
    maxConnections: null,
    hasDriver: target !== null && hasDriver(target.url),
  };
}

/** Null for what is no pool. */
export function describeSource(source: unknown): Description | null {
  if (!(source instanceof PooledDataSource)) return null;
  const { properties, maxSize } = source.plan();
  return { ...describeUrl(source.url, properties), pool: getJavaName(source.constructor), maxConnections: maxSize };
}
