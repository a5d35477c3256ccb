export * from './logger-factory.js';
