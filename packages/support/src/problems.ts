import { distance } from 'fastest-levenshtein';

/** A place in a user's file. Lines and columns count from 1. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Something wrong in a user's file. The message gives the bad value and the remedy. */
export interface Problem extends Location {
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

export function formatProblem({ file, line, column, severity, message }: Problem): string {
  return `${file}:${line}:${column} ${severity}: ${message}`;
}

/** Collects problems, so that the user hears of all of them in one go. */
export class Problems {
  readonly list: Problem[] = [];

  error(at: Location, message: string): void {
    this.#add('error', at, message);
  }

  warning(at: Location, message: string): void {
    this.#add('warning', at, message);
  }

  get hasErrors(): boolean {
    return this.list.some((problem) => problem.severity === 'error');
  }

  #add(severity: Problem['severity'], { file, line, column }: Location, message: string): void {
    this.list.push({ severity, message, file, line, column });
  }
}

/** The candidate that `name` is most likely a misspelling of, or null if none is close. */
export function nearest(name: string, candidates: Iterable<string>): string | null {
  let best: string | null = null;
  let least = Math.min(Math.max(2, Math.floor(name.length / 3)), name.length - 1) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** ` Did you mean "x"?`, to end a message with, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const match = nearest(name, candidates);
  return match === null ? '' : ` Did you mean "${match}"?`;
}
