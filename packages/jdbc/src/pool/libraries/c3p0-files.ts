/** `c3p0.properties` and `c3p0-config.xml`, from the application's classes. */
import { readFileSync } from 'node:fs';
import { IllegalArgumentException } from '@nodelet/java';
import { findResource } from '@nodelet/java/internal/resources';
import { ByteArrayInputStream } from '@nodelet/java/io';
import { Properties } from '@nodelet/java/util';
import { formatProblem, Problems } from '@nodelet/support/problems';
import { decodeText, locator } from '@nodelet/support/text-file';
import { readXmlFile, type XmlElement } from '@nodelet/support/xml';
import { logOnce } from '../../driver/settings.js';
import { applyAll, type Written } from '../settings.js';

function fromProperties(classes: string): Written[] {
  const file = findResource([classes], 'c3p0.properties');
  if (file === null) return [];
  const [properties, bytes] = [new Properties(), readFileSync(file)];
  properties.load(new ByteArrayInputStream(bytes));
  const { text } = decodeText(bytes);
  const placeOf = locator('WEB-INF/classes/c3p0.properties', text);
  return [...properties.stringPropertyNames()]
    .filter((key) => key.startsWith('c3p0.'))
    .map((key) => [key.slice('c3p0.'.length), properties.getProperty(key)!, placeOf(text.lastIndexOf(key))]);
}

const settingsIn = (config: XmlElement | null | undefined): Written[] =>
  (config?.childrenNamed('property') ?? []).map(({ attributes, text, at }) => [
    attributes.get('name')?.trim() ?? '',
    text.trim(),
    at,
  ]);

function fromXml(classes: string, name: string | null, problems: Problems): Written[] {
  const file = findResource([classes], 'c3p0-config.xml');
  const displayName = 'WEB-INF/classes/c3p0-config.xml';
  const root = file === null ? null : readXmlFile(file, { displayName }, problems)?.root;
  const named = root?.childrenNamed('named-config').find(({ attributes }) => attributes.get('name') === name);
  if (root && name !== null && !named)
    problems.warning(root.at, `there is no named-config "${name}", so the default-config is used. Check the name.`);
  return [...settingsIn(root?.child('default-config')), ...settingsIn(named)];
}

/**
 * Gives `configure` each setting, the weakest first.
 * @throws IllegalArgumentException with the file and line of what is wrong
 */
export function readC3p0Files(
  classes: string,
  name: string | null,
  configure: (name: string, text: string) => string | null,
): void {
  const problems = new Problems();
  applyAll([...fromProperties(classes), ...fromXml(classes, name, problems)], configure, problems);
  const errors = problems.list.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new IllegalArgumentException(errors.map(formatProblem).join('\n'));
  for (const warning of problems.list) logOnce('warn', formatProblem(warning));
}
