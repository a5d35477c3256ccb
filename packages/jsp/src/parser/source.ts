import { formatProblem, type Location, type Problem } from '@nodelet/java/internal/problems';
import { JspException } from '../api/exceptions.js';

/** The text of a page, fragment or tag file. */
export class Source {
  /** As messages name it: relative to the application. */
  readonly file: string;
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
  }

  locate(offset: number): Location {
    const starts = (this.#lineStarts ??= lineStarts(this.text));
    const line = lastAtOrBefore(starts, offset);
    return { file: this.file, line: line + 1, column: offset - starts[line] + 1 };
  }

  fail(offset: number, message: string): never {
    const at = this.locate(offset);
    const line = /[^\r\n]*/y;
    line.lastIndex = offset - at.column + 1;
    throw new PageError({ ...at, severity: 'error', message }, line.exec(this.text)?.[0]);
  }
}

export function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
}

/** The index of the last of some rising numbers that is not above `value`. */
export function lastAtOrBefore(numbers: readonly number[], value: number): number {
  let [low, high] = [0, numbers.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (numbers[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

const EXCERPT_REACH = 100;

/** A fault in a page, tag file or TLD. The message shows the line. */
export class PageError extends JspException {
  readonly problem: Problem;

  constructor(problem: Problem, line?: string) {
    super(formatProblem(problem) + (line ? excerpt(line, problem.column - 1) : ''));
    this.problem = problem;
  }
}

function excerpt(line: string, at: number): string {
  const from = Math.max(0, at - EXCERPT_REACH);
  const indent = line.slice(from, at).replace(/[^\t]/g, ' ');
  return `\n    ${line.slice(from, at + EXCERPT_REACH)}\n    ${indent}^`;
}
