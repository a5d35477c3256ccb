export * from '../core/lazy.js';
