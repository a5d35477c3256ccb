import { isIPv6 } from 'node:net';
import { Refusal } from '@nodelet/examples/common';
import { type HttpServletRequest, SC_BAD_REQUEST } from '@nodelet/servlet-api';

export interface Exchange {
  readonly request: string;
  readonly status: string;
  readonly body: string;
}

/** Calls the service over HTTP with nothing but GET and POST, as a client behind an old proxy would. */
export class CatalogClient {
  readonly #origin: string;
  readonly #collection: string;

  /** It calls the address that this server listens on. The Host header is the visitor's word, and could name any. */
  constructor(request: HttpServletRequest) {
    const address = request.getLocalAddr();
    this.#origin = `http://${isIPv6(address) ? `[${address}]` : address}:${request.getLocalPort()}`;
    this.#collection = `${request.getContextPath()}/RestService/item`;
  }

  /** Does what the form asks for. Before there is a form, it lists the items. */
  async submit(form: HttpServletRequest): Promise<Exchange> {
    if (form.getMethod() !== 'POST') return this.#call('GET', '');
    try {
      return await this.#perform(form.getParameter('operation'), form.getParameter('id'), form.getParameter('item'));
    } catch (error) {
      if (error instanceof Refusal) return { request: '', status: 'Not sent', body: error.message };
      throw error;
    }
  }

  #perform(operation: string | null, id: string | null, xml: string | null): Promise<Exchange> {
    const item = (): string => {
      if (!/^\d+$/.test(id?.trim() ?? '')) throw new Refusal(SC_BAD_REQUEST, 'Id must be a number.');
      return `/${id!.trim()}`;
    };
    switch (operation) {
      case 'create':
        return this.#call('POST', '', xml);
      case 'read':
        return this.#call('GET', id?.trim() ? item() : '');
      case 'update':
        return this.#call('POST', item(), xml);
      case 'delete':
        return this.#call('POST', `${item()}/d`);
      default:
        throw new Refusal(SC_BAD_REQUEST, 'operation must be create, read, update or delete.');
    }
  }

  async #call(method: string, below: string, body: string | null = null): Promise<Exchange> {
    const path = this.#collection + below;
    const headers = { 'Content-Type': 'application/xml;charset=UTF-8' };
    const response = await fetch(this.#origin + path, { method, headers, body, signal: AbortSignal.timeout(10_000) });
    return {
      request: `${method} ${path}`,
      status: `${response.status} ${response.statusText}`,
      body: (await response.text()) || '(no body)',
    };
  }
}
