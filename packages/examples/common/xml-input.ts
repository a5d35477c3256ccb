import { SC_BAD_REQUEST } from '@nodelet/servlet-api';
import { SaxesParser } from 'saxes';
import { Refusal } from './refusal.js';

function refuse(reason: string): never {
  throw new Refusal(SC_BAD_REQUEST, reason);
}

/**
 * Parses a flat XML record, and gives the text of each of its fields.
 * @throws Refusal with the reason, unless the root is `root` and its children are among `names`
 */
export function parseFields(xml: string, root: string, names: readonly string[]): Map<string, string> {
  const fields = new Map<string, string>();
  const open: string[] = [];
  const addText = (text: string): void => {
    if (open.length === 2) fields.set(open[1], fields.get(open[1]) + text);
    else if (open.length === 1 && text.trim() !== '') refuse(`<${root}> may hold elements, but no text of its own.`);
  };
  const parser = new SaxesParser();
  parser.on('error', (error) => refuse(`The body is not well-formed XML: ${error.message}`));
  parser.on('doctype', () => refuse('The body may not have a DOCTYPE.'));
  parser.on('opentag', ({ name }) => {
    if (open.length === 0 && name !== root) refuse(`The root element must be <${root}>, not <${name}>.`);
    if (open.length === 1) {
      if (!names.includes(name)) refuse(`<${root}> has no <${name}>. Its elements are ${names.join(', ')}.`);
      if (fields.has(name)) refuse(`<${name}> appears twice. Send one <${root}> at a time.`);
      fields.set(name, '');
    }
    if (open.length === 2) refuse(`<${open[1]}> may hold only text, not <${name}>.`);
    open.push(name);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(xml.trimStart()).close();
  return fields;
}
