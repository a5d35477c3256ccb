export { getJavaName, javaInterface, setJavaName, setJavaPackage } from '../lang/class.js';
export { asThrowable, stackTraceOf } from '../lang/throwable.js';
