import { setJavaPackage } from '../../../core/class.js';
import { IllegalArgumentException, IllegalStateException } from '../../../core/exceptions.js';
import type { char, int } from '../../../core/primitives.js';
import { byteRange } from '../../../io/byte-streams.js';

export class SecretKeySpec {
  readonly #key: Uint8Array;
  readonly #algorithm: string;

  constructor(key: Uint8Array, algorithm: string) {
    if (key === null || algorithm === null) throw new IllegalArgumentException('Missing argument');
    if (key.length === 0) throw new IllegalArgumentException('Empty key');
    this.#key = Uint8Array.from(key);
    this.#algorithm = algorithm;
  }

  getAlgorithm(): string {
    return this.#algorithm;
  }

  getEncoded(): Uint8Array {
    return Uint8Array.from(this.#key);
  }
}

export class IvParameterSpec {
  readonly #iv: Uint8Array;

  constructor(iv: Uint8Array, offset?: int, length?: int) {
    this.#iv = Uint8Array.from(byteRange(iv, offset, length));
  }

  getIV(): Uint8Array {
    return Uint8Array.from(this.#iv);
  }
}

export class GCMParameterSpec {
  readonly #tagBits: int;
  readonly #iv: IvParameterSpec;

  constructor(tagBits: int, iv: Uint8Array, offset?: int, length?: int) {
    this.#tagBits = tagBits;
    this.#iv = new IvParameterSpec(iv, offset, length);
  }

  getTLen(): int {
    return this.#tagBits;
  }

  getIV(): Uint8Array {
    return this.#iv.getIV();
  }
}

export class PBEKeySpec {
  #password: char[] | null;
  readonly #salt: Uint8Array;
  readonly #iterations: int;
  readonly #keyBits: int;

  constructor(password: char[], salt: Uint8Array, iterations: int, keyBits: int) {
    if (salt.length === 0) throw new IllegalArgumentException('the salt parameter must not be empty');
    if (iterations <= 0) throw new IllegalArgumentException('invalid iterationCount value');
    if (keyBits <= 0) throw new IllegalArgumentException('invalid keyLength value');
    this.#password = [...(password ?? [])];
    this.#salt = Uint8Array.from(salt);
    this.#iterations = iterations;
    this.#keyBits = keyBits;
  }

  getPassword(): char[] {
    if (!this.#password) throw new IllegalStateException('password has been cleared');
    return [...this.#password];
  }

  clearPassword(): void {
    this.#password = null;
  }

  getSalt(): Uint8Array {
    return Uint8Array.from(this.#salt);
  }

  getIterationCount(): int {
    return this.#iterations;
  }

  getKeyLength(): int {
    return this.#keyBits;
  }
}
setJavaPackage('javax.crypto.spec', { GCMParameterSpec, IvParameterSpec, PBEKeySpec, SecretKeySpec });
