import { setJavaPackage } from '../../../lang/class.js';
import { IllegalArgumentException } from '../../../lang/exceptions.js';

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
setJavaPackage('javax.crypto.spec', { SecretKeySpec });
