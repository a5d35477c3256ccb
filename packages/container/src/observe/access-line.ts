import type { Outcome } from './observed-exchange.js';

export type AccessLogFormat = 'common' | 'combined';

const UNSAFE = /[^ !#-[\]-~]/gu;

/** Printable ASCII, with quotes and backslashes escaped, and any other byte as `\xHH`: as Apache's httpd writes it. */
function escape(text: string, encoding: 'latin1' | 'utf8'): string {
  return text.replace(UNSAFE, (character) => {
    if (character === '"' || character === '\\') return `\\${character}`;
    return Buffer.from(character, character > '\xff' ? 'utf8' : encoding)
      .toString('hex')
      .replace(/../g, '\\x$&');
  });
}

let latest = { second: NaN, text: '' };

/** Such as `10/Oct/2025:13:55:36 -0700`, in local time. */
function timestamp(time: number): string {
  const second = Math.floor(time / 1000);
  if (second !== latest.second) {
    const [, month, day, year, clock, zone] = new Date(time).toString().split(' ');
    latest = { second, text: `${day}/${month}/${year}:${clock} ${zone.slice('GMT'.length)}` };
  }
  return latest.text;
}

/** One line, with its end. The time is that at which the request came. */
export function accessLine({ exchange, handling, status, bytes, seconds }: Outcome, format: AccessLogFormat): string {
  const { method, path, query, protocol } = exchange;
  const user = escape(handling?.user() || '-', 'utf8').replaceAll(' ', '\\x20');
  const request = escape(`${method} ${path}${query === null ? '' : `?${query}`} ${protocol}`, 'latin1');
  const time = timestamp(Date.now() - seconds * 1000);
  const common = `${exchange.remote().address || '-'} - ${user} [${time}] "${request}" ${status} ${bytes || '-'}`;
  if (format === 'common') return `${common}\n`;
  const [referer, agent] = ['referer', 'user-agent'].map((name) => escape(exchange.header(name) ?? '-', 'latin1'));
  return `${common} "${referer}" "${agent}"\n`;
}
