export { ByteArrayInputStream, ByteArrayOutputStream, InputStream, OutputStream } from './io/byte-streams.js';
export { BufferedReader, InputStreamReader, Reader, StringReader } from './io/readers.js';
export { type Characters, OutputStreamWriter, PrintWriter, StringWriter, Writer } from './io/writers.js';
export type { Class, ClassLoader, JavaInterface } from './lang/class.js';
export * from './lang/exceptions.js';
export { Exception, RuntimeException, Throwable } from './lang/throwable.js';
export { type Enumeration, enumeration } from './util/enumeration.js';
export { Locale } from './util/locale.js';
export { Enum } from './lang/enum.js';
