/** One JSON value to a line, a heading and then the sessions, so that damage to one session leaves the others whole. */
import {
  appendFileSync,
  closeSync,
  createReadStream,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { dirname } from 'node:path';
import type { Stored } from '../serial/format.js';

const FORMAT = 'nodelet-sessions';
const VERSION = 1;
const PIECE = 256 * 1024;

export interface SessionRecord {
  readonly id: string;
  readonly created: number;
  readonly accessed: number;
  readonly timeout: number;
  readonly attributes: [string, Stored][];
  readonly notes: [string, Stored][];
}

function parse(line: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(line.replace(/^\ufeff/, ''))) as Record<string, unknown>;
  } catch {
    return {};
  }
}

function isRecord({ id, created, accessed, timeout, attributes, notes }: Record<string, unknown>): boolean {
  const isPairs = (list: unknown): boolean =>
    Array.isArray(list) &&
    list.every((pair) => Array.isArray(pair) && pair.length === 2 && typeof pair[0] === 'string');
  return (
    typeof id === 'string' && [created, accessed, timeout].every(Number.isFinite) && [attributes, notes].every(isPairs)
  );
}

/** Not with `readline`, which on Node 24 also ends a line at U+2028, as may stand in a JSON string. */
async function* linesOf(file: string): AsyncGenerator<string> {
  let rest = '';
  for await (const piece of createReadStream(file, 'utf8') as AsyncIterable<string>) {
    const lines = piece.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    yield* lines;
  }
  yield rest;
}

/** Hands over each session that is whole. Returns what is wrong with the file, if anything. */
export async function readSessions(
  file: string,
  take: (record: SessionRecord) => Promise<void>,
): Promise<string | null> {
  const damaged: number[] = [];
  let [number, whole, expected] = [0, 0, NaN];
  for await (const line of linesOf(file)) {
    const content = parse(line);
    if (++number === 1 && content.format === FORMAT) {
      if (content.version !== VERSION)
        return `has version ${String(content.version)} of the format, and this Nodelet reads version ${VERSION}`;
      expected = content.sessions as number;
    } else if (isRecord(content) && expected >= 0) {
      whole++;
      await take(content as unknown as SessionRecord);
    } else if (line.trim() !== '') damaged.push(number);
  }
  if (!(expected >= 0)) return 'is no session file, or its first line is damaged';
  if (damaged.length > 0) return `is damaged at line ${damaged[0]}${damaged.length > 1 ? ' and after' : ''}`;
  return whole < expected ? `ends after ${whole} of ${expected} sessions` : null;
}

/**
 * Replaces the file in one step, and only once all of it is on the disk. Only its owner can read it. It does not wait,
 * so that a process that is exiting can call it.
 */
export function writeSessions(file: string, count: number, records: Iterable<SessionRecord>): void {
  const draft = `${file}.draft`;
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  rmSync(draft, { force: true });
  const descriptor = openSync(draft, 'wx', 0o600);
  try {
    try {
      let text = `${JSON.stringify({ format: FORMAT, version: VERSION, sessions: count })}\n`;
      for (const record of records) {
        if ((text += `${JSON.stringify(record)}\n`).length < PIECE) continue;
        appendFileSync(descriptor, text);
        text = '';
      }
      appendFileSync(descriptor, text);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, file);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
