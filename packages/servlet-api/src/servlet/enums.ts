import { Enum } from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';

export class DispatcherType extends Enum {
  static readonly FORWARD = new DispatcherType('FORWARD');
  static readonly INCLUDE = new DispatcherType('INCLUDE');
  static readonly REQUEST = new DispatcherType('REQUEST');
  static readonly ASYNC = new DispatcherType('ASYNC');
  static readonly ERROR = new DispatcherType('ERROR');
}

export class SessionTrackingMode extends Enum {
  static readonly COOKIE = new SessionTrackingMode('COOKIE');
  static readonly URL = new SessionTrackingMode('URL');
  static readonly SSL = new SessionTrackingMode('SSL');
}
setJavaPackage('jakarta.servlet', { DispatcherType, SessionTrackingMode });
