export * from './datatype-converter.js';
