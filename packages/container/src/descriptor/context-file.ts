/** Tomcat's `META-INF/context.xml`, as far as it gives the application resources and values. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { didYouMean, nearest, Problems } from '@nodelet/support/problems';
import { readXmlFile, type XmlElement } from '@nodelet/support/xml';
import { withinEnvironment } from '@nodelet/servlet-api/internal/environments';
import type { ResourceModel, WebAppModel } from '../model/web-app.js';
import { DEFAULT_LIMITS, flagOf } from '../settings/limits.js';
import { convertEntry } from './env-entries.js';
import { Values } from './values.js';

const FILE = 'META-INF/context.xml';
const READ = ['Resource', 'ResourceLink', 'Environment', 'Parameter'];

/** A file that was read by nothing before it declared anything need not be sound. */
function readRoot(root: string, problems: Problems, maxBytes: number): XmlElement | null {
  const file = join(root, FILE);
  if (!existsSync(file)) return null;
  const own = new Problems();
  const limit = { maxBytes, setting: flagOf('maxDescriptorSize') };
  const document = readXmlFile(file, { root, displayName: FILE, limit }, own);
  const stats = statSync(file);
  const text = own.hasErrors && stats.isFile() && stats.size <= maxBytes ? readFileSync(file, 'latin1') : null;
  const matters = text === null || /<Resource\b|<!ENTITY/.test(text.replaceAll('\0', ''));
  for (const { severity, message, ...at } of own.list) {
    // A stray & or quote in a password makes the parser quote what follows it.
    const isSecret = /passw|pwd/i.test(text ?? '') && /entity|attribute/i.test(message);
    const remedy = 'this is not well-formed XML. In a value, write & as &amp;, < as &lt; and " as &quot;.';
    problems[matters ? severity : 'warning'](at, isSecret ? remedy : message);
  }
  if (!document?.complete) return null;
  if (document.root.name === 'Context') return document.root;
  problems.warning(document.root.at, `the root element is not <Context>, so the file is ignored. Make it that.`);
  return null;
}

function attributesOf({ attributes, at }: XmlElement, values: Values): Map<string, string> {
  return new Map([...attributes].map(([name, text]) => [name, values.expand(text, at)]));
}

/** Adds to `model`. Where `web.xml` has the same name, that counts, unless the element says `override="false"`. */
export function readContextFile(
  root: string,
  model: WebAppModel,
  problems: Problems,
  maxBytes = DEFAULT_LIMITS.maxDescriptorSize,
): void {
  const values = new Values(problems, process.env, false);
  const defined = new Map<string, ResourceModel>();
  for (const element of readRoot(root, problems, maxBytes)?.children ?? []) {
    const { name: kind, at } = element;
    if (!READ.includes(kind)) {
      if (kind !== 'Resources' && nearest(kind, READ))
        problems.warning(at, `<${kind}> is ignored.${didYouMean(kind, READ)}`);
      continue;
    }
    const attributes = attributesOf(element, values);
    const name = withinEnvironment(attributes.get('name')?.trim() ?? '');
    const [type, value = ''] = [attributes.get('type')?.trim(), attributes.get('value')];
    const wins = attributes.get('override')?.trim().toLowerCase() === 'false';
    if (name === '') {
      problems.error(at, `<${kind}> has no name. Add one, such as name="jdbc/shop", or remove the element.`);
    } else if (kind === 'ResourceLink') {
      problems.warning(at, `"${name}" links to Tomcat's server.xml. Put the <Resource> from there in its place.`);
    } else if (kind === 'Parameter') {
      if (wins || !model.contextParams.has(name)) model.contextParams.set(name, value);
    } else if (kind === 'Environment') {
      const index = model.envEntries.findIndex((entry) => withinEnvironment(entry.name) === name);
      const entry = { name, at, value: convertEntry(type ? { value: type, at } : null, { value, at }, problems) };
      if (index === -1) model.envEntries.push(entry);
      else if (wins || model.envEntries[index].value === null) model.envEntries[index] = entry;
    } else if (defined.has(name)) {
      problems.warning(at, `the <Resource> "${name}" is given twice, and the first counts. Remove one.`);
    } else {
      const referred = model.resources.find((reference) => reference.name === name)?.type;
      defined.set(name, { name, at, type: type ?? referred ?? 'javax.sql.DataSource', attributes, link: null });
    }
  }
  model.resources = [...defined.values(), ...model.resources.filter(({ name }) => !defined.has(name))];
}
