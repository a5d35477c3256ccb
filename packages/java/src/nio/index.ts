export * from './buffers.js';
