import { asBuffer, ISO_8859_1 } from '@nodelet/support/charset';
import { IllegalArgumentException } from '../../core/exceptions.js';

type Variant = 'basic' | 'url' | 'mime';

export class Base64Encoder {
  readonly #variant: Variant;
  readonly #pads: boolean;

  constructor(variant: Variant, pads = true) {
    this.#variant = variant;
    this.#pads = pads;
  }

  withoutPadding(): Base64Encoder {
    return new Base64Encoder(this.#variant, false);
  }

  encodeToString(bytes: Uint8Array): string {
    const padded = asBuffer(bytes).toString('base64');
    const text = this.#pads ? padded : padded.replace(/==?$/, '');
    if (this.#variant === 'url') return text.replaceAll('+', '-').replaceAll('/', '_');
    return this.#variant === 'mime' ? text.replace(/.{76}(?=.)/g, '$&\r\n') : text;
  }

  encode(bytes: Uint8Array): Uint8Array {
    return Buffer.from(this.encodeToString(bytes));
  }
}

export class Base64Decoder {
  readonly #variant: Variant;

  constructor(variant: Variant) {
    this.#variant = variant;
  }

  /** @throws IllegalArgumentException where Node's own decoder would skip what it does not understand */
  decode(source: string | Uint8Array): Uint8Array {
    const foreign = this.#variant === 'url' ? /[^\w=-]/g : /[^A-Za-z\d+/=]/g;
    const given = ISO_8859_1.decode(typeof source === 'string' ? ISO_8859_1.encode(source) : source);
    const text = this.#variant === 'mime' ? given.replace(foreign, '') : given;
    const fail = (message: string): never => {
      throw new IllegalArgumentException(message);
    };
    if (given.length === 1 && this.#variant !== 'mime')
      fail('Input byte[] should at least have 2 bytes for base64 bytes');
    const bad = text.search(foreign);
    if (bad >= 0) fail(`Illegal base64 character ${((text.charCodeAt(bad) << 24) >> 24).toString(16)}`);
    const length = text.includes('=') ? text.indexOf('=') : text.length;
    const padding = ['', '', '==', '='][length % 4];
    if (length % 4 === 1) fail('Last unit does not have enough valid bits');
    if (length < text.length && (!padding || !text.startsWith(padding, length)))
      fail('Input byte array has wrong 4-byte ending unit');
    if (length + padding.length < text.length)
      fail(`Input byte array has incorrect ending byte at ${length + padding.length}`);
    return Buffer.from(text, 'base64');
  }
}

export abstract class Base64 {
  static getEncoder(): Base64Encoder {
    return new Base64Encoder('basic');
  }

  static getUrlEncoder(): Base64Encoder {
    return new Base64Encoder('url');
  }

  static getMimeEncoder(): Base64Encoder {
    return new Base64Encoder('mime');
  }

  static getDecoder(): Base64Decoder {
    return new Base64Decoder('basic');
  }

  static getUrlDecoder(): Base64Decoder {
    return new Base64Decoder('url');
  }

  static getMimeDecoder(): Base64Decoder {
    return new Base64Decoder('mime');
  }
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- Java's nested types
export declare namespace Base64 {
  type Encoder = Base64Encoder;
  type Decoder = Base64Decoder;
}
