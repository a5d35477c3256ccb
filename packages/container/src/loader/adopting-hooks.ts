/** Makes the user's own modules, such as tests, modules of the application whose tag is in this module's URL. */
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ON_BEHALF, tagged, tagOf } from './module-tag.js';

interface Context {
  parentURL?: string;
  conditions?: string[];
}

const TAG = new URL(import.meta.url).searchParams.get('application')!;
const NODELET = new URL('../../..', import.meta.url).href;

const isUsers = (url: string): boolean =>
  url.startsWith('file:') &&
  !url.includes('/node_modules/') &&
  !(url.startsWith(NODELET) && url.includes('/dist/', NODELET.length - 1));

export function resolve<T>(specifier: string, context: Context, next: (specifier: string, context: Context) => T): T {
  const { parentURL, conditions } = context;
  const isPath = /^(\.{1,2}\/|file:)/.test(specifier) || isAbsolute(specifier);
  if (!isPath || tagOf(parentURL) !== null || conditions?.includes('require')) return next(specifier, context);
  const url = isAbsolute(specifier) ? pathToFileURL(specifier) : new URL(specifier, parentURL);
  if (url.search !== '' || !isUsers(url.href)) return next(specifier, context);
  return next(ON_BEHALF + encodeURIComponent(JSON.stringify([url.href, tagged(url.href, TAG)])), context);
}
