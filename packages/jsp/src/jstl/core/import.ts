import { ByteArrayOutputStream, IllegalStateException, PrintWriter, StringWriter } from '@nodelet/java';
import { getCharset } from '@nodelet/java/internal/charset';
import { type Awaitable, HttpServletResponseWrapper, ServletOutputStream } from '@nodelet/servlet-api';
import { andThen } from '@nodelet/servlet-api/internal/awaitable';
import { JspException, JspTagException } from '../../api/exceptions.js';
import type { PageContext } from '../../api/page-context.js';
import { fromRoot } from '../../api/dispatch.js';
import { checkContext, isAbsolute, withQuery } from './urls.js';

const DEFAULT_ENCODING = 'ISO-8859-1';
const FETCH_TIMEOUT_MS = 60_000;
const MAX_DOWNLOAD_MIB = 16;

/** The text of the resource that `c:import` names. */
export function importUrl(
  context: PageContext,
  url: string | null,
  contextPath: string | null,
  query: string[],
  encoding: string | null,
): Awaitable<string> {
  if (!url) throw new JspTagException('The "url" of c:import is empty.');
  const target = withQuery(url, query);
  return isAbsolute(url) ? download(target, encoding || null) : capture(context, target, contextPath, encoding || null);
}

/** Null if the body is too long. It is counted as it arrives, after decompression, since its headers may say anything. */
async function readBounded(response: Response): Promise<Uint8Array | null> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    length += chunk.length;
    if (length > MAX_DOWNLOAD_MIB * 2 ** 20) return null;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function download(url: string, encoding: string | null): Promise<string> {
  if (!/^https?:/i.test(url)) throw new JspTagException(`c:import reads http and https URLs, not "${url}".`);
  let response: Response;
  let bytes: Uint8Array | null = null;
  try {
    response = await fetch(url, { signal: AbortSignal.timeout(FETCH_TIMEOUT_MS) });
    if (response.ok) bytes = await readBounded(response);
    else await response.body?.cancel();
  } catch (error) {
    throw new JspException(`c:import could not read "${url}".`, error);
  }
  if (!response.ok) throw new JspTagException(`${response.status} ${url}`);
  if (bytes === null)
    throw new JspTagException(`c:import reads at most ${MAX_DOWNLOAD_MIB} MiB, and "${url}" has more.`);
  const declared = /charset="?([^\s;"]+)/i.exec(response.headers.get('content-type') ?? '')?.[1];
  return getCharset(encoding ?? declared ?? DEFAULT_ENCODING).decode(bytes);
}

function capture(
  context: PageContext,
  url: string,
  contextPath: string | null,
  encoding: string | null,
): Awaitable<string> {
  if (contextPath !== null) checkContext(url, contextPath);
  const application = context.getServletContext();
  const path = fromRoot(context.getRequest(), url).replace(/;jsessionid=[^;?]*/g, '');
  const dispatcher = (contextPath === null ? application : application.getContext(contextPath))?.getRequestDispatcher(
    path,
  );
  if (!dispatcher)
    throw new JspTagException(`c:import cannot reach "${contextPath ?? ''}${path}" from this application.`);
  const response = new CapturedResponse(context.getResponse());
  return andThen(dispatcher.include(context.getRequest(), response), () => {
    const status = response.getStatus();
    if (status < 200 || status > 299) throw new JspTagException(`${status} ${path}`);
    return response.text(encoding ?? DEFAULT_ENCODING);
  });
}

class CapturedStream extends ServletOutputStream {
  readonly bytes = new ByteArrayOutputStream();

  override write(data: number | Uint8Array, offset?: number, length?: number): void {
    this.bytes.write(data, offset, length);
  }

  override isReady(): boolean {
    return true;
  }

  override setWriteListener(): void {
    throw new IllegalStateException('A resource that c:import reads cannot have a WriteListener.');
  }
}

class CapturedResponse extends HttpServletResponseWrapper {
  #characters: StringWriter | null = null;
  #stream: CapturedStream | null = null;
  #status = 200;

  override getWriter(): PrintWriter {
    if (this.#stream) throw new IllegalStateException('getOutputStream() has already been called.');
    return new PrintWriter((this.#characters ??= new StringWriter()));
  }

  override getOutputStream(): ServletOutputStream {
    if (this.#characters) throw new IllegalStateException('getWriter() has already been called.');
    return (this.#stream ??= new CapturedStream());
  }

  override setContentType(): void {}

  override setLocale(): void {}

  override setStatus(status: number): void {
    this.#status = status;
  }

  override getStatus(): number {
    return this.#status;
  }

  text(encoding: string): string {
    if (this.#stream) return getCharset(encoding).decode(this.#stream.bytes.toByteArray());
    return this.#characters?.toString() ?? '';
  }
}
