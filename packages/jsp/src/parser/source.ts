import { formatProblem, type Location, type Problem } from '@nodelet/support/problems';
import { locator } from '@nodelet/support/text-file';
import { JspException } from '../api/exceptions.js';

/** The text of a page, fragment or tag file. */
export class Source {
  /** As messages name it: relative to the application. */
  readonly file: string;
  readonly text: string;
  readonly locate: (offset: number) => Location;

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
    this.locate = locator(file, text);
  }

  /** From the application's root. */
  get path(): string {
    return `/${this.file}`;
  }

  fail(offset: number, message: string): never {
    const at = this.locate(offset);
    const line = /[^\r\n]*/y;
    line.lastIndex = offset - at.column + 1;
    throw new PageError({ ...at, severity: 'error', message }, line.exec(this.text)?.[0]);
  }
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
