export { getJavaName, javaInterface, setJavaName, setJavaPackage, setSourceFile, sourceFileOf } from '../core/class.js';
export { asJavaThrowable as asThrowable } from '../core/caught.js';
export { stackTraceOf } from '../core/throwable.js';
