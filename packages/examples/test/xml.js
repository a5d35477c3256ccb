import { SaxesParser } from 'saxes';

/** The text of each element of this name. It throws unless the document is well-formed. */
export function textsOf(xml, name) {
  const texts = [];
  let isInside = false;
  const parser = new SaxesParser();
  parser.on('opentag', (tag) => (isInside = tag.name === name) && texts.push(''));
  parser.on('closetag', () => (isInside = false));
  parser.on('text', (text) => isInside && (texts[texts.length - 1] += text));
  parser.write(xml).close();
  return texts;
}
