export { getJavaName, javaInterface, setJavaName, setJavaPackage, setSourceFile, sourceFileOf } from '../core/class.js';
export { asThrowable, stackTraceOf } from '../core/throwable.js';
