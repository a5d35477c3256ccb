export * from '../core/class-path.js';
