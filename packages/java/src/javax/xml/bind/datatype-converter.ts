import { HexFormat } from '../../../util/formatting/hex-format.js';

/** What code for Java 8 and before used for hexadecimal and Base64. */
export abstract class DatatypeConverter {
  static printHexBinary(bytes: Uint8Array): string {
    return HexFormat.of().withUpperCase().formatHex(bytes);
  }

  static parseHexBinary(text: string): Uint8Array {
    return HexFormat.of().parseHex(text);
  }

  static printBase64Binary(bytes: Uint8Array): string {
    return Buffer.from(bytes).toString('base64');
  }

  static parseBase64Binary(text: string): Uint8Array {
    return Buffer.from(text.replace(/[^A-Za-z\d+/]/g, ''), 'base64');
  }
}
