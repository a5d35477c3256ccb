/** Reads SQL as far as a driver must: where its parameters are, JDBC's escapes, and what kind of statement it is. */

export interface Syntax {
  /** Whether a backslash in a string takes the next character with it. */
  readonly hasBackslashes?: boolean;
  /** `#` comments, and `--` only before a space. */
  readonly isMysql?: boolean;
  /** Dollar quotes, `E` strings, nested comments, and `??` for an operator's `?`. */
  readonly isPostgres?: boolean;
  /** `[name]`. */
  readonly hasBrackets?: boolean;
  /** What `{fn name(…)}` calls, where that is not `name`. */
  readonly functions?: Readonly<Record<string, string>>;
  /** For a driver that refuses SQL itself when the string, quoted name or comment at `start` has no end. */
  readonly unterminated?: (sql: string, start: number) => Error | null;
}

export interface SqlText {
  /** Cut at each parameter. */
  readonly parts: readonly string[];
  /** The first word, in lower case. */
  readonly verb: string;
  /** Without strings, quoted names and comments, in lower case. */
  readonly code: string;
  /** Where each `;` is: the index of its part, and its offset there. */
  readonly ends: readonly (readonly [part: number, offset: number])[];
}

const ESCAPE = /\{\s*(?:(d|ts|t)\s*(?=')|fn\s+(\w+)|(oj)\s|(?=(?:escape|call|limit)\b))/iy;
const LITERALS: Record<string, string> = { d: 'DATE ', t: 'TIME ', ts: 'TIMESTAMP ' };
const DOLLAR_QUOTE = /(?<![\w$\u0080-\uffff])\$(?:[a-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/iy;

function matchAt(pattern: RegExp, sql: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(sql);
}

function after(sql: string, closing: string, from: number): number {
  const found = sql.indexOf(closing, from);
  return found < 0 ? Infinity : found + closing.length;
}

function afterLine(sql: string, from: number): number {
  return Math.min(after(sql, '\n', from), sql.length);
}

function afterString(sql: string, start: number): number {
  let at = start + 1;
  while (at < sql.length && (sql[at] !== sql[start] || sql[at + 1] === sql[start]))
    at += sql[at] === '\\' || sql[at] === sql[start] ? 2 : 1;
  return at < sql.length ? at + 1 : Infinity;
}

function afterNestedComment(sql: string, start: number): number {
  let [at, depth] = [start + 2, 1];
  for (; depth > 0 && at < sql.length; at++) {
    const change = sql.startsWith('/*', at) ? 1 : sql.startsWith('*/', at) ? -1 : 0;
    depth += change;
    if (change) at++;
  }
  return depth > 0 ? Infinity : at;
}

/** The end of the string, quoted name or comment that starts at `at`; `at` itself if none does, Infinity if it has no end. */
function afterOpaque(sql: string, at: number, syntax: Syntax): number {
  const [mark, next = ' '] = [sql[at], sql[at + 1]];
  switch (mark) {
    case "'":
    case '"': {
      const isExtended = syntax.isPostgres && mark === "'" && /(^|\W)e$/i.test(sql.slice(Math.max(0, at - 2), at));
      return syntax.hasBackslashes || isExtended ? afterString(sql, at) : after(sql, mark, at + 1);
    }
    case '`':
      return syntax.isPostgres ? at : after(sql, mark, at + 1);
    case '[':
      return syntax.hasBrackets ? after(sql, ']', at) : at;
    case '#':
      return syntax.isMysql ? afterLine(sql, at) : at;
    case '-':
      return next === '-' && !(syntax.isMysql && sql[at + 2] > ' ') ? afterLine(sql, at) : at;
    case '/':
      return next !== '*' ? at : syntax.isPostgres ? afterNestedComment(sql, at) : after(sql, '*/', at + 2);
    case '$': {
      const tag = syntax.isPostgres && matchAt(DOLLAR_QUOTE, sql, at)?.[0];
      return tag ? after(sql, tag, at + tag.length) : at;
    }
  }
  return at;
}

/** @param hasParameters false for a plain statement, where `?` is left as it is */
export function readSql(sql: string, syntax: Syntax, hasParameters: boolean): SqlText {
  const parts: string[] = [];
  const ends: [number, number][] = [];
  /** For each brace that is open, whether it began an escape. */
  const braces: boolean[] = [];
  const marks = /['"`[#\-/$?;{}]/g;
  let [part, code, at] = ['', '', 0];
  for (let found; (found = matchAt(marks, sql, at));) {
    const [mark, start] = [found[0], found.index];
    const plain = sql.slice(at, start);
    part += plain;
    code += plain;
    at = afterOpaque(sql, start, syntax);
    const refusal = at === Infinity && syntax.unterminated?.(sql, start);
    if (refusal) throw refusal;
    if (at > start) {
      part += sql.slice(start, at);
      code += ' ';
      continue;
    }
    at++;
    const escape = mark === '{' && matchAt(ESCAPE, sql, start);
    if (mark === '{') braces.push(Boolean(escape));
    if (escape) {
      const [whole, literal, name] = escape;
      part += literal ? LITERALS[literal.toLowerCase()] : name ? (syntax.functions?.[name.toLowerCase()] ?? name) : '';
      at = start + whole.length;
    } else if (mark === '?' && syntax.isPostgres && sql[at] === '?') {
      part += sql[at++];
    } else if (mark === '?' && hasParameters) {
      parts.push(part);
      part = '';
    } else if (mark !== '}' || !braces.pop()) {
      if (mark === ';') ends.push([parts.length, part.length]);
      part += mark;
      code += mark;
    }
  }
  parts.push(part + sql.slice(at));
  code = (code + sql.slice(at)).toLowerCase();
  return { parts, verb: /[a-z]+/.exec(code)?.[0] ?? '', code, ends };
}

const [MOST_KEPT, LONGEST_KEPT] = [1000, 10_000];
const kept = new WeakMap<Syntax, Map<string, SqlText>>();

/** As `readSql`, for a prepared statement. An application prepares the same few over and over. */
export function readPrepared(sql: string, syntax: Syntax): SqlText {
  let texts = kept.get(syntax);
  if (!texts || texts.size > MOST_KEPT) kept.set(syntax, (texts = new Map<string, SqlText>()));
  let text = texts.get(sql);
  if (!text) {
    text = readSql(sql, syntax, true);
    if (sql.length <= LONGEST_KEPT) texts.set(sql, text);
  }
  return text;
}
