export { hasFormats } from '../locales/locale-data.js';
export { findBundle } from '../util/locales/resource-bundle.js';
