export { getJavaName, javaInterface, setJavaName, setJavaPackage, setSourceFile, sourceFileOf } from '../lang/class.js';
export { asThrowable, stackTraceOf } from '../lang/throwable.js';
