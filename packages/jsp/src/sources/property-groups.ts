import type { JspConfigDescriptor, JspPropertyGroupDescriptor as Group } from '@nodelet/servlet-api';

/** What the descriptor says of one file. Null is nothing. */
export interface PageProperties {
  readonly isXml: boolean | null;
  readonly pageEncoding: string | null;
  readonly defaultContentType: string | null;
  readonly buffer: string | null;
  readonly elIgnored: boolean;
  readonly deferredAsLiteral: boolean;
  readonly errorOnELNotFound: boolean;
  readonly errorOnUndeclaredNamespace: boolean;
  readonly scriptingInvalid: boolean;
  readonly trimWhitespace: boolean;
  readonly preludes: readonly string[];
  readonly codas: readonly string[];
}

/** An exact pattern beats a prefix, a longer prefix a shorter, and any prefix an extension. 0 is no match. */
function closeness(pattern: string, path: string): number {
  if (pattern === path) return Number.MAX_SAFE_INTEGER;
  if (pattern.startsWith('*.')) return path.endsWith(pattern.slice(1)) ? 1 : 0;
  return pattern.endsWith('/*') && path.startsWith(pattern.slice(0, -1)) ? pattern.length : 0;
}

export function isTagFile(path: string): boolean {
  return /\.tagx?$/.test(path);
}

/** Each property comes from the closest group that has it. `version` is the descriptor's, such as 2.3. */
export function propertiesOf(path: string, config: JspConfigDescriptor | null, version: number): PageProperties {
  const rank = (group: Group): number => Math.max(0, ...group.getUrlPatterns().map((url) => closeness(url, path)));
  const groups = isTagFile(path) ? [] : (config?.getJspPropertyGroups() ?? []).filter((group) => rank(group) > 0);
  const closestFirst = groups.toSorted((a, b) => rank(b) - rank(a));
  const text = (get: (group: Group) => string | null): string | null =>
    closestFirst.map(get).find((value) => value !== null) ?? null;
  const flag = (get: (group: Group) => string | null): boolean | null => {
    const value = text(get);
    return value === null ? null : /^(true|yes)$/i.test(value);
  };
  return {
    isXml: flag((group) => group.getIsXml()),
    pageEncoding: text((group) => group.getPageEncoding()),
    defaultContentType: text((group) => group.getDefaultContentType()),
    buffer: text((group) => group.getBuffer()),
    elIgnored: flag((group) => group.getElIgnored()) ?? version < 2.4,
    deferredAsLiteral: flag((group) => group.getDeferredSyntaxAllowedAsLiteral()) ?? version < 2.5,
    errorOnELNotFound: flag((group) => group.getErrorOnELNotFound()) ?? false,
    errorOnUndeclaredNamespace: flag((group) => group.getErrorOnUndeclaredNamespace()) ?? false,
    scriptingInvalid: flag((group) => group.getScriptingInvalid()) ?? false,
    trimWhitespace: flag((group) => group.getTrimDirectiveWhitespaces()) ?? false,
    preludes: groups.flatMap((group) => group.getIncludePreludes()),
    codas: groups.flatMap((group) => group.getIncludeCodas()),
  };
}
