import { Enum } from '../core/enum.js';
import type { CharSequence } from '../core/text.js';

export class NormalizerForm extends Enum {
  static readonly NFD = new NormalizerForm('NFD');
  static readonly NFC = new NormalizerForm('NFC');
  static readonly NFKD = new NormalizerForm('NFKD');
  static readonly NFKC = new NormalizerForm('NFKC');
}

export abstract class Normalizer {
  static readonly Form = NormalizerForm;

  static normalize(text: CharSequence, form: NormalizerForm): string {
    return text.toString().normalize(form.name());
  }

  static isNormalized(text: CharSequence, form: NormalizerForm): boolean {
    return Normalizer.normalize(text, form) === text.toString();
  }
}
