import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { stackTraceOf } from '@nodelet/java/internal/lang';
import { escapeMarkup } from '@nodelet/support/markup';
import { decodeText } from '@nodelet/support/text-file';
import { reasonOf } from '../connector/response-head.js';
import type { Exchange } from '../connector/exchange.js';

export const STATUS_PAGE_TYPE = 'text/html;charset=utf-8';

const STYLE =
  'body{font:16px/1.5 system-ui,sans-serif;max-width:60rem;margin:3rem auto;padding:0 1rem;color:#222}' +
  'p{white-space:pre-wrap}pre{background:#f4f4f4;padding:1rem;overflow:auto}';
const FRAME = /^ +at (?:.* \()?((?:file:\/\/|\/|\w:\\)[^?]*?)(?:\?[^:]*)?:(\d+):\d+\)?$/gm;
const NOT_THE_APPLICATIONS =
  /[\\/]node_modules[\\/]|[\\/](container|servlet-api|java|jsp|bean-xml|support|jdbc)[\\/](src|dist)[\\/].*\.[jt]s$/;

/** Stacks without their messages, in which text from a request could pose as a frame and so name any file. */
function framesOf(thrown: unknown): string {
  const chain = new Set([thrown]);
  const stacks: string[] = [];
  for (const link of chain) {
    if (!(link instanceof Error)) continue;
    chain.add(link.cause);
    const stack = link.stack ?? '';
    const start = stack.indexOf(link.message);
    if (start !== -1) stacks.push(stack.slice(start + link.message.length));
  }
  return stacks.join('\n');
}

/** The lines around the first place in a stack that is the application's own. */
function sourceExcerpt(error: unknown): string {
  for (const [, place, number] of framesOf(error).matchAll(FRAME)) {
    if (NOT_THE_APPLICATIONS.test(place)) continue;
    try {
      const file = place.startsWith('file:') ? fileURLToPath(place) : place;
      const at = Number(number);
      const lines = decodeText(readFileSync(file))
        .text.split(/\r\n?|\n/)
        .map((line, index) => `${index + 1 === at ? '>' : ' '} ${String(index + 1).padStart(4)}  ${line}`);
      return `<h2>${escapeMarkup(file)}:${at}</h2><pre>${escapeMarkup(lines.slice(Math.max(0, at - 4), at + 3).join('\n'))}</pre>`;
    } catch {
      // The file has gone; a later frame may still have one.
    }
  }
  return '';
}

/** The container's own error page. `error` is shown in full, so it is passed only in development. */
export function statusPage(status: number, message: string | null, error: unknown = null): string {
  const title = `${status} ${reasonOf(status)}`.trim();
  const stack = error === null ? '' : stackTraceOf(error);
  return (
    `<!doctype html>\n<html lang="en"><head><meta charset="utf-8"><title>${title}</title><style>${STYLE}</style></head>` +
    `<body><h1>${title}</h1>${message ? `<p>${escapeMarkup(String(message))}</p>` : ''}` +
    `${stack && `${sourceExcerpt(error)}<pre>${escapeMarkup(stack)}</pre>`}</body></html>\n`
  );
}

/** Answers a request that reaches no application. */
export function sendStatusPage(exchange: Exchange, status: number, message: string | null, error?: unknown): void {
  const page = statusPage(status, message, error);
  const headers = ['Content-Type', STATUS_PAGE_TYPE];
  if (exchange.method === 'HEAD') exchange.sendWithoutBody(status, headers, Buffer.byteLength(page));
  else exchange.send(status, headers, page);
}
