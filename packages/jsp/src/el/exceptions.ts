import { RuntimeException } from '@nodelet/java';
import { setJavaPackage } from '@nodelet/java/internal/lang';

export class ELException extends RuntimeException {}
export class MethodNotFoundException extends ELException {}
export class PropertyNotFoundException extends ELException {}
export class PropertyNotWritableException extends ELException {}

setJavaPackage('jakarta.el', {
  ELException,
  MethodNotFoundException,
  PropertyNotFoundException,
  PropertyNotWritableException,
});
