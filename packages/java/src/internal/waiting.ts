export { initialized, waitsToInitialize } from '../runtime/class-initialization.js';
export { instantiate } from '../runtime/construction.js';
export { areStrandsNeeded, onStrand, type Strand } from '../threads/strand.js';
