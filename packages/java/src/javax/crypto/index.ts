export * from './cipher.js';
export * from './keys.js';
export { SecretKeySpec as SecretKey } from './spec/index.js';
export * from './mac.js';
