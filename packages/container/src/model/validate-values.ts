import { didYouMean, type Problems } from '@nodelet/support/problems';
import { urlPatternDoubt, urlPatternFault } from './url-pattern.js';
import type { Located } from './web-app.js';

export function checkPattern({ value, at }: Located, problems: Problems): void {
  const fault = urlPatternFault(value);
  const doubt = urlPatternDoubt(value);
  if (fault) problems.error(at, fault);
  else if (doubt) problems.warning(at, doubt);
}

/** Checks a path within the application. `what` names it in the message. */
export function checkPath(what: string, path: Located | null, problems: Problems): void {
  if (path === null || path.value.startsWith('/')) return;
  const isPath = path.value !== '' && !path.value.includes('://');
  const remedy = isPath ? `Use "/${path.value}".` : 'Give a path within the application.';
  problems.error(path.at, `${what} "${path.value}" does not start with "/". ${remedy}`);
}

/** Each guess compares with every name, so a flood of faults in a huge model goes without. */
export function guessName(name: string, names: Iterable<string>, problems: Problems): string {
  return problems.list.length < 200 ? didYouMean(name, names) : '';
}
