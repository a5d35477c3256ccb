export * from './atomics.js';
