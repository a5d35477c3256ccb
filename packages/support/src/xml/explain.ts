import type { Source } from './source.js';
import { XmlError } from './tree.js';

const REMEDIES: [RegExp, string][] = [
  [
    /must contain a root/,
    'there is no XML element here. Check that this is the right file and that it was saved whole.',
  ],
  [/only one root/, 'there is a second root element. Move it inside the first, or remove it.'],
  [/outside of root/, 'there is text outside the root element. Remove it, or put it in a comment.'],
  [/XML declaration/, 'the XML declaration is malformed or not first. Start with <?xml version="1.0"?>, or remove it.'],
  [/malformed comment/, 'a comment may not contain "--". Remove the hyphens, or close the comment before with "-->".'],
  [/in tag name/, 'this is not a valid tag. Correct its name, or write "&lt;" for a "<" in text.'],
  [/closing tag|close tag/, 'this end tag is malformed. Write it as </name>.'],
  [/duplicate attribute: (.*)\./, 'the attribute "$1" is given twice. Remove one.'],
  [/attribute/, 'this tag is malformed. Write attributes as name="value", in straight quotes, and end it with ">".'],
  [/character entity/, 'this character reference is not a character that XML allows. Correct or remove it.'],
  [/"\]\]>"/, '"]]>" may not stand in text. Write "]]&gt;".'],
  [/doctype/, 'the DOCTYPE must come once, before the root element. Move or remove it.'],
  [/unexpected end/, 'the XML ends inside a tag, comment or CDATA section. Close it.'],
];

function reasonFor(message: string, character: string): string {
  if (message === 'disallowed character.') {
    if (character === '<') return 'an attribute value holds "<". Add its closing quote, or write "&lt;".';
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return `XML does not allow the character U+${code}. Remove it, or check that this is a text file.`;
  }
  for (const [pattern, reason] of REMEDIES) {
    const match = pattern.exec(message);
    if (match) return reason.replace('$1', () => match[1]);
  }
  return `the XML is not well-formed: ${message} Correct the markup here.`;
}

/**
 * Words a fault that saxes found at `offset`. It notices some faults long after their cause, so the text since the
 * last complete piece, which ended at `settled`, is searched for that cause.
 */
export function explain(message: string, source: Source, settled: number, offset: number): XmlError | null {
  const pending = source.text.slice(settled, offset);
  const unclosed = /^>?\s*(<!--|<!\[CDATA\[|<\?|<!DOCTYPE)/.exec(pending);
  const ampersand = unclosed ? -1 : pending.search(/&(?![^\s&<>;"'=]+;)/);
  if (ampersand >= 0) {
    return new XmlError(
      source.locate(settled + ampersand),
      '"&" must start an entity. Write "&amp;" for an ampersand.',
    );
  }
  if (unclosed && /^(unclosed tag|unexpected end|document must)/.test(message)) {
    const at = source.locate(settled + unclosed[0].length - unclosed[1].length);
    return new XmlError(at, `this "${unclosed[1]}" is never closed. Add its end.`);
  }
  // The caller knows which element is open, and where it began.
  if (/^(unclosed tag|unexpected close tag|unmatched closing tag)/.test(message)) return null;
  const stray = message.includes('outside of root') ? pending.search(/(?!^>)\S/) : -1;
  const place = stray >= 0 ? settled + stray : Math.max(0, offset - 1);
  return new XmlError(source.locate(place), reasonFor(message, source.text.charAt(place)));
}
