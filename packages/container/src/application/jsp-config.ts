import type { JspConfigDescriptor, JspPropertyGroupDescriptor } from '@nodelet/servlet-api';
import type { JspPropertyGroupModel, WebAppModel } from '../model/web-app.js';

function describeGroup(group: JspPropertyGroupModel): JspPropertyGroupDescriptor {
  const property = (name: string) => (): string | null => group.properties.get(name) ?? null;
  return {
    getUrlPatterns: () => group.urlPatterns.map(({ value }) => value),
    getIncludePreludes: () => [...group.includePreludes],
    getIncludeCodas: () => [...group.includeCodas],
    getElIgnored: property('el-ignored'),
    getErrorOnELNotFound: property('error-on-el-not-found'),
    getPageEncoding: property('page-encoding'),
    getScriptingInvalid: property('scripting-invalid'),
    getIsXml: property('is-xml'),
    getDeferredSyntaxAllowedAsLiteral: property('deferred-syntax-allowed-as-literal'),
    getTrimDirectiveWhitespaces: property('trim-directive-whitespaces'),
    getDefaultContentType: property('default-content-type'),
    getBuffer: property('buffer'),
    getErrorOnUndeclaredNamespace: property('error-on-undeclared-namespace'),
  };
}

/** The `jsp-config` of an application as the API shows it; null if it has none. */
export function jspConfigOf({ taglibs, jspPropertyGroups }: WebAppModel): JspConfigDescriptor | null {
  if (taglibs.size === 0 && jspPropertyGroups.length === 0) return null;
  return {
    getTaglibs: () =>
      Array.from(taglibs, ([uri, location]) => ({ getTaglibURI: () => uri, getTaglibLocation: () => location })),
    getJspPropertyGroups: () => jspPropertyGroups.map(describeGroup),
  };
}
