import type { JspConfigDescriptor } from '@nodelet/servlet-api';
import type { Files } from '../sources/files.js';

/** The pages, fragments and tag files of an application: by extension, or because a property group names them. */
export function pageFiles(files: Files, config: JspConfigDescriptor | null): string[] {
  const patterns = (config?.getJspPropertyGroups() ?? []).flatMap((group) => group.getUrlPatterns());
  const isNamed = (path: string): boolean =>
    patterns.some((pattern) => pattern === path || (pattern.startsWith('*.') && path.endsWith(pattern.slice(1))));
  return [...files.walk('/')].filter((path) => /\.(jsp[xf]?|tag[xf]?)$/.test(path) || isNamed(path));
}
