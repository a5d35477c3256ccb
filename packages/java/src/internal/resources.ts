export * from '../io/resources.js';
