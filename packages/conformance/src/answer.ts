// All that is left out of a comparison, or loosened in it, is in this file. docs/conformance.md lists it.
import { isUtf8 } from 'node:buffer';
import { isDeepStrictEqual } from 'node:util';
import type { Difference, Step } from './cases.js';
import { type Fields, type RawResponse, valuesOf } from './wire.js';

export interface Answer {
  status: number;
  /** By lower-case name. The values of a repeated header keep their order. */
  headers: Record<string, string | string[]>;
  body?: string;
  /** In place of `body`, for bytes that are not UTF-8: one character for each. */
  bytes?: string;
  /** In place of `body`: the container's own error page. */
  errorPage?: boolean;
  trailers?: Answer['headers'];
  fault?: RawResponse['fault'];
  /** What the fixture saw from inside. */
  journal?: string[];
}

const OF_THE_SERVER = ['date', 'server', 'uwebsockets', 'connection', 'keep-alive'];
const OF_FRAMING = ['content-length', 'transfer-encoding'];
const OF_AN_ERROR_PAGE = ['content-type', 'content-language', ...OF_FRAMING];
/** Tomcat writes these from hash sets, in no meaningful order or case. */
const SETS = ['access-control-allow-headers', 'access-control-allow-methods', 'vary'];
const SESSION_ID = /(?:JSESSIONID|SID)=([\w.-]{16,})/gi;
const HTTP_DATE = /\w{3}, \d\d \w{3} \d{4} \d\d:\d\d:\d\d GMT/g;
const MINUTE = 60_000;
/** Fixtures put this in text that the container must discard or withhold. */
const WITHHELD = 'must-not-appear';

/** Turns the responses of one case into answers that are the same on every run. */
export class Normaliser {
  readonly #sessionIds: string[] = [];
  #etag = '';

