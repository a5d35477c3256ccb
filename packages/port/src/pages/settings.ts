/** What the descriptor says that bears on the Java in a page. */
import { Problems } from '@nodelet/support/problems';
import { readXmlFile, type XmlElement } from '@nodelet/support/xml';

export function readXml(path: string | undefined, displayName: string): XmlElement | null {
  // The container reports what is wrong with such a file, and better.
  return path ? (readXmlFile(path, { displayName }, new Problems())?.root ?? null) : null;
}

export interface PageGroup {
  readonly pageEncoding: string | null;
  readonly isXml: boolean | null;
  readonly trims: boolean;
  readonly preludes: string[];
  readonly codas: string[];
}

/** How closely a URL pattern matches a path; 0 if it does not. */
function closeness(pattern: string, path: string): number {
  if (pattern.startsWith('*.')) return Number(path.endsWith(pattern.slice(1)));
  if (pattern.endsWith('/*')) return path.startsWith(pattern.slice(0, -1)) ? pattern.length : 0;
  return pattern === path ? Number.MAX_SAFE_INTEGER : 0;
}

export function groupOf(descriptor: XmlElement | null, path: string): PageGroup {
  const rank = (group: XmlElement): number =>
    Math.max(0, ...group.childrenNamed('url-pattern').map(({ text }) => closeness(text.trim(), `/${path}`)));
  const groups = (descriptor?.childrenNamed('jsp-config') ?? [])
    .flatMap((config) => config.childrenNamed('jsp-property-group'))
    .filter((group) => rank(group) > 0 && !/\.tag[xf]?$/.test(path));
  const setting = (name: string): string | null =>
    groups
      .toSorted((a, b) => rank(b) - rank(a))
      .map((group) => group.childText(name))
      .find((text) => text) ?? null;
  const all = (name: string): string[] =>
    groups.flatMap((group) => group.childrenNamed(name).map(({ text }) => text.trim()));
  return {
    pageEncoding: setting('page-encoding'),
    isXml: setting('is-xml') === null ? null : setting('is-xml') === 'true',
    trims: setting('trim-directive-whitespaces') === 'true',
    preludes: all('include-prelude'),
    codas: all('include-coda'),
  };
}
