export { hasFormats } from '../text/locale-data.js';
export { findBundle } from '../util/resource-bundle.js';
