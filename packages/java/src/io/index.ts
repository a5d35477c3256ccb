import { javaInterface } from '../core/class.js';

export {
  CharConversionException,
  EOFException,
  FileNotFoundException,
  IOException,
  UnsupportedEncodingException,
} from '../core/exceptions.js';
export { ByteArrayInputStream, ByteArrayOutputStream, InputStream, OutputStream } from './byte-streams.js';
export * from './exceptions.js';
export { File, type FileFilter, type FilenameFilter } from './file.js';
export { FileInputStream, FileOutputStream, FileReader, FileWriter } from './file-streams.js';
export * from './filters.js';
export { LineNumberReader } from './line-number-reader.js';
export { PrintStream } from './print-stream.js';
export { RandomAccessFile } from './random-access-file.js';
export * from './readers.js';
export { OutputStreamWriter, PrintWriter, StringWriter, Writer } from './writers.js';

export type Serializable = NonNullable<unknown>;

export interface Closeable {
  /** @mayWait */
  close(): void;
}
export const Closeable = javaInterface<Closeable>('java.io.Closeable', 'close');

export interface Flushable {
  flush(): void;
}
export const Flushable = javaInterface<Flushable>('java.io.Flushable', 'flush');
export type {
  Externalizable,
  ObjectInput,
  ObjectInput as ObjectInputStream,
  ObjectOutput,
  ObjectOutput as ObjectOutputStream,
} from './object-streams.js';
export { DataInputStream, DataOutputStream } from './data-streams.js';
