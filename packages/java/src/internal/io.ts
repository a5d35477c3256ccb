export { byteRange, readChunk, writeChunk } from '../io/byte-streams.js';
export { textOf, valueOf, wholeCharacters } from '../io/writers.js';
