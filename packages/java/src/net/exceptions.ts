import { InterruptedIOException } from '../io/exceptions.js';
import { setJavaPackage } from '../core/class.js';
import { IOException } from '../core/exceptions.js';
import { Exception } from '../core/throwable.js';

export class URISyntaxException extends Exception {
  constructor(input: string, reason: string, index = -1) {
    super(`${reason}${index < 0 ? '' : ` at index ${index}`}: ${input}`);
  }
}
export class ProtocolException extends IOException {}
export class SocketException extends IOException {}
export class ConnectException extends SocketException {}
export class SocketTimeoutException extends InterruptedIOException {}
export class UnknownHostException extends IOException {}
setJavaPackage('java.net', {
  ConnectException,
  ProtocolException,
  SocketException,
  SocketTimeoutException,
  UnknownHostException,
  URISyntaxException,
});
