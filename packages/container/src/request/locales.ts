import { Locale } from '@nodelet/java';

const RANGE = /^([\w*-]+)\s*(?:;\s*q\s*=\s*(0(?:\.\d*)?|1(?:\.0*)?))?$/i;

/** The locales of `Accept-Language`, best first; the server's own if it names none. */
export function acceptedLocales(headers: readonly string[]): Locale[] {
  const ranked = headers
    .join(',')
    .split(',')
    .map((range) => RANGE.exec(range.trim()))
    .filter((match) => match !== null)
    .map(([, tag, quality = '1']) => ({ tag, quality: Number(quality) }))
    .filter(({ quality }) => quality > 0)
    .sort((a, b) => b.quality - a.quality);
  return ranked.length === 0 ? [Locale.getDefault()] : ranked.map(({ tag }) => Locale.forLanguageTag(tag));
}