  answerOf(response: RawResponse, step: Step, journal: string[] = []): Answer {
    const seen = [...journal, ...response.headers.flat(), response.body.toString('latin1')].join('\n');
    for (const [, id] of seen.matchAll(SESSION_ID)) if (!this.#sessionIds.includes(id)) this.#sessionIds.push(id);
    this.#etag = valuesOf(response.headers, 'etag')[0] ?? this.#etag;
    const boundary = /multipart\/byteranges; ?boundary=(\S+)/.exec(seen)?.[1];
    const steady = (text: string): string => this.#steady(boundary ? text.replaceAll(boundary, '{boundary}') : text);

    const keepsFraming = step.framing ?? step.request.startsWith('HEAD ');
    const dropped = keepsFraming ? OF_THE_SERVER : [...OF_THE_SERVER, ...OF_FRAMING];
    const headers = response.headers.filter(([name]) => !dropped.includes(name));
    const answer: Answer = { status: response.status, headers: group(headers, steady) };
    if (!isUtf8(response.body)) answer.bytes = steady(response.body.toString('latin1'));
    else if (response.body.length > 0) answer.body = steady(response.body.toString());
    if (response.trailers.length > 0) answer.trailers = group(response.trailers, steady);
    if (response.fault) answer.fault = response.fault;
    if (journal.length > 0) answer.journal = journal.map(steady);
    return answer;
  }

  /** The reverse, for a request that repeats what an earlier answer said. */
  fill(text: string): string {
    return text
      .replace(/\{session-(\d+)\}/g, (_, number: string) => this.#sessionIds[Number(number) - 1] ?? 'never-issued')
      .replaceAll('{etag}', this.#etag);
  }

  #steady(text: string): string {
    return this.#sessionIds
      .reduce((result, id, index) => result.replaceAll(id, `{session-${index + 1}}`), text)
      .replace(/^W\/"[^"]+"$/, '{weak etag}')
      .replace(/(?<=max-age=)\d+/, (age) => (Number(age) % 60 === 59 ? String(Number(age) + 1) : age))
      .replace(HTTP_DATE, (date) => {
        const minutes = Math.round((Date.parse(date) - Date.now()) / MINUTE);
        return minutes >= 0 ? `{now + ${Math.abs(minutes)} min}` : date;
      })
      .replace(/(\S)\1{63,}/gu, (run, character: string) => `{${run.length / character.length} × ${character}}`);
  }
}

function asSet(name: string, values: string[]): string {
  const list = name.endsWith('methods') ? values.join() : values.join().toLowerCase();
  return list.split(/ *, */).sort().join();
}

function group(fields: Fields, steady: (text: string) => string): Answer['headers'] {
  const names = [...new Set(fields.map(([name]) => name))].sort();
  return Object.fromEntries(
    names.map((name) => {
      const values = valuesOf(fields, name).map(steady);
      if (SETS.includes(name)) return [name, asSet(name, values)];
      return [name, values.length === 1 ? values[0] : values];
    }),
  );
}

function asErrorPage({ status, headers, ...rest }: Answer): Answer {
  delete rest.body;
  const kept = Object.entries(headers).filter(([name]) => !OF_AN_ERROR_PAGE.includes(name));
  return { status, headers: Object.fromEntries(kept), errorPage: true, ...rest };
}

/** An answer of Tomcat's as it is stored: its error page is noted, not kept. */
export function forRecording(answer: Answer): Answer {
  const { status, headers, body } = answer;
  const isPage = body
    ? /^<!doctype html><html lang="en"><head><title>HTTP Status \d/.test(body)
    : headers['content-type'] === 'text/html;charset=utf-8' && headers['content-language'] === 'en';
  return status >= 400 && isPage ? asErrorPage(answer) : answer;
}

/** Each container words its own error page: HTML, text that starts with the status, or nothing. */
function mayBeErrorPage({ status, headers, body, bytes }: Answer): boolean {
  if (body === undefined) return bytes === undefined;
  const isHtml = String(headers['content-type']).startsWith('text/html') || body.startsWith('<h1>');
  // Tomcat's page quotes the source of a failing JSP, in numbered lines.
  return (isHtml || body.startsWith(`${status} `)) && !body.replace(/^\d+: .*/gm, '').includes(WITHHELD);
}

export function applyDifference(recorded: Answer, difference: Difference | undefined): Answer {
  if (!difference) return recorded;
  const { replace, reworded, headers, ...changes }: Partial<Difference> = difference;
  delete changes.reason;
  delete changes.ofOldBuilds;
  if (reworded) changes.journal = recorded.journal?.map((line) => line.replace(...reworded));
  const base: Answer = replace ? { status: recorded.status, headers: {} } : recorded;
  const merged = Object.entries({ ...base.headers, ...headers }).filter(([, value]) => value !== null);
  return { ...base, ...changes, headers: Object.fromEntries(merged) as Answer['headers'] };
}

/** A line for each way in which `actual` is not what was expected. */
export function compare(expected: Answer, given: Answer): string[] {
  const actual = expected.errorPage && mayBeErrorPage(given) ? asErrorPage(given) : given;
  const problems: string[] = [];
  const check = (what: string, wanted: unknown, got: unknown): void => {
    if (!isDeepStrictEqual(wanted, got)) problems.push(`${what}: expected ${show(wanted)}, got ${show(got)}`);
  };
  for (const key of ['status', 'errorPage', 'body', 'bytes', 'trailers', 'fault'] as const) {
    check(key, expected[key] || undefined, actual[key] || undefined);
  }
  for (const name of Object.keys({ ...expected.headers, ...actual.headers })) {
    check(`header ${name}`, expected.headers[name], actual.headers[name]);
  }
  const [wanted, got] = [expected.journal ?? [], actual.journal ?? []];
  for (let line = 0; line < Math.max(wanted.length, got.length); line++) {
    check(`journal line ${line + 1}`, wanted[line], got[line]);
    // After a missing or an extra line, every later one would be reported.
    if (wanted[line] !== got[line] && wanted.length !== got.length) break;
  }
  return problems;
}

function show(value: unknown): string {
  return value === undefined ? 'none' : JSON.stringify(value);
}
