export * from '../logging/log4j/index.js';
