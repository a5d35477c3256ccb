/** Finds the encoding of sources that were saved in the default of an East Asian system, and say so nowhere. */
import { isUtf8 } from 'node:buffer';
import { decodeText, sniffEncoding } from '@nodelet/support/text-file';
import { analyse } from 'chardet';

/** What Windows uses for each set that the detector names. Sets of one byte are too alike to be told apart. */
const SUPERSETS: Record<string, string> = {
  GB18030: 'GB18030',
  Big5: 'Big5',
  'EUC-KR': 'x-windows-949',
  Shift_JIS: 'windows-31j',
  'EUC-JP': 'EUC-JP',
};
const LEAST_CONFIDENCE = 50;
const SAMPLE_BYTES = 100_000;

export function isLegacy(bytes: Uint8Array): boolean {
  return !isUtf8(bytes) && sniffEncoding(bytes) === null;
}

/** One file seldom has enough text to tell by, so all that are not Unicode are judged together. Null if in doubt. */
export function guessEncoding(files: readonly Buffer[]): string | null {
  const legacy = files.filter(isLegacy);
  const lines = legacy.flatMap((bytes) => bytes.toString('latin1').split(/[\r\n]/));
  const sample = lines.filter((line) => /[\x80-\xff]/.test(line)).join('\n');
  if (sample === '') return null;
  const [best, second] = analyse(Buffer.from(sample.slice(0, SAMPLE_BYTES), 'latin1'));
  if (!best || best.confidence < LEAST_CONFIDENCE || best.confidence === second?.confidence) return null;
  const encoding = SUPERSETS[best.name];
  return encoding && legacy.every((bytes) => decodeText(bytes, encoding).doubt === null) ? encoding : null;
}
