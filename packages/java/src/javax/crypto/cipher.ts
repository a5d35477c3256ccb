import { type CipherGCMTypes, createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { byteRange } from '../../io/byte-streams.js';
import { setJavaPackage } from '../../core/class.js';
import { IllegalStateException } from '../../core/exceptions.js';
import type { int } from '../../core/primitives.js';
import {
  GeneralSecurityException,
  InvalidAlgorithmParameterException,
  InvalidKeyException,
  NoSuchAlgorithmException,
} from '../../security/index.js';
import type { AlgorithmParameterSpec } from '../../security/spec/index.js';
import { GCMParameterSpec, IvParameterSpec, type SecretKeySpec } from './spec/index.js';

export class BadPaddingException extends GeneralSecurityException {}
export class AEADBadTagException extends BadPaddingException {}
export class IllegalBlockSizeException extends GeneralSecurityException {}
export class NoSuchPaddingException extends GeneralSecurityException {}

const TRANSFORMATION = /^aes(?:\/(ecb|cbc)\/(pkcs5|no)padding|\/(ctr|gcm)\/nopadding)?$/;

interface Setup {
  readonly encrypts: boolean;
  readonly key: Uint8Array;
  readonly iv: Uint8Array | null;
  readonly authTagLength: int;
}

/** AES, on a whole message at a time. */
export class Cipher {
  static readonly ENCRYPT_MODE: int = 1;
  static readonly DECRYPT_MODE: int = 2;

  readonly #transformation: string;
  readonly #mode: string;
  readonly #pads: boolean;
  #setup: Setup | null = null;
  #associated: Uint8Array[] = [];
  /** To encrypt twice with one key and IV gives GCM's key away. */
  #isSpent = false;

  private constructor(transformation: string) {
    const [found, block, padding, stream] = TRANSFORMATION.exec(transformation.toLowerCase()) ?? [];
    if (!found) throw new NoSuchAlgorithmException(`Cannot find any provider supporting ${transformation}`);
    this.#transformation = transformation;
    this.#mode = block ?? stream ?? 'ecb';
    this.#pads = !stream && padding !== 'no';
  }

  static getInstance(transformation: string): Cipher {
    return new Cipher(transformation);
  }

  getAlgorithm(): string {
    return this.#transformation;
  }

  getBlockSize(): int {
    return 16;
  }

  getIV(): Uint8Array | null {
    return this.#setup?.iv ? Uint8Array.from(this.#setup.iv) : null;
  }

  init(mode: int, key: SecretKeySpec, parameters?: AlgorithmParameterSpec): void {
    const [bytes, encrypts] = [key.getEncoded(), mode === Cipher.ENCRYPT_MODE];
    if (![16, 24, 32].includes(bytes.length))
      throw new InvalidKeyException(`Invalid AES key length: ${bytes.length} bytes`);
    const authTagLength = parameters instanceof GCMParameterSpec ? parameters.getTLen() / 8 : 16;
    if (![12, 13, 14, 15, 16].includes(authTagLength))
      throw new InvalidAlgorithmParameterException('Unsupported TLen value');
    const iv = this.#ivFrom(parameters, encrypts);
    const last = this.#setup;
    if (
      this.#mode === 'gcm' &&
      encrypts &&
      last?.encrypts &&
      Buffer.concat([last.key, last.iv!]).equals(Buffer.concat([bytes, iv!]))
    )
      throw new InvalidAlgorithmParameterException('Cannot reuse iv for GCM encryption');
    this.#setup = { encrypts, key: bytes, iv, authTagLength };
    this.#associated = [];
    this.#isSpent = false;
  }

  #ivFrom(parameters: AlgorithmParameterSpec | undefined, encrypts: boolean): Uint8Array | null {
    const isGcm = this.#mode === 'gcm';
    if (this.#mode === 'ecb') {
      if (parameters instanceof IvParameterSpec) throw new InvalidAlgorithmParameterException('ECB mode cannot use IV');
      return null;
    }
    if (parameters instanceof (isGcm ? GCMParameterSpec : IvParameterSpec)) {
      if (isGcm || parameters.getIV().length === 16) return parameters.getIV();
      throw new InvalidAlgorithmParameterException('Wrong IV length: must be 16 bytes long');
    }
    if (parameters instanceof IvParameterSpec || parameters instanceof GCMParameterSpec)
      throw new InvalidAlgorithmParameterException('The parameters are those of another mode');
    if (!encrypts) throw new InvalidKeyException('Parameters missing');
    return randomBytes(isGcm ? 12 : 16);
  }

  updateAAD(bytes: Uint8Array): void {
    if (this.#mode !== 'gcm') throw new IllegalStateException('Only GCM takes associated data');
    this.#associated.push(Uint8Array.from(bytes));
  }

  doFinal(input: Uint8Array, offset?: int, length?: int): Uint8Array {
    if (!this.#setup) throw new IllegalStateException('Cipher not initialized');
    const bytes = byteRange(input, offset, length);
    const name = `aes-${this.#setup.key.length * 8}-${this.#mode}`;
    return this.#mode === 'gcm'
      ? this.#authenticated(name as CipherGCMTypes, bytes, this.#setup)
      : this.#plain(name, bytes, this.#setup);
  }

  #plain(name: string, bytes: Uint8Array, { encrypts, key, iv }: Setup): Uint8Array {
    if (this.#mode !== 'ctr' && !(encrypts && this.#pads) && bytes.length % 16 !== 0)
      throw new IllegalBlockSizeException('Input length must be a multiple of 16');
    if (!encrypts && bytes.length === 0) return new Uint8Array();
    const cipher = (encrypts ? createCipheriv(name, key, iv) : createDecipheriv(name, key, iv)).setAutoPadding(
      this.#pads,
    );
    try {
      return Buffer.concat([cipher.update(bytes), cipher.final()]);
    } catch {
      throw new BadPaddingException('The last block is not padded. The key may be wrong.');
    }
  }

  /** The tag goes after the text. */
  #authenticated(name: CipherGCMTypes, bytes: Uint8Array, { encrypts, key, iv, authTagLength }: Setup): Uint8Array {
    const associated = Buffer.concat(this.#associated.splice(0));
    if (encrypts) {
      if (this.#isSpent) throw new IllegalStateException('Must use either different key or iv for GCM encryption');
      this.#isSpent = true;
      const cipher = createCipheriv(name, key, iv!, { authTagLength }).setAAD(associated);
      return Buffer.concat([cipher.update(bytes), cipher.final(), cipher.getAuthTag()]);
    }
    try {
      const cipher = createDecipheriv(name, key, iv!, { authTagLength }).setAAD(associated);
      cipher.setAuthTag(bytes.subarray(-authTagLength));
      return Buffer.concat([cipher.update(bytes.subarray(0, -authTagLength)), cipher.final()]);
    } catch {
      throw new AEADBadTagException('Tag mismatch!');
    }
  }
}
setJavaPackage('javax.crypto', {
  AEADBadTagException,
  BadPaddingException,
  Cipher,
  IllegalBlockSizeException,
  NoSuchPaddingException,
});
