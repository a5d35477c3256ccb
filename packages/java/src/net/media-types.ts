import { createRequire } from 'node:module';
import type MimeTypes from 'mime-types';

/** The media type of a file name's extension, or null. The table is large, so it is loaded on first use. */
export function mediaTypeOf(name: string): string | null {
  const table = createRequire(import.meta.url)('mime-types') as typeof MimeTypes;
  return (name.includes('.') && table.lookup(name)) || null;
}
