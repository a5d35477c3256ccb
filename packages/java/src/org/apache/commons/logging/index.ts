export * from './log-factory.js';
