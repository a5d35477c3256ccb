import { formatProblem, type Location, type Problem } from '@nodelet/support/problems';
import type { PageOrigins } from '@nodelet/support/source-map';
import { locator } from '@nodelet/support/text-file';
import { JspException } from '../api/exceptions.js';

export interface Place extends Location {
  /** How far into the stretch that was asked about it begins. */
  readonly after: number;
  /** Of the file, if that is not in the folder that the application runs from. */
  readonly url?: string;
}

/** The text of a page, fragment or tag file. */
export class Source {
  /** As messages name it: relative to the application. */
  readonly file: string;
  readonly text: string;
  /** Set if the port made this text from a page that has Java in it, or copied it. */
  readonly #origins: PageOrigins | null;
  readonly #locate: (offset: number) => Location;

  constructor(file: string, text: string, origins: PageOrigins | null = null) {
    this.file = file;
    this.text = text;
    this.#origins = origins;
    this.#locate = locator(file, text);
  }

  /** Where the author wrote what is at an offset. */
  locate(offset: number): Location {
    const [{ file, line, column }] = this.placesFrom(offset, 1);
    return { file, line, column };
  }

  /** The same for each part of a stretch within one line. There is always one for its start. */
  placesFrom(offset: number, length: number): Place[] {
    const own = this.#locate(offset);
    const { sources = [], names = [], lines = [] } = this.#origins ?? {};
    const segments = lines[own.line - 1] ?? [];
    if (segments.length === 0) return [{ ...own, after: 0, url: sources[names.indexOf(this.file)] }];
    const start = own.column - 1;
    const first = Math.max(
      0,
      segments.findLastIndex(([column]) => column <= start),
    );
    return segments
      .filter(([column], index) => index === first || (index > first && column < start + length))
      .map(([column, source, line, sourceColumn], index) => ({
        file: names[source],
        url: sources[source],
        line: line + 1,
        column: sourceColumn + 1 + Math.max(0, start - column),
        after: index === 0 ? 0 : column - start,
      }));
  }

  /** From the application's root. */
  get path(): string {
    return `/${this.file}`;
  }

  fail(offset: number, message: string): never {
    const { column } = this.#locate(offset);
    const line = /[^\r\n]*/y;
    line.lastIndex = offset - column + 1;
    throw new PageError({ ...this.locate(offset), severity: 'error', message }, line.exec(this.text)?.[0], column);
  }
}

const EXCERPT_REACH = 100;

/** A fault in a page, tag file or TLD. The message shows the line. */
export class PageError extends JspException {
  readonly problem: Problem;

  constructor(problem: Problem, line?: string, column = problem.column) {
    super(formatProblem(problem) + (line ? excerpt(line, column - 1) : ''));
    this.problem = problem;
  }
}

function excerpt(line: string, at: number): string {
  const from = Math.max(0, at - EXCERPT_REACH);
  const indent = line.slice(from, at).replace(/[^\t]/g, ' ');
  return `\n    ${line.slice(from, at + EXCERPT_REACH)}\n    ${indent}^`;
}
