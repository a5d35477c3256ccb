export { Blob as SerialBlob, Clob as SerialClob } from '../api/large-objects.js';
export { SQLException as SerialException } from '../api/exceptions.js';
