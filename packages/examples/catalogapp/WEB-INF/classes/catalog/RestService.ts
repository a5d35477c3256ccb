import { originOf, readBody, Refusal, sendXml } from '@nodelet/examples/common';
import {
  type HttpServletRequest,
  type HttpServletResponse,
  SC_BAD_REQUEST,
  SC_CREATED,
  SC_NO_CONTENT,
  SC_NOT_FOUND,
} from '@nodelet/servlet-api';
import { ResourceIdentifier, RestServlet } from '@nodelet/servlet-api/rest';
import { itemsToXml, parseItem } from './item-xml.js';
import { type Item, ItemStore } from './ItemStore.js';

const collectionUrl = (request: HttpServletRequest): string =>
  `${originOf(request)}${request.getContextPath()}${request.getServletPath()}/item`;

export default class RestService extends RestServlet {
  #store!: ItemStore;

  override init(): void {
    this.#store = new ItemStore(this.getServletContext());
  }

  override destroy(): void {
    this.#store.close();
  }

  protected resourceIdentifiers(): ResourceIdentifier[] {
    const update = this.#update.bind(this);
    const remove = this.#remove.bind(this);
    return [
      new ResourceIdentifier('/item/?', {
        get: (request, response) => send(request, response, this.#store.list()),
        post: (request, response) => this.#create(request, response),
      }),
      new ResourceIdentifier('/item/(?:xsd|Item\\.xsd)', {
        get: (request, response) => request.getRequestDispatcher('/Item.xsd')!.forward(request, response),
      }),
      // POST /item/2 and POST /item/2/d serve clients and proxies that know neither PUT nor DELETE.
      new ResourceIdentifier('/item/(?<id>\\d+)', {
        get: (request, response) => send(request, response, [this.#existing(request)]),
        put: update,
        post: update,
        delete: remove,
      }),
      new ResourceIdentifier('/item/(?<id>\\d+)/[dD]', { post: remove }),
    ];
  }

  #create(request: HttpServletRequest, response: HttpServletResponse): void {
    const { id, name, price } = parseItem(readBody(request));
    if (id !== null) throw new Refusal(SC_BAD_REQUEST, 'A new item gets its Id here. Leave Id out, or PUT to its Url.');
    const item = this.#store.add(name, price);
    response.setStatus(SC_CREATED);
    response.setHeader('Location', `${collectionUrl(request)}/${item.id}`);
    send(request, response, [item]);
  }

  #update(request: HttpServletRequest, response: HttpServletResponse): void {
    const { id } = this.#existing(request);
    const posted = parseItem(readBody(request));
    if (posted.id !== null && posted.id !== String(id)) {
      throw new Refusal(SC_BAD_REQUEST, `The Id in the body differs from the ${id} in the URL.`);
    }
    const item = { ...posted, id };
    this.#store.update(item);
    send(request, response, [item]);
  }

  #remove(request: HttpServletRequest, response: HttpServletResponse): void {
    this.#store.remove(this.#existing(request).id);
    response.setStatus(SC_NO_CONTENT);
  }

  #existing(request: HttpServletRequest): Item {
    const item = this.#store.find(Number(request.getAttribute('id')));
    if (item === null) throw new Refusal(SC_NOT_FOUND, 'No item has this Id.');
    return item;
  }
}

function send(request: HttpServletRequest, response: HttpServletResponse, items: readonly Item[]): void {
  sendXml(response, itemsToXml(items, collectionUrl(request)));
}
