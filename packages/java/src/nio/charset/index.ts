export * from '../../io/charsets.js';
