export * from '../core/log-sink.js';
