import { checkText, formOf, originOf, Refusal, wantsHtml } from '@nodelet/examples/common';
import {
  type Awaitable,
  type HttpServletRequest,
  type HttpServletResponse,
  SC_CREATED,
  SC_NO_CONTENT,
  SC_NOT_FOUND,
  SC_SEE_OTHER,
} from '@nodelet/servlet-api';
import { type RequestHandler, ResourceIdentifier, RestServlet } from '@nodelet/servlet-api/rest';
import { type Draft, type Entry, EntryStore } from './EntryStore.js';

export default class BlogServlet extends RestServlet {
  #store!: EntryStore;

  override init(): void {
    this.#store = new EntryStore(this.getServletContext());
  }

  override destroy(): void {
    this.#store.close();
  }

  /** Handlers come in the order GET, POST, PUT, DELETE. Any other URL is 404, and a method without one is 405. */
  protected resourceIdentifiers(): ResourceIdentifier[] {
    return [
      new ResourceIdentifier('^/(\\d+)$', ['entryId'], this.#show, null, this.#replace, this.#remove),
      new ResourceIdentifier('^/?$', this.#list, this.#create),
    ];
  }

  readonly #list: RequestHandler = (request, response) => {
    request.setAttribute('entries', this.#store.newestFirst());
    return request.getRequestDispatcher('/WEB-INF/entries.jsp')!.forward(request, response);
  };

  readonly #create: RequestHandler = (request, response) => {
    const entry = this.#store.add(draftOf(request));
    response.setStatus(SC_CREATED);
    response.setHeader('Location', urlOf(request, entry.id));
    return forwardToEntry(entry, request, response);
  };

  readonly #show: RequestHandler = (request, response) => forwardToEntry(this.#existing(request), request, response);

  readonly #replace: RequestHandler = (request, response) => {
    const { id } = this.#existing(request);
    this.#store.replace(id, draftOf(request));
    finish(request, response, urlOf(request, id));
  };

  readonly #remove: RequestHandler = (request, response) => {
    this.#store.remove(this.#existing(request).id);
    finish(request, response, urlOf(request, ''));
  };

  /** RestServlet has set the attribute from the pattern's group. */
  #existing(request: HttpServletRequest): Entry {
    const entry = this.#store.find(Number(request.getAttribute('entryId')));
    if (entry === null) throw new Refusal(SC_NOT_FOUND, 'There is no such entry.');
    return entry;
  }
}

function urlOf(request: HttpServletRequest, id: number | ''): string {
  return `${originOf(request)}${request.getContextPath()}${request.getServletPath()}/${id}`;
}

function draftOf(request: HttpServletRequest): Draft {
  const field = formOf(request);
  return { title: checkText('title', field('title'), 200), body: checkText('body', field('body'), 20_000) };
}

function forwardToEntry(entry: Entry, request: HttpServletRequest, response: HttpServletResponse): Awaitable {
  request.setAttribute('entry', entry);
  return request.getRequestDispatcher('/WEB-INF/entry.jsp')!.forward(request, response);
}

/** A browser needs a page to go on to. A program needs only the status. */
function finish(request: HttpServletRequest, response: HttpServletResponse, nextPage: string): void {
  if (wantsHtml(request)) response.sendRedirect(nextPage, SC_SEE_OTHER);
  else response.setStatus(SC_NO_CONTENT);
}
