export { initialized, waitsToInitialize } from '../runtime/class-initialization.js';
export { construct, instantiate } from '../runtime/construction.js';
export { areStrandsNeeded, onStrand, type Strand, strandSoFar } from '../threads/strand.js';
