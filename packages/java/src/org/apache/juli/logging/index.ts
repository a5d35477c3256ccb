export * from '../../commons/logging/index.js';
