import type { PageNode } from './nodes.js';
import type { Source } from './source.js';
import { parseStandardSyntax } from './standard-syntax.js';
import { ParseState } from './state.js';
import { parseXmlSyntax } from './xml-syntax.js';

/**
 * Parses one page, fragment or tag file.
 * @throws PageError
 */
export function parsePage({ source, xml }: { source: Source; xml: boolean }, state = new ParseState()): PageNode[] {
  return xml ? parseXmlSyntax(source, state) : parseStandardSyntax(source, state);
}
