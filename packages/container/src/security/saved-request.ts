import { bodyTooLarge, StoredBody } from '../request/body-source.js';
import { headerValues } from '../request/head.js';
import { Spool } from '../spool/spool.js';
import type { GuardedCall } from './guarded-call.js';

/** The request that led to a login form, as plain data. */
export interface SavedRequest {
  readonly method: string;
  /** Canonical, inside the application. */
  readonly path: string;
  readonly query: string | null;
  readonly headers: readonly string[];
  /** In Base64. */
  readonly body: string;
}

/** These belong to the request that comes back after the login, not to the one that is replayed. */
const NOT_REPLAYED = /^(cookie|authorization|if-.*)$/;

function pick(headers: readonly string[], replayed: boolean): string[] {
  return headers.filter((_, index) => NOT_REPLAYED.test(headers[index - (index % 2)]) !== replayed);
}

export function saveRequest(call: GuardedCall): SavedRequest {
  const { body } = call.content;
  const { limits } = call.settings;
  if (body && body.available > limits.maxSavedBodySize) throw bodyTooLarge(limits, 'maxSavedBodySize');
  return {
    method: call.head.method,
    path: call.path,
    query: call.query,
    headers: pick(call.head.headers(), true),
    body: body instanceof StoredBody ? body.takeAll().toString('base64') : '',
  };
}

/** Makes the browser's GET after a login look like the request that it first sent. */
export function replayRequest(call: GuardedCall, saved: SavedRequest): void {
  const headers = [...saved.headers, ...pick(call.exchange.headers(), false)];
  const bytes = Buffer.from(saved.body, 'base64');
  call.head = {
    method: saved.method === 'HEAD' ? 'GET' : saved.method,
    bodyLength: bytes.length,
    header: (name) => headerValues(headers, name)[0] ?? null,
    headers: () => headers,
  };
  const spool = new Spool(call.settings.spoolBudget);
  spool.append(bytes);
  call.content.body = new StoredBody(spool);
  call.content.expectParts()?.write(bytes);
}
