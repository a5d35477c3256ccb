export * from '../core/hidden-state.js';
