export * from '../core/charset.js';
