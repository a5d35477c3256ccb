import { IllegalArgumentException } from '@nodelet/java';
import { isToken } from '@nodelet/servlet-api/internal/token';

const UNSAFE = /[^\t -~]/;

/** A value that stays one header: controls become spaces, and text past Latin-1 becomes its UTF-8 bytes. */
export function safeHeaderValue(value: string): string {
  if (!UNSAFE.test(value)) return value;
  const bytes = /[\u0100-\uffff]/.test(value) ? Buffer.from(value).toString('latin1') : value;
  return bytes.replace(/[^\t -~\x80-\xff]/g, ' ');
}

/** Names that have been checked, and their lower case. Applications use few, but could take them from a request. */
const keys = new Map<string, string>();

/** @throws IllegalArgumentException if `name` could not be sent */
export function headerKey(name: string): string {
  let key = keys.get(name);
  if (key !== undefined) return key;
  if (!isToken(name)) throw new IllegalArgumentException(`${JSON.stringify(name)} cannot be the name of a header.`);
  if (keys.size >= 1000) keys.clear();
  keys.set(name, (key = name.toLowerCase()));
  return key;
}

/** Response headers in the order set, found whatever their case. */
export class ResponseHeaders {
  /** Names and values in turn, ready to send. */
  readonly list: string[] = [];

  add(name: string, value: string): void {
    this.list.push(name, safeHeaderValue(value));
  }

  set(name: string, value: string): void {
    const at = this.#indexOf(name, 0);
    if (at === -1) return this.add(name, value);
    this.list[at + 1] = safeHeaderValue(value);
    this.remove(name, at + 2);
  }

  remove(name: string, from = 0): void {
    for (let at = from; (at = this.#indexOf(name, at)) !== -1;) this.list.splice(at, 2);
  }

  values(name: string): string[] {
    const values: string[] = [];
    for (let at = 0; (at = this.#indexOf(name, at)) !== -1; at += 2) values.push(this.list[at + 1]);
    return values;
  }

  #indexOf(name: string, from: number): number {
    const { list } = this;
    for (let at = from; at < list.length; at += 2) {
      if (list[at].length === name.length && list[at].toLowerCase() === name.toLowerCase()) return at;
    }
    return -1;
  }
}
