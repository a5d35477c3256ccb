import type { Span } from '../parser/nodes.js';
import { Files } from '../sources/files.js';
import { jstlName, Libraries } from '../taglib/libraries.js';

export { jstlName };

/** The tags that the container has in one of JSTL's libraries. */
export function jstlTags(uri: string, at: Span): string[] {
  return Object.keys(new Libraries(new Files('.'), null).get(uri, at).tags ?? {});
}
