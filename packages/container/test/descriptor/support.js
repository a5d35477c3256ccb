import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatProblem, Problems } from '@nodelet/support/problems';
import { readDescriptor } from '../../dist/descriptor/read-descriptor.js';
import { withDefaults } from '../../dist/model/merge.js';
import { validate } from '../../dist/model/validate.js';

export const DESCRIPTORS = fileURLToPath(new URL('../../../../descriptors/', import.meta.url));

let scratch;

/** Writes files to a new folder that goes when the process ends. */
export function folderWith(files = {}) {
  if (!scratch) {
    scratch = mkdtempSync(join(tmpdir(), 'nodelet-descriptor-'));
    process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
  }
  const folder = mkdtempSync(join(scratch, 'app-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Elements from an object: an array repeats an element, and an object nests. */
export function xml(content) {
  if (typeof content !== 'object') return String(content);
  return Object.entries(content)
    .flatMap(([name, values]) => [values].flat().map((value) => `<${name}>${xml(value)}</${name}>`))
    .join('');
}

export const webApp = (content, attributes = 'version="6.1"') => `<web-app ${attributes}>${xml(content)}</web-app>`;
export const servlet = (name, more) => ({ 'servlet-name': name, 'servlet-class': 'a.A', ...more });
export const mapping = (name, pattern) => ({ 'servlet-name': name, 'url-pattern': pattern });
export const param = (name, value) => ({ 'param-name': name, 'param-value': value });

export const defaults = () =>
  readDescriptor(join(DESCRIPTORS, 'default-web.xml'), { root: DESCRIPTORS, displayName: 'default' }, new Problems());

/** Reads a descriptor, and validates it on top of the defaults. */
export function checkFile(file, { root = dirname(file), displayName = 'web.xml', env = {}, classesUnknown } = {}) {
  const problems = new Problems();
  const model = readDescriptor(file, { root, displayName, env }, problems);
  const merged = withDefaults(model, defaults());
  validate(merged, problems, { classesUnknown });
  return { model, merged, problems: problems.list, messages: problems.list.map(formatProblem) };
}

/** `source` is a whole file, or an object for `webApp`. */
export function check(source, options) {
  const content = typeof source === 'string' || source instanceof Uint8Array ? source : webApp(source);
  return checkFile(join(folderWith({ 'web.xml': content }), 'web.xml'), options);
}

/** A model as plain JSON with no positions: a located value is the value, and a Map an object. */
export function plain(value) {
  const simplify = (key, item) => {
    if (key === 'at') return undefined;
    if (item instanceof Map) return Object.fromEntries(item);
    return item?.at?.file && Object.keys(item).length === 2 ? item.value : item;
  };
  return JSON.parse(JSON.stringify(value, simplify));
}
