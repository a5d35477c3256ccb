export * from '../core/exception-types.js';
