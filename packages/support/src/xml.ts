/** XML to a tree of elements with positions. Nothing is fetched, and size, depth and entity expansion are bounded. */
export { parseXml } from './xml/parse.js';
export { readXmlFile } from './xml/read-file.js';
export { XML_LIMITS, XmlElement, XmlError } from './xml/tree.js';
export type { EntityResolver, XmlDoctype, XmlDocument, XmlLimits, XmlOptions } from './xml/tree.js';
