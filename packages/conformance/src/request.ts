import type { Step } from './cases.js';

/** Every container is called by this name, so that no answer holds its real port. */
const HOST = 'example.test';

export function targetOf(step: Step, contextPath: string): string {
  return (step.absolute ? '' : contextPath) + step.request.split(' ')[1];
}

/** `setHeader(X-A, a b) flushBuffer` becomes `setHeader,X-A,a%20b flushBuffer`, which the fixtures can split. */
export function encodeScript(script: string): string {
  const calls: string[] = [];
  const rest = script.replace(/([\w.]+)(?:\((.*?)\))?(?:\s+|$)/gsy, (_, name: string, list?: string) => {
    calls.push([name, ...(list?.split(', ') ?? []).map(encodeURIComponent)].join(','));
    return '';
  });
  if (rest !== '') throw new Error(`The script has no call at "${rest}". Write name or name(first, second).`);
  return calls.join(' ');
}

function fieldLines(fields: NonNullable<Step['headers']>): string {
  return Object.entries(fields)
    .flatMap(([name, values]) => [values ?? []].flat().map((value) => `${name}: ${value}\r\n`))
    .join('');
}

function bodyOf({ body, form, chunks, trailers = {} }: Step): Buffer | null {
  if (chunks) {
    const framed = chunks.map((chunk) => `${Buffer.byteLength(chunk).toString(16)}\r\n${chunk}\r\n`);
    return Buffer.from(`${framed.join('')}0\r\n${fieldLines(trailers)}\r\n`);
  }
  const content = body ?? form;
  return content === undefined ? null : Buffer.from(content);
}

/** The bytes of a step. `fill` puts what earlier answers gave in place of `{session-1}` and the like. */
export function formatRequest(
  step: Step,
  contextPath: string,
  cookies: string | null,
  fill: (text: string) => string,
): Buffer {
  const [method, , protocol = 'HTTP/1.1'] = step.request.split(' ');
  const body = bodyOf(step);
  const scripts = Object.entries(typeof step.run === 'string' ? { a: step.run } : (step.run ?? {}));
  const headers = fieldLines({
    Host: HOST,
    Cookie: cookies,
    Authorization: step.user === undefined ? null : `Basic ${Buffer.from(step.user).toString('base64')}`,
    'Content-Type': step.form === undefined ? null : 'application/x-www-form-urlencoded',
    'Content-Length': body && !step.chunks ? String(body.length) : null,
    'Transfer-Encoding': step.chunks ? 'chunked' : null,
    ...Object.fromEntries(scripts.map(([name, script]) => [`X-Script-${name}`, encodeScript(script)])),
    ...step.headers,
  });
  const head = fill(`${method} ${targetOf(step, contextPath)} ${protocol}\r\n${headers}\r\n`);
  return Buffer.concat([Buffer.from(head, 'latin1'), body ?? Buffer.alloc(0)]);
}
