export * from './log-manager.js';
