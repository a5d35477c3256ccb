import type { ElementDescriptor } from '../walk/events.js';
import { asCdata, escapeBody } from '../xml/escape.js';

/** Turns the text of an element into markup. */
export abstract class MixedContentEncodingStrategy {
  /** The `.betwixt` option that `DEFAULT` obeys. */
  static readonly ENCODING_OPTION_NAME = 'org.apache.commons.betwixt.mixed-content-encoding';
  static readonly CDATA_ENCODING = 'CDATA';

  /** Escapes text, unless the element's mapping has the option that asks for CDATA. */
  static readonly DEFAULT: MixedContentEncodingStrategy = {
    encode: (text, element) => (asksForCdata(element) ? asCdata(text) : escapeBody(text)),
  };
  static readonly CDATA: MixedContentEncodingStrategy = { encode: asCdata };
  static readonly ESCAPED_CHARACTERS: MixedContentEncodingStrategy = { encode: escapeBody };

  abstract encode(bodyContent: string, element: ElementDescriptor | null): string;
}

/** A strategy that only has to choose, element by element, between CDATA and escaping. */
export abstract class BaseMixedContentEncodingStrategy extends MixedContentEncodingStrategy {
  encode(bodyContent: string, element: ElementDescriptor | null): string {
    return this.encodeAsCDATA(element) ? asCdata(bodyContent) : escapeBody(bodyContent);
  }

  protected abstract encodeAsCDATA(element: ElementDescriptor | null): boolean;
}

export function asksForCdata(element: ElementDescriptor | null): boolean {
  const { ENCODING_OPTION_NAME, CDATA_ENCODING } = MixedContentEncodingStrategy;
  return element?.getOptions().getValue(ENCODING_OPTION_NAME) === CDATA_ENCODING;
}
