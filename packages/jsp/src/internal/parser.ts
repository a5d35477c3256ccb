import type { PageNode } from '../parser/nodes.js';
import type { Source } from '../parser/source.js';
import { parseStandardSyntax } from '../parser/standard-syntax.js';
import { ParseState } from '../parser/state.js';
import { parseXmlSyntax } from '../parser/xml-syntax.js';

export * from '../parser/encoding.js';
export * from '../parser/nodes.js';
export { PageError, Source } from '../parser/source.js';
export { type ParseHost, ParseState } from '../parser/state.js';

/**
 * Parses one page, fragment or tag file.
 * @throws PageError
 */
export function parsePage({ source, xml }: { source: Source; xml: boolean }, state = new ParseState()): PageNode[] {
  return xml ? parseXmlSyntax(source, state) : parseStandardSyntax(source, state);
}
