import { checkText, type Markup, markup, parseFields, Refusal } from '@nodelet/examples/common';
import { SC_BAD_REQUEST } from '@nodelet/servlet-api';
import type { Item } from './ItemStore.js';

export interface PostedItem {
  readonly id: string | null;
  readonly name: string;
  readonly price: number;
}

const FIELDS = ['Id', 'Name', 'Url', 'Price'];
const MAX_PRICE = 1e9;

function checkPrice(value: string | null): number {
  const text = checkText('Price', value, 40);
  const price = /^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
  if (price <= MAX_PRICE) return price;
  throw new Refusal(SC_BAD_REQUEST, `Price "${text}" must be a number from 0 to ${MAX_PRICE}, such as 3.14.`);
}

/** @throws Refusal with the reason, unless this is one item */
export function parseItem(xml: string): PostedItem {
  const fields = parseFields(xml, 'Item', FIELDS);
  return {
    id: fields.get('Id')?.trim() || null,
    name: checkText('Name', fields.get('Name') ?? null, 200),
    price: checkPrice(fields.get('Price') ?? null),
  };
}

/** Two decimals, unless that would change the price. */
const priceText = (price: number): string => (Number(price.toFixed(2)) === price ? price.toFixed(2) : String(price));

export function itemsToXml(items: readonly Item[], collectionUrl: string): Markup {
  const fields = items.map(
    (item) => markup`
  <Id>${item.id}</Id>
  <Name>${item.name}</Name>
  <Url>${collectionUrl}/${item.id}</Url>
  <Price>${priceText(item.price)}</Price>`,
  );
  return markup`<Item xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
      xsi:noNamespaceSchemaLocation="${collectionUrl}/xsd">${fields}
</Item>`;
}
