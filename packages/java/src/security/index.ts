export type { SecretKeySpec as Key } from '../javax/crypto/spec/index.js';
export * from './security.js';
