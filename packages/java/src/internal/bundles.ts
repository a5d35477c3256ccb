export { hasFormats } from '../locales/locale-data.js';
export { findBundle } from '../util/resource-bundle.js';
