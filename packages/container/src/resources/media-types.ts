import { createRequire } from 'node:module';
import type MimeTypes from 'mime-types';

/** Where Tomcat's choice for a type in common use is not that of mime-types. */
const AS_ON_TOMCAT = new Map([
  ['aac', 'audio/x-aac'],
  ['asc', 'application/pgp-signature'],
  ['class', 'application/java'],
  ['exe', 'application/octet-stream'],
  ['flac', 'audio/flac'],
  ['gz', 'application/x-gzip'],
  ['ico', 'image/x-icon'],
  ['jspf', 'text/plain'],
  ['m4r', 'audio/mp4'],
  ['m4v', 'video/mp4'],
  ['mpp', 'application/vnd.ms-project'],
  ['pls', 'audio/x-scpls'],
  ['rar', 'application/x-rar-compressed'],
  ['sql', 'application/x-sql'],
  ['sqlite', 'application/vnd.sqlite3'],
  ['sqlite3', 'application/vnd.sqlite3'],
  ['wav', 'audio/x-wav'],
  ['z', 'application/x-compress'],
]);

/** Enough for most sites, which then never load the table of two thousand types. */
const EVERYDAY = new Map([
  ['css', 'text/css'],
  ['gif', 'image/gif'],
  ['htm', 'text/html'],
  ['html', 'text/html'],
  ['jpg', 'image/jpeg'],
  ['js', 'text/javascript'],
  ['json', 'application/json'],
  ['png', 'image/png'],
  ['svg', 'image/svg+xml'],
  ['txt', 'text/plain'],
]);

let table: Record<string, string | undefined> | undefined;

/** The media type for a file name's extension, given without its dot and in any case. */
export function mediaTypeOf(extension: string): string | null {
  const key = extension.toLowerCase();
  const known = EVERYDAY.get(key) ?? AS_ON_TOMCAT.get(key);
  if (known !== undefined) return known;
  table ??= (createRequire(import.meta.url)('mime-types') as typeof MimeTypes).types;
  return table[key] ?? null;
}
