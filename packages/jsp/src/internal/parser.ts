export * from '../parser/encoding.js';
export * from '../parser/nodes.js';
export { PageError, Source } from '../parser/source.js';
export { type ParseHost, ParseState } from '../parser/state.js';
export { parsePage } from '../parser/parse-page.js';
