import { checkText, formOf, markup, Refusal, sendXml } from '@nodelet/examples/common';
import {
  type HttpServletRequest,
  type HttpServletResponse,
  SC_BAD_REQUEST,
  SC_CREATED,
  SC_NO_CONTENT,
  SC_NOT_FOUND,
} from '@nodelet/servlet-api';
import { MethodOverrideServlet } from '@nodelet/servlet-api/rest';
import { checkDate, today } from './dates.js';
import { type Shipment, ShipmentStore } from './ShipmentStore.js';

const MAX_LENGTH = 200;

const trackingNumberOf = (request: HttpServletRequest): string => request.getPathInfo()?.slice(1) ?? '';

/** One shipment at each /shipment/{tracking number}. The superclass lets a POST stand for a PUT or a DELETE. */
export default class ShipmentServlet extends MethodOverrideServlet {
  #store!: ShipmentStore;

  override init(): void {
    this.#store = new ShipmentStore(this.getServletContext());
  }

  override destroy(): void {
    this.#store.close();
  }

  /** With this, HttpServlet sends Last-Modified, and answers If-Modified-Since without calling doGet. */
  protected override getLastModified(request: HttpServletRequest): number {
    const shipment = this.#store.find(trackingNumberOf(request));
    return shipment ? shipment.modified * 1000 : -1;
  }

  protected override doGet(request: HttpServletRequest, response: HttpServletResponse): void {
    response.setHeader('Cache-Control', 'no-cache');
    send(response, this.#existing(request));
  }

  /** Creates the shipment, or replaces all of it. */
  protected override doPut(request: HttpServletRequest, response: HttpServletResponse): void {
    const trackingNumber = trackingNumberOf(request);
    if (!/^[A-Za-z\d-]{1,40}$/.test(trackingNumber)) {
      throw new Refusal(SC_BAD_REQUEST, 'The URL must end in a tracking number: up to 40 letters, digits or hyphens.');
    }
    const field = formOf(request);
    const shipment = {
      trackingNumber,
      status: checkText('status', field('status'), MAX_LENGTH),
      location: checkText('location', field('location'), MAX_LENGTH),
      date: checkDate(field('date') || today()),
    };
    const isNew = this.#store.find(trackingNumber) === null;
    this.#store.save(shipment);
    if (isNew) {
      response.setStatus(SC_CREATED);
      response.setHeader('Location', request.getRequestURL());
    }
    send(response, shipment);
  }

  /** Changes the fields that are given. */
  protected override doPost(request: HttpServletRequest, response: HttpServletResponse): void {
    const old = this.#existing(request);
    const [status, location, date] = ['status', 'location', 'date'].map((name) => request.getParameter(name));
    if (!status && !location && !date) throw new Refusal(SC_BAD_REQUEST, 'Give a new status, location or date.');
    const shipment = {
      trackingNumber: old.trackingNumber,
      status: checkText('status', status || old.status, MAX_LENGTH),
      location: checkText('location', location || old.location, MAX_LENGTH),
      date: checkDate(date || old.date),
    };
    this.#store.save(shipment);
    send(response, shipment);
  }

  protected override doDelete(request: HttpServletRequest, response: HttpServletResponse): void {
    this.#store.remove(this.#existing(request).trackingNumber);
    response.setStatus(SC_NO_CONTENT);
  }

  #existing(request: HttpServletRequest): Shipment {
    const shipment = this.#store.find(trackingNumberOf(request));
    if (shipment === null) throw new Refusal(SC_NOT_FOUND, 'No shipment has this tracking number. A PUT creates one.');
    return shipment;
  }
}

function send(response: HttpServletResponse, shipment: Shipment): void {
  sendXml(
    response,
    markup`<shipment>
  <trackingNumber>${shipment.trackingNumber}</trackingNumber>
  <status>${shipment.status}</status>
  <location>${shipment.location}</location>
  <date>${shipment.date}</date>
</shipment>`,
  );
}
