export interface TaglibDescriptor {
  getTaglibURI(): string;
  getTaglibLocation(): string;
}

/** A `jsp-property-group`. What it does not say is null. */
export interface JspPropertyGroupDescriptor {
  getUrlPatterns(): string[];
  getElIgnored(): string | null;
  getErrorOnELNotFound(): string | null;
  getPageEncoding(): string | null;
  getScriptingInvalid(): string | null;
  getIsXml(): string | null;
  getIncludePreludes(): string[];
  getIncludeCodas(): string[];
  getDeferredSyntaxAllowedAsLiteral(): string | null;
  getTrimDirectiveWhitespaces(): string | null;
  getDefaultContentType(): string | null;
  getBuffer(): string | null;
  getErrorOnUndeclaredNamespace(): string | null;
}

export interface JspConfigDescriptor {
  getTaglibs(): TaglibDescriptor[];
  getJspPropertyGroups(): JspPropertyGroupDescriptor[];
}
