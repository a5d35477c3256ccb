import { checkText, Refusal } from '@nodelet/examples/common';
import { SC_BAD_REQUEST, SC_METHOD_NOT_ALLOWED, SC_NOT_FOUND, SC_OK, SC_UNAUTHORIZED } from '@nodelet/servlet-api';
import type { Account } from './Account.js';
import type { Document, DocumentStore, DocumentSummary } from './DocumentStore.js';
import type { ResourceController } from './ResourceController.js';

const MAX_TITLE = 200;
const MAX_CONTENT = 100_000;

/** One request for /document or /document/{id}. It knows nothing of servlets, so a test needs no server. */
export default class DocumentController implements ResourceController {
  #store!: DocumentStore;
  #account!: Account;
  #uri = '/';
  #title: string | null = null;
  #body = '';
  #authorization: string | null = null;
  #document: Document | null = null;
  #statusCode: number = SC_OK;
  #message: string | null = null;

  setStore(store: DocumentStore): void {
    this.#store = store;
  }

  setAccount(account: Account): void {
    this.#account = account;
  }

  getURI(): string {
    return this.#uri;
  }

  setURI(uri: string): void {
    this.#uri = uri;
    if (!/^\/\d*$/.test(uri)) this.fail(SC_NOT_FOUND, 'Documents are at /document/ and a number.');
  }

  setTitle(title: string): void {
    this.#title = title;
  }

  setPostBody(postBody: string): void {
    this.#body = postBody;
  }

  setAuthorizationValue(authorizationValue: string | null): void {
    this.#authorization = authorizationValue;
  }

  isReadOK(): boolean {
    return this.#attempt('GET', () => {
      if (this.#uri !== '/') this.#document = this.#existing();
    });
  }

  isCreateOK(): boolean {
    return this.#attempt('POST', () => {
      this.#save(null, this.#title, this.#body);
    });
  }

  /** Changes the title, the content or both. */
  isUpdateOK(): boolean {
    return this.#attempt('PUT', () => {
      const old = this.#existing();
      if (!this.#title && !this.#body) throw new Refusal(SC_BAD_REQUEST, 'Give ?title=, a body or both.');
      this.#save(old.id, this.#title || old.title, this.#body || old.content);
    });
  }

  isDeleteOK(): boolean {
    return this.#attempt('DELETE', () => this.#store.remove(this.#existing().id));
  }

  /** The document that was read or written. Null for the collection. */
  getDocument(): Document | null {
    return this.#document;
  }

  getDocuments(): DocumentSummary[] {
    return this.#store.summaries();
  }

  fail(statusCode: number, message: string): void {
    this.#statusCode = statusCode;
    this.#message = message;
  }

  getStatusCode(): number {
    return this.#statusCode;
  }

  getMessage(): string | null {
    return this.#message;
  }

  getAllowedMethods(): string[] {
    return this.#uri === '/' ? ['GET', 'HEAD', 'POST'] : ['GET', 'HEAD', 'PUT', 'DELETE'];
  }

  #attempt(method: string, work: () => void): boolean {
    if (this.#message !== null) return false;
    try {
      if (!this.getAllowedMethods().includes(method)) {
        throw new Refusal(SC_METHOD_NOT_ALLOWED, `This URL does not take ${method} requests.`);
      }
      if (method !== 'GET' && !this.#account.accepts(this.#authorization)) {
        throw new Refusal(SC_UNAUTHORIZED, "Writing needs the editor's name and password.");
      }
      work();
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.fail(error.status, error.message);
      return false;
    }
  }

  #existing(): Document {
    const document = this.#store.find(Number(this.#uri.slice(1)));
    if (document === null) throw new Refusal(SC_NOT_FOUND, 'There is no such document.');
    return document;
  }

  #save(id: number | null, title: string | null, content: string): void {
    const checkedTitle = checkText('The query parameter title', title, MAX_TITLE);
    this.#document = this.#store.save(id, checkedTitle, checkText('The body', content, MAX_CONTENT));
    this.#uri = `/${this.#document.id}`;
  }
}
