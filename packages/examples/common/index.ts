/** What the examples share, as several applications would share a jar. */
export { type Database, openDatabase } from './database.js';
export { checkText, formOf, readBody } from './input.js';
export { Markup, markup, originOf, sendXml, wantsHtml } from './output.js';
export { Refusal } from './refusal.js';
export { CommonSetup } from './setup.js';
export { parseFields } from './xml-input.js';
