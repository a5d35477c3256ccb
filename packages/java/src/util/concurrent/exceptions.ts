import { setJavaPackage } from '../../core/class.js';
import { IllegalStateException } from '../../core/exceptions.js';
import { Exception, RuntimeException } from '../../core/throwable.js';

export class CancellationException extends IllegalStateException {}
export class CompletionException extends RuntimeException {}
export class ExecutionException extends Exception {}
export class RejectedExecutionException extends RuntimeException {}
export class TimeoutException extends Exception {}
setJavaPackage('java.util.concurrent', {
  CancellationException,
  CompletionException,
  ExecutionException,
  RejectedExecutionException,
  TimeoutException,
});
