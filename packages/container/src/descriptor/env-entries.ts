import type { Problems } from '@nodelet/support/problems';
import type { XmlElement } from '@nodelet/support/xml';
import { longOf } from '@nodelet/java/runtime';
import type { EnvEntryModel, Located } from '../model/web-app.js';
import type { Values } from './values.js';

/** Gives null for text that is not of the type. */
type Converter = (text: string) => EnvEntryModel['value'];

/** Reads as Java's `decode` does: decimal, hexadecimal after `0x` or `#`, octal after `0`. */
function integer(bits: number): Converter {
  return (text) => {
    const match = /^([+-]?)(?:(?:0x|#)([\da-f]{1,32})|0([0-7]{1,32})|(0|[1-9]\d{0,32}))$/i.exec(text);
    if (!match) return null;
    const [, sign, hex, octal, decimal] = match;
    const value = BigInt(hex ? `0x${hex}` : octal ? `0o${octal}` : decimal) * (sign === '-' ? -1n : 1n);
    return BigInt.asIntN(bits, value) === value ? longOf(value) : null;
  };
}

const decimal: Converter = (text) =>
  /^[+-]?((\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?[fFdD]?|Infinity|NaN)$/.test(text) ? parseFloat(text) : null;

const CONVERTERS = new Map<string, Converter>([
  ['java.lang.String', (text) => text],
  ['java.lang.Boolean', (text) => text.toLowerCase() === 'true'],
  ['java.lang.Character', (text) => (text.length === 1 ? text : null)],
  ['java.lang.Byte', integer(8)],
  ['java.lang.Short', integer(16)],
  ['java.lang.Integer', integer(32)],
  ['java.lang.Long', integer(64)],
  ['java.lang.Float', decimal],
  ['java.lang.Double', decimal],
]);

export function convertEntry(type: Located | null, text: Located | null, problems: Problems): EnvEntryModel['value'] {
  if (!type || !text) return text?.value ?? null;
  const convert = CONVERTERS.get(type.value);
  if (!convert) {
    const remedy = `Use one of ${[...CONVERTERS.keys()].join(', ')}.`;
    problems.warning(type.at, `env-entry-type "${type.value}" is unknown, so the value stays text. ${remedy}`);
    return text.value;
  }
  const value = convert(text.value);
  if (value === null) {
    const remedy = 'Correct the value or the type.';
    problems.warning(text.at, `"${text.value}" is not a ${type.value}, so the entry has no value. ${remedy}`);
  }
  return value;
}

const readValue = (element: XmlElement, values: Values): EnvEntryModel['value'] =>
  convertEntry(values.filled(element, 'env-entry-type'), values.optional(element, 'env-entry-value'), values.problems);

export function readEnvEntries(root: XmlElement, values: Values): EnvEntryModel[] {
  const entries = new Map<string, EnvEntryModel>();
  for (const element of root.childrenNamed('env-entry')) {
    const name = values.required(element, 'env-entry-name');
    if (!name) continue;
    if (entries.has(name.value))
      values.problems.error(name.at, `env-entry "${name.value}" is given twice. Remove one.`);
    else entries.set(name.value, { name: name.value, at: element.at, value: readValue(element, values) });
  }
  return [...entries.values()];
}
